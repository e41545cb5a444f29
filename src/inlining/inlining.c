#include "inlining/inlining.h"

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

// NO_OBSTACLE stands for the limit on size.
static KeptHelper describe_kept(ItemId site, Obstacle obstacle) {
    static const struct {
        const char *reason, *fix;
    } obstacles[] = {
        [NO_OBSTACLE] = {"that would take too many rules",
                         "give a part of this rule a rule of its own, which cannot be empty"},
        [OBSTACLE_UNCOPYABLE] = {"an action with a label or a static variable cannot be copied",
                                 "move that code into a function"},
        [OBSTACLE_STACK_READ] = {"a later symbol's action reaches it, or past it, with $0 or $-N",
                                 "pass that value in a variable"},
        [OBSTACLE_EARLY_ACTION] = {"its action cannot wait for the end of this rule",
                                   "write this rule out once for each alternative"},
    };
    return (KeptHelper){site, obstacles[obstacle].reason, obstacles[obstacle].fix};
}

static void report_kept(Diagnostics *diagnostics, const Grammar *grammar, KeptHelper kept,
                        HarmKind kind) {
    diagnostics->is_last_hidden = !warning_is_on(diagnostics, WARNING_OTHER);
    report_note(diagnostics, item_span(grammar, kept.site), "%s %s, and is not inlined: %s",
                symbol_label(grammar, grammar->item_symbols[kept.site]),
                kind == HARM_PRECEDENCE ? "hides an operator from precedence"
                                        : "can make a location begin at the token before",
                kept.reason);
    report_fix(diagnostics, "%s", kept.fix);
}

// Those in conflicts go into a copy of the table, for the conflicts' reports to name. Of the
// others, one in each written rule is named here.
static const Table *record_kept_helpers(Arena *arena, const Table *table, Harm harm,
                                        const bool *met_limit, Diagnostics *diagnostics) {
    const Grammar *grammar = table->grammar;
    Table *copy = arena_copy(arena, table, sizeof *table);
    Obstacles obstacles = find_obstacles(arena, grammar);
    bool *is_told = ARENA_ARRAY(arena, bool, grammar->written->rule_count);
    for (int i = 0; i < harm.suspects.count; i++) {
        SuspectSite suspect = harm.suspects.items[i];
        RuleId rule = grammar->rules[grammar->item_rules[suspect.site]].inlining.written;
        Obstacle obstacle = obstacle_at(&obstacles, suspect.site);
        if (obstacle == NO_OBSTACLE && !met_limit[rule])
            continue;
        KeptHelper kept = describe_kept(suspect.site, obstacle);
        if (suspect.kind <= HARM_SHIFT_REDUCE) {
            kept.fix = obstacle == NO_OBSTACLE ? NULL : kept.fix; // a new name keeps the conflict
            VEC_PUSH(arena, &copy->kept_helpers, kept);
        } else if (!is_told[rule]) {
            is_told[rule] = true;
            report_kept(diagnostics, grammar, kept, suspect.kind);
        }
    }
    return copy;
}

// The earlier rule wins a reduce/reduce conflict, and inlining changes which rules meet. So unless
// it removes every conflict, it could reject text that the author's %expect-rr has come to rely on.
static bool could_change_winners(const Table *before, const Table *after) {
    return before->reduce_reduce_count > 0 && after->conflicts.count > 0 &&
           before->grammar->expected_reduce_reduce == before->reduce_reduce_count &&
           !before->grammar->settings.glr;
}

static void report_none_inlined(Diagnostics *diagnostics, const Grammar *grammar) {
    diagnostics->is_last_hidden = !warning_is_on(diagnostics, WARNING_OTHER);
    report_note(diagnostics, grammar->expect_rr_span,
                "no option or group is inlined: that could change which rules win the conflicts "
                "that this allows");
    report_fix(diagnostics, "remove this line to see which conflicts inlining leaves");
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
    InliningResult found = inline_harmful_helpers(arena, first, harm, options);
    if (found.grammar) {
        table = table_of(arena, found.grammar, options);
        if (could_change_winners(first, table)) {
            report_none_inlined(diagnostics, grammar);
            table = first;
        }
        harm = find_harm(arena, table);
    }
    if (table->grammar != grammar->written)
        table = carry_expectations(arena, first, table, diagnostics);
    if (harm.suspects.count > 0)
        table = record_kept_helpers(arena, table, harm, found.met_limit, diagnostics);
    return table;
}
