#include "explain/explain.h"

#include "explain/expect.h"
#include "explain/groups.h"
#include "explain/unused.h"

static const char *summarize(Arena *arena, const Group *group) {
    Text text = {.arena = arena};
    text_add(&text, group_member(group, 0)->has_shift ? "shift/reduce" : "reduce/reduce");
    text_add(&text, " conflict on");
    IntVec tokens = group_tokens(arena, group);
    for (int i = 0; i < tokens.count; i++)
        text_printf(&text, " %s", symbol_label(group->table->grammar, tokens.items[i]));
    return text_string(&text);
}

ExplanationVec explain_conflicts(Arena *arena, const Table *table) {
    ExplanationVec explanations = {0};
    GroupVec groups = group_conflicts(arena, table);
    for (int i = 0; i < groups.count; i++) {
        const Group *group = &groups.items[i];
        Text text = {.arena = arena};
        for (int j = 0; j < group_member(group, 0)->rule_count; j++) {
            write_rule(&text, table->grammar, group_member(group, 0)->rules[j]);
            text_add_char(&text, '\n');
        }
        VEC_PUSH(arena, &explanations,
                 (Explanation){group->places, summarize(arena, group), text_string(&text)});
    }
    return explanations;
}

void report_table(Arena *arena, const Table *table, Diagnostics *diagnostics) {
    Tally tally = tally_conflicts(arena, table);
    GroupVec groups = group_conflicts(arena, table);
    for (int i = 0; i < groups.count; i++) {
        const Conflict *first = group_member(&groups.items[i], 0);
        if (!is_conflict_expected(&tally, first))
            report_warning(diagnostics,
                           first->has_shift ? WARNING_CONFLICTS_SR : WARNING_CONFLICTS_RR,
                           table->grammar->rules[first->rules[0]].span, "%s",
                           summarize(arena, &groups.items[i]));
    }
    warn_of_unreduced_rules(arena, table, diagnostics);
    if (warning_is_on(diagnostics, WARNING_PRECEDENCE))
        warn_of_unused_precedence(arena, table, diagnostics);
    check_rule_expectations(&tally, diagnostics);
    sum_up_conflicts(&tally, diagnostics);
}
