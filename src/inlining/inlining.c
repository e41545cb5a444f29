#include "inlining/inlining.h"

#include "explain/expect.h"
#include "inlining/expectations.h"
#include "inlining/obstacles.h"
#include "inlining/search.h"
#include "inlining/templates.h"

static bool has_inlinable_helpers(const Grammar *grammar) {
    for (SymbolId id = grammar->token_count; id < grammar->symbol_count; id++)
        if (is_inlinable(&grammar->symbols[id]))
            return true;
    return false;
}

static const Table *table_of(Arena *arena, const Grammar *grammar, TableOptions options) {
    return build_table(arena, grammar, compute_sets(arena, grammar), options);
}

static bool are_conflicts_expected(Arena *arena, const Table *table) {
    ConflictCounts counts = count_conflicts_by_rule(arena, table);
    for (int i = 0; i < table->conflicts.count; i++) {
        const Conflict *conflict = &table->conflicts.items[i];
        if ((conflict->has_shift && !is_shift_reduce_expected(&counts, conflict)) ||
            (conflict->rule_count > 1 && !is_reduce_reduce_expected(&counts, conflict)))
            return false;
    }
    return true;
}

// NO_OBSTACLE stands for the limit on size.
static void report_kept(Diagnostics *diagnostics, const Grammar *grammar, Suspect suspect,
                        Obstacle obstacle) {
    static const struct {
        Warning category;
        const char *effect;
    } harms[] = {
        [HARM_REDUCE_REDUCE] = {WARNING_CONFLICTS_RR, "causes a conflict"},
        [HARM_SHIFT_REDUCE] = {WARNING_CONFLICTS_SR, "causes a conflict"},
        [HARM_PRECEDENCE] = {WARNING_OTHER, "hides an operator from precedence"},
        [HARM_LOCATION] = {WARNING_OTHER, "can make a location begin at the token before"},
    };
    static const struct {
        const char *reason, *fix;
    } obstacles[] = {
        [NO_OBSTACLE] = {"that would take too many rules",
                         "give a part of this rule a rule of its own, which cannot be empty"},
        [OBSTACLE_UNIQUE_ACTION] = {"an action with a label or a static variable cannot be copied",
                                    "move that code into a function"},
        [OBSTACLE_STACK_READ] = {"a later symbol's action reaches it, or past it, with $0 or $-N",
                                 "pass that value in a variable"},
        [OBSTACLE_EARLY_ACTION] = {"its action cannot wait for the end of this rule",
                                   "write this rule out once for each alternative"},
    };
    diagnostics->is_last_hidden = !warning_is_on(diagnostics, harms[suspect.kind].category);
    report_note(diagnostics, item_span(grammar, suspect.site), "%s %s, and is not inlined: %s",
                symbol_label(grammar, grammar->item_symbols[suspect.site]),
                harms[suspect.kind].effect, obstacles[obstacle].reason);
    report_fix(diagnostics, "%s", obstacles[obstacle].fix);
}

// Names one helper in each written rule.
static void report_kept_helpers(Arena *arena, const Table *table, Harm harm, const bool *met_limit,
                                Diagnostics *diagnostics) {
    const Grammar *grammar = table->grammar;
    Obstacles obstacles = find_obstacles(arena, grammar);
    bool *is_told = ARENA_ARRAY(arena, bool, grammar->written->rule_count);
    bool hides_conflicts = are_conflicts_expected(arena, table);
    for (int i = 0; i < harm.suspects.count; i++) {
        Suspect suspect = harm.suspects.items[i];
        RuleId rule = grammar->rules[grammar->item_rules[suspect.site]].inlining.written;
        Obstacle obstacle = obstacle_at(&obstacles, suspect.site);
        if (is_told[rule] || (obstacle == NO_OBSTACLE && !met_limit[rule]) ||
            (suspect.kind <= HARM_SHIFT_REDUCE && hides_conflicts))
            continue;
        is_told[rule] = true;
        report_kept(diagnostics, grammar, suspect, obstacle);
    }
}

const Table *build_inlined_table(Arena *arena, const Grammar *grammar, TableOptions options,
                                 Diagnostics *diagnostics) {
    if (!has_inlinable_helpers(grammar))
        return table_of(arena, grammar, options);
    grammar = inline_templates(arena, grammar, diagnostics);
    const Table *first = grammar ? table_of(arena, grammar, options) : NULL, *table = first;
    if (!first)
        return NULL;
    Harm harm = find_harm(arena, first);
    SearchResult found = inline_harmful_helpers(arena, first, harm, options);
    if (found.grammar) {
        table = table_of(arena, found.grammar, options);
        harm = find_harm(arena, table);
    }
    if (table->grammar != grammar->written)
        table = carry_expectations(arena, first, table, diagnostics);
    if (harm.suspects.count > 0)
        report_kept_helpers(arena, table, harm, found.met_limit, diagnostics);
    return table;
}
