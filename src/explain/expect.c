#include "explain/expect.h"

#include "explain/cure.h"

Tally tally_conflicts(Arena *arena, const Table *table) {
    int *shift_reduce = ARENA_ARRAY(arena, int, table->grammar->rule_count);
    int *reduce_reduce = ARENA_ARRAY(arena, int, table->grammar->rule_count);
    for (int i = 0; i < table->conflicts.count; i++) {
        const Conflict *conflict = &table->conflicts.items[i];
        for (int j = 0; j < conflict->rule_count; j++) {
            shift_reduce[conflict->rules[j]] += conflict->has_shift;
            reduce_reduce[conflict->rules[j]] += conflict->rule_count - 1;
        }
    }
    return (Tally){table, shift_reduce, reduce_reduce};
}

bool is_shift_expected(const Tally *tally, const Conflict *conflict) {
    const Grammar *grammar = tally->table->grammar;
    if (grammar->expected_shift_reduce == tally->table->shift_reduce_count)
        return true;
    RuleId rule = conflict->rules[0];
    return grammar->rules[rule].expected_shift_reduce == tally->shift_reduce[rule];
}

static const char *plural_ending(int count) {
    return count == 1 ? "" : "s";
}

static void check_count(Diagnostics *diagnostics, Span span, const char *kind, const char *scope,
                        int found, int expected) {
    if (found != expected)
        report_error(diagnostics, span, "%d %s conflict%s%s, but %%expect allows %s%d", found, kind,
                     plural_ending(found), scope, expected ? "exactly " : "", expected);
}

// Bison gives %expect-rr no force outside GLR, and builds must pass and fail as they do there.
static void refuse_expect_rr(Diagnostics *diagnostics, Span span, int expected) {
    if (expected == NO_EXPECTATION)
        return;
    report_warning(diagnostics, WARNING_OTHER, span,
                   "%%expect-rr has no effect: it is meant for GLR parsers");
    report_note(diagnostics, NO_SPAN, "-Wno-conflicts-rr silences such conflicts");
}

void check_rule_expectations(const Tally *tally, Diagnostics *diagnostics) {
    const Grammar *grammar = tally->table->grammar;
    for (RuleId id = 1; id < grammar->rule_count; id++) {
        const Rule *rule = &grammar->rules[id];
        refuse_expect_rr(diagnostics, rule->span, rule->expected_reduce_reduce);
        if (rule->expected_shift_reduce == NO_EXPECTATION || !rule->is_useful)
            continue;
        check_count(diagnostics, rule->span, "shift/reduce", " in this rule",
                    tally->shift_reduce[id], rule->expected_shift_reduce);
        check_count(diagnostics, rule->span, "reduce/reduce", " in this rule",
                    tally->reduce_reduce[id], 0);
    }
}

static bool has_unexpected_shift(const Tally *tally) {
    for (int i = 0; i < tally->table->conflicts.count; i++) {
        const Conflict *conflict = &tally->table->conflicts.items[i];
        if (conflict->has_shift && !is_shift_expected(tally, conflict))
            return true;
    }
    return false;
}

void sum_up_conflicts(const Tally *tally, Diagnostics *diagnostics) {
    const Grammar *grammar = tally->table->grammar;
    int shift_reduce = tally->table->shift_reduce_count;
    int reduce_reduce = tally->table->reduce_reduce_count;
    refuse_expect_rr(diagnostics, grammar->expect_span, grammar->expected_reduce_reduce);
    if (grammar->expected_shift_reduce != NO_EXPECTATION) {
        check_count(diagnostics, grammar->expect_span, "shift/reduce", "", shift_reduce,
                    grammar->expected_shift_reduce);
        check_count(diagnostics, grammar->expect_span, "reduce/reduce", "", reduce_reduce, 0);
        return;
    }
    if (has_unexpected_shift(tally)) {
        report_warning(diagnostics, WARNING_CONFLICTS_SR, NO_SPAN, "%d shift/reduce conflict%s",
                       shift_reduce, plural_ending(shift_reduce));
        if (reduce_reduce == 0 && has_directives(grammar))
            report_note(diagnostics, NO_SPAN, "if shifting is right, say so with %%expect %d",
                        shift_reduce);
    }
    if (reduce_reduce > 0)
        report_warning(diagnostics, WARNING_CONFLICTS_RR, NO_SPAN, "%d reduce/reduce conflict%s",
                       reduce_reduce, plural_ending(reduce_reduce));
}
