#include "explain/unused.h"

typedef enum { RULE_NEVER_READ, RULE_ALWAYS_LOSES, RULE_IS_REDUCED } RuleUse;

static const RuleUse *find_rule_uses(Arena *arena, const Table *table) {
    RuleUse *uses = ARENA_ARRAY(arena, RuleUse, table->grammar->rule_count);
    for (StateId id = 0; id < table->state_count; id++) {
        const State *state = &table->states[id];
        for (int i = 0; state->is_reachable && i < state->reduction_count; i++) {
            const Reduction *reduction = &state->reductions[i];
            if (reduction->chosen.count > 0 || state->default_rule == reduction->rule)
                uses[reduction->rule] = RULE_IS_REDUCED;
            else if (uses[reduction->rule] == RULE_NEVER_READ)
                uses[reduction->rule] = RULE_ALWAYS_LOSES;
        }
    }
    for (int i = 0; table->grammar->settings.glr && i < table->conflicts.count; i++)
        for (int j = 0; j < table->conflicts.items[i].rule_count; j++)
            uses[table->conflicts.items[i].rules[j]] = RULE_IS_REDUCED;
    return uses;
}

void warn_of_unreduced_rules(Arena *arena, const Table *table, Diagnostics *diagnostics) {
    const Grammar *grammar = table->grammar;
    if (table->conflicts.count == 0 && table->settlements.count == 0)
        return;
    const RuleUse *uses = find_rule_uses(arena, table);
    for (RuleId rule = 1; rule < grammar->rule_count; rule++)
        if (grammar->rules[rule].is_useful && uses[rule] != RULE_IS_REDUCED)
            report_warning(diagnostics, WARNING_OTHER, grammar->rules[rule].span,
                           "this rule of %s is never reduced: %s",
                           symbol_label(grammar, grammar->rules[rule].head),
                           uses[rule] == RULE_ALWAYS_LOSES
                               ? "it loses every conflict that it is in"
                               : "precedence keeps the parser from reaching its end");
}

void warn_of_unused_precedence(Arena *arena, const Table *table, Diagnostics *diagnostics) {
    const Grammar *grammar = table->grammar;
    bool *is_used = ARENA_ARRAY(arena, bool, grammar->symbol_count);
    for (int i = 0; i < table->settlements.count; i++) {
        const Settlement *settlement = &table->settlements.items[i];
        is_used[settlement->token] = true;
        is_used[grammar->rules[settlement->rule].precedence_symbol] = true;
    }
    for (SymbolId token = 0; token < grammar->token_count; token++)
        if (grammar->symbols[token].precedence > 0 && !is_used[token])
            report_warning(diagnostics, WARNING_PRECEDENCE, grammar->symbols[token].precedence_span,
                           "the precedence of %s settles no conflict",
                           symbol_label(grammar, token));
}
