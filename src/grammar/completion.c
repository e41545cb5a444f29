#include "grammar/completion.h"

#include <assert.h>

// The bodies lie end to end, each closed by NO_SYMBOL, and an item is an index into that row:
//
//     item     0  1  2  3  4  5
//     symbol   e  -  e  +  n  -      S' → e and e → e + n; item 3 is e → e • + n
static void number_items(Arena *arena, Grammar *grammar, Rule *rules) {
    grammar->item_count = 0;
    for (RuleId id = 0; id < grammar->rule_count; id++)
        grammar->item_count += rules[id].length + 1;
    SymbolId *item_symbols = ARENA_ARRAY(arena, SymbolId, grammar->item_count);
    RuleId *item_rules = ARENA_ARRAY(arena, RuleId, grammar->item_count);
    ItemId item = 0;
    for (RuleId id = 0; id < grammar->rule_count; id++) {
        Rule *rule = &rules[id];
        rule->first_item = item;
        for (int dot = 0; dot <= rule->length; dot++, item++) {
            item_symbols[item] = dot < rule->length ? rule->body[dot] : NO_SYMBOL;
            item_rules[item] = id;
        }
        rule->body = item_symbols + rule->first_item;
    }
    grammar->item_symbols = item_symbols;
    grammar->item_rules = item_rules;
}

// References are in order, apart, and within the text.
static inline bool is_sound_code(const Code *code) {
    int end = 0;
    for (int i = 0; i < code->references.count; i++) {
        if (code->references.items[i].begin < end)
            return false;
        end = code->references.items[i].end;
    }
    return end <= code->length;
}

static inline bool is_sound_rule(const Grammar *grammar, const Rule *rule) {
    SymbolId augmented = grammar->token_count;
    for (int i = 0; i < rule->length; i++)
        if (rule->body[i] < 0 || rule->body[i] >= grammar->symbol_count ||
            rule->body[i] == augmented)
            return false;
    const Rule *written = written_rule(grammar, &rule->inlining);
    return !is_token(grammar, rule->head) && is_token(grammar, rule->precedence_symbol) &&
           (rule->head == augmented) == (rule == grammar->rules) &&
           rule->inlining.length == rule->length &&
           (rule->inlining.parts || written->length == rule->length) &&
           is_sound_code(&rule->action);
}

Usefulness complete_grammar(Arena *arena, Grammar *grammar, Symbol *symbols, Rule *rules) {
    grammar->symbols = symbols;
    grammar->rules = rules;
    number_items(arena, grammar, rules);
    assert(grammar->token_count >= FIRST_USER_TOKEN);
    assert(rules[0].length == 1 && rules[0].body[0] == grammar->start);
    for (RuleId id = 0; id < grammar->rule_count; id++)
        assert(is_sound_rule(grammar, &rules[id]));

    Usefulness usefulness = find_usefulness(arena, grammar);
    for (SymbolId id = 0; id < grammar->symbol_count; id++) {
        symbols[id].is_useful = usefulness.is_symbol_useful[id];
        symbols[id].rules = (IntVec){0};
    }
    for (RuleId id = 0; id < grammar->rule_count; id++) {
        rules[id].is_useful = usefulness.is_rule_useful[id];
        if (rules[id].is_useful)
            VEC_PUSH(arena, &symbols[rules[id].head].rules, id);
    }
    return usefulness;
}

Grammar *copy_grammar(Arena *arena, const Grammar *grammar) {
    Grammar *copy = arena_copy(arena, grammar, sizeof *grammar);
    complete_grammar(
        arena, copy,
        arena_copy(arena, grammar->symbols, sizeof(Symbol) * (size_t)grammar->symbol_count),
        arena_copy(arena, grammar->rules, sizeof(Rule) * (size_t)grammar->rule_count));
    return copy;
}
