#include "explain/expect.h"

#include "explain/shift_safety.h"

ConflictCounts count_conflicts_by_rule(Arena *arena, const Table *table) {
    int *shift_reduce = ARENA_ARRAY(arena, int, table->grammar->rule_count);
    int *reduce_reduce = ARENA_ARRAY(arena, int, table->grammar->rule_count);
    for (int i = 0; i < table->conflicts.count; i++) {
        const Conflict *conflict = &table->conflicts.items[i];
        for (int j = 0; j < conflict->rule_count; j++) {
            shift_reduce[conflict->rules[j]] += conflict->has_shift;
            reduce_reduce[conflict->rules[j]] += conflict->rule_count - 1;
        }
    }
    return (ConflictCounts){table, shift_reduce, reduce_reduce};
}

bool is_shift_reduce_expected(const ConflictCounts *counts, const Conflict *conflict) {
    const Grammar *grammar = counts->table->grammar;
    if (grammar->expected_shift_reduce == counts->table->shift_reduce_count)
        return true;
    RuleId rule = conflict->rules[0];
    return grammar->rules[rule].expected_shift_reduce == counts->shift_reduce[rule];
}

// Bison gives %expect-rr no force outside GLR, and a build that was Bison's must pass as it did.
static int in_force(const Grammar *grammar, int expected_reduce_reduce) {
    return is_drop_in(&grammar->settings) && !grammar->settings.glr ? NO_EXPECTATION
                                                                    : expected_reduce_reduce;
}

bool is_reduce_reduce_expected(const ConflictCounts *counts, const Conflict *conflict) {
    const Grammar *grammar = counts->table->grammar;
    bool do_rules_expect = true;
    for (const RuleId *rule = conflict->rules; rule < conflict->rules + conflict->rule_count;
         rule++)
        do_rules_expect &= in_force(grammar, grammar->rules[*rule].expected_reduce_reduce) ==
                           counts->reduce_reduce[*rule];
    return do_rules_expect ||
           in_force(grammar, grammar->expected_reduce_reduce) == counts->table->reduce_reduce_count;
}

static const char *plural_ending(int count) {
    return count == 1 ? "" : "s";
}

// Those of the whole grammar, or of one rule.
typedef struct {
    Span span;
    const char *scope;
    int shift_reduce, expected_shift_reduce;
    int reduce_reduce, expected_reduce_reduce;
} ExpectedCounts;

static void check_count(Diagnostics *diagnostics, ExpectedCounts expectation, const char *kind,
                        const char *directive, int found, int expected) {
    if (found != expected)
        report_error(diagnostics, expectation.span, "%d %s conflict%s%s, but %s allows %s%d", found,
                     kind, plural_ending(found), expectation.scope, directive,
                     expected ? "exactly " : "", expected);
}

static void check_expectation(const Grammar *grammar, ExpectedCounts expectation,
                              Diagnostics *diagnostics) {
    int expected = in_force(grammar, expectation.expected_reduce_reduce);
    if (expected != expectation.expected_reduce_reduce) {
        report_warning(diagnostics, WARNING_OTHER, expectation.span,
                       "%%expect-rr has no effect where slrc stands in for yacc or Bison");
        report_note(diagnostics, NO_SPAN, "-Wno-conflicts-rr silences such conflicts");
    }
    if (expectation.expected_shift_reduce != NO_EXPECTATION)
        check_count(diagnostics, expectation, "shift/reduce", "%expect", expectation.shift_reduce,
                    expectation.expected_shift_reduce);
    else if (expected != NO_EXPECTATION && grammar->settings.glr)
        check_count(diagnostics, expectation, "shift/reduce", "%expect-rr",
                    expectation.shift_reduce, 0);
    if (expected != NO_EXPECTATION)
        check_count(diagnostics, expectation, "reduce/reduce", "%expect-rr",
                    expectation.reduce_reduce, expected);
    else if (expectation.expected_shift_reduce != NO_EXPECTATION)
        check_count(diagnostics, expectation, "reduce/reduce", "%expect", expectation.reduce_reduce,
                    0);
}

void check_rule_expectations(const ConflictCounts *counts, Diagnostics *diagnostics) {
    const Grammar *grammar = counts->table->grammar;
    for (RuleId id = 1; id < grammar->rule_count; id++) {
        const Rule *rule = &grammar->rules[id];
        ExpectedCounts expectation = {rule->span,
                                      " in this rule",
                                      counts->shift_reduce[id],
                                      rule->expected_shift_reduce,
                                      counts->reduce_reduce[id],
                                      rule->expected_reduce_reduce};
        if (rule->is_useful)
            check_expectation(grammar, expectation, diagnostics);
    }
}

static bool has_unexpected_reduce_reduce(const ConflictCounts *counts) {
    for (int i = 0; i < counts->table->conflicts.count; i++) {
        const Conflict *conflict = &counts->table->conflicts.items[i];
        if (conflict->rule_count > 1 && !is_reduce_reduce_expected(counts, conflict))
            return true;
    }
    return false;
}

static bool has_unexpected_shift_reduce(const ConflictCounts *counts) {
    for (int i = 0; i < counts->table->conflicts.count; i++) {
        const Conflict *conflict = &counts->table->conflicts.items[i];
        if (conflict->has_shift && !is_shift_reduce_expected(counts, conflict))
            return true;
    }
    return false;
}

// %expect is offered only with what it costs: nothing, or a sentence like the one shown.
static void advise_on_expect(const Table *table, Diagnostics *diagnostics) {
    Arena scratch = {0};
    ShiftChecker checker = shift_checker(&scratch, table);
    IntVec lost = {0};
    bool are_all_safe = true;
    for (int i = 0; i < table->conflicts.count && lost.count == 0; i++) {
        ShiftSafety safety = check_shift(&checker, &table->conflicts.items[i]);
        are_all_safe &= safety.is_safe;
        lost = safety.lost_sentence;
    }
    if (lost.count > 0) {
        Text sentence = {.arena = &scratch};
        write_sentence(&sentence, table->grammar, lost);
        report_note(diagnostics, NO_SPAN,
                    "by shifting, the parser rejects this sentence of the grammar:%s",
                    text_string(&sentence));
        report_note(diagnostics, NO_SPAN, "if you can do without it, say so with %%expect %d",
                    table->shift_reduce_count);
    } else if (are_all_safe) {
        report_note(diagnostics, NO_SPAN, "if shifting is right, say so with %%expect %d",
                    table->shift_reduce_count);
    } else {
        report_note(diagnostics, NO_SPAN,
                    "by shifting, the parser may reject sentences of the grammar; none was found");
    }
    arena_free(&scratch);
}

static void advise_on_glr_expect(const Table *table, Diagnostics *diagnostics) {
    report_note(diagnostics, NO_SPAN,
                "the parser follows each reading, and rejects text with two trees unless %%dprec "
                "or %%merge applies");
    if (table->reduce_reduce_count == 0)
        report_note(diagnostics, NO_SPAN, "if that is what you want, say so with %%expect %d",
                    table->shift_reduce_count);
    else
        report_note(diagnostics, NO_SPAN,
                    "if that is what you want, say so with %%expect %d and %%expect-rr %d",
                    table->shift_reduce_count, table->reduce_reduce_count);
}

void sum_up_conflicts(const ConflictCounts *counts, Diagnostics *diagnostics) {
    const Grammar *grammar = counts->table->grammar;
    int shift_reduce = counts->table->shift_reduce_count;
    int reduce_reduce = counts->table->reduce_reduce_count;
    bool is_glr = grammar->settings.glr;
    ExpectedCounts expectation = {grammar->expect_span, "",
                                  shift_reduce,         grammar->expected_shift_reduce,
                                  reduce_reduce,        grammar->expected_reduce_reduce};
    check_expectation(grammar, expectation, diagnostics);
    bool expects_reduce_reduce =
        in_force(grammar, grammar->expected_reduce_reduce) != NO_EXPECTATION;
    if (grammar->expected_shift_reduce != NO_EXPECTATION || (is_glr && expects_reduce_reduce))
        return;
    bool warns_of_shifts =
        warning_is_on(diagnostics, WARNING_CONFLICTS_SR) && has_unexpected_shift_reduce(counts);
    bool warns_of_reductions = warning_is_on(diagnostics, WARNING_CONFLICTS_RR) &&
                               !expects_reduce_reduce && has_unexpected_reduce_reduce(counts);
    if (warns_of_shifts)
        report_warning(diagnostics, WARNING_CONFLICTS_SR, NO_SPAN, "%d shift/reduce conflict%s",
                       shift_reduce, plural_ending(shift_reduce));
    if (warns_of_reductions)
        report_warning(diagnostics, WARNING_CONFLICTS_RR, NO_SPAN, "%d reduce/reduce conflict%s",
                       reduce_reduce, plural_ending(reduce_reduce));
    if (is_glr && (warns_of_shifts || warns_of_reductions))
        advise_on_glr_expect(counts->table, diagnostics);
    else if (warns_of_shifts && reduce_reduce == 0 && grammar->has_directives)
        advise_on_expect(counts->table, diagnostics);
}
