#include "inlining/expectations.h"

#include "explain/expect.h"

typedef struct {
    const char *directive;
    int expected, before, after;
    Span span;
} Expectation;

// Returns whether it holds. A note, unlike a warning, can fail no build that passed.
static bool check(Expectation expectation, Diagnostics *diagnostics) {
    if (expectation.expected == expectation.after)
        return true;
    if (expectation.expected != expectation.before)
        return false;
    if (expectation.after < expectation.before && warning_is_on(diagnostics, WARNING_OTHER)) {
        diagnostics->is_last_hidden = false;
        if (expectation.after == 0)
            report_note(diagnostics, expectation.span,
                        "this %s can go: inlining options and groups removes what it allows",
                        expectation.directive);
        else
            report_note(
                diagnostics, expectation.span,
                "this %s can be %d: inlining options and groups removes the other conflicts",
                expectation.directive, expectation.after);
    }
    return true;
}

// `counts` are by rule of the table's grammar, and the sums by written rule.
static const int *sum_copies(Arena *arena, const Table *table, const int *counts) {
    const Grammar *grammar = table->grammar;
    int *sums = ARENA_ARRAY(arena, int, grammar->written->rule_count);
    for (RuleId id = 0; id < grammar->rule_count; id++)
        sums[grammar->rules[id].inlining.written] += counts[id];
    return sums;
}

// A rule's %expect counts the conflicts of all its copies. Each copy then gets its own share.
static void carry_for_rules(Arena *arena, ConflictCounts before, ConflictCounts after, Rule *rules,
                            bool is_shift, Diagnostics *diagnostics) {
    const Grammar *grammar = after.table->grammar, *written = grammar->written;
    const int *shares = is_shift ? after.shift_reduce : after.reduce_reduce;
    const int *old_sums =
        sum_copies(arena, before.table, is_shift ? before.shift_reduce : before.reduce_reduce);
    const int *new_sums = sum_copies(arena, after.table, shares);
    bool *holds = ARENA_ARRAY(arena, bool, written->rule_count);
    for (RuleId id = 0; id < written->rule_count; id++) {
        const Rule *rule = &written->rules[id];
        holds[id] = check(
            (Expectation){is_shift ? "rule's %expect" : "rule's %expect-rr",
                          is_shift ? rule->expected_shift_reduce : rule->expected_reduce_reduce,
                          old_sums[id], new_sums[id], rule->span},
            diagnostics);
    }
    for (RuleId id = 0; id < grammar->rule_count; id++)
        if (holds[rules[id].inlining.written])
            *(is_shift ? &rules[id].expected_shift_reduce : &rules[id].expected_reduce_reduce) =
                shares[id];
}

const Table *carry_expectations(Arena *arena, const Table *before, const Table *after,
                                Diagnostics *diagnostics) {
    Grammar *grammar = arena_copy(arena, after->grammar, sizeof *grammar);
    if (check((Expectation){"%expect", grammar->expected_shift_reduce, before->shift_reduce_count,
                            after->shift_reduce_count, grammar->expect_span},
              diagnostics))
        grammar->expected_shift_reduce = after->shift_reduce_count;
    if (check((Expectation){"%expect-rr", grammar->expected_reduce_reduce,
                            before->reduce_reduce_count, after->reduce_reduce_count,
                            grammar->expect_rr_span},
              diagnostics))
        grammar->expected_reduce_reduce = after->reduce_reduce_count;

    Rule *rules = arena_copy(arena, grammar->rules, sizeof *rules * (size_t)grammar->rule_count);
    ConflictCounts old_counts = count_conflicts_by_rule(arena, before);
    ConflictCounts new_counts = count_conflicts_by_rule(arena, after);
    carry_for_rules(arena, old_counts, new_counts, rules, true, diagnostics);
    carry_for_rules(arena, old_counts, new_counts, rules, false, diagnostics);
    grammar->rules = rules;
    Table *table = arena_copy(arena, after, sizeof *table);
    table->grammar = grammar;
    return table;
}
