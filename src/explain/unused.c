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
    for (RuleId id = 1; id < grammar->rule_count; id++) {
        const Rule *rule = &grammar->rules[id];
        if (!rule->is_useful || uses[id] == RULE_IS_REDUCED)
            continue;
        if (is_entry_rule(grammar, rule)) {
            report_warning(diagnostics, WARNING_OTHER, rule->span,
                           "no text is accepted as %s: its end loses every conflict that it is in",
                           symbol_label(grammar, rule->body[1]));
            continue;
        }
        Text form = {.arena = arena}; // inlining may have made others, which are reduced
        if (rule->inlining.parts) {
            text_add(&form, " as ");
            write_rule(&form, grammar, id);
        }
        report_warning(
            diagnostics, WARNING_OTHER, rule->span, "this rule of %s is never reduced%s: %s",
            symbol_label(grammar, rule->head), text_string(&form),
            uses[id] == RULE_ALWAYS_LOSES ? "it loses every conflict that it is in"
                                          : "precedence keeps the parser from reaching its end");
    }
}

void warn_of_unused_precedence(Arena *arena, const Table *table, Diagnostics *diagnostics) {
    const Grammar *grammar = table->grammar;
    bool *is_used = ARENA_ARRAY(arena, bool, grammar->symbol_count);
    bool *meets_equal = ARENA_ARRAY(arena, bool, grammar->symbol_count);
    for (int i = 0; i < table->settlements.count; i++) {
        SymbolId token = table->settlements.items[i].token;
        SymbolId of_rule = grammar->rules[table->settlements.items[i].rule].precedence_symbol;
        is_used[token] = is_used[of_rule] = true;
        if (grammar->symbols[token].precedence == grammar->symbols[of_rule].precedence)
            meets_equal[token] = meets_equal[of_rule] = true;
    }
    for (SymbolId id = 0; id < grammar->token_count; id++) {
        const Symbol *token = &grammar->symbols[id];
        if (token->precedence > 0 && !is_used[id])
            report_warning(diagnostics, WARNING_PRECEDENCE, token->precedence_span,
                           "the precedence of %s settles no conflict", symbol_label(grammar, id));
        else if (token->precedence > 0 && token->assoc != ASSOC_PRECEDENCE && !meets_equal[id])
            report_warning(diagnostics, WARNING_PRECEDENCE, token->precedence_span,
                           "the associativity of %s settles no conflict, so %%precedence would do",
                           symbol_label(grammar, id));
    }
}
