#include "lr/closure.h"

Closer closer_for(Arena *arena, const Grammar *grammar) {
    return (Closer){
        .arena = arena,
        .grammar = grammar,
        .symbols = bitset_builder(arena, grammar->symbol_count),
        .rules = bitset_builder(arena, grammar->rule_count),
        .is_reached = ARENA_ARRAY(arena, bool, grammar->symbol_count),
    };
}

BitSet awaited_nonterminals(Closer *closer, const State *state) {
    for (int i = 0; i < state->kernel_count; i++) {
        SymbolId symbol = closer->grammar->item_symbols[state->kernel[i]];
        if (symbol >= closer->grammar->token_count)
            bitset_add(&closer->symbols, symbol);
    }
    return bitset_finish(&closer->symbols);
}

static void reach(Closer *closer, SymbolId symbol) {
    if (symbol < closer->grammar->token_count || closer->is_reached[symbol])
        return;
    closer->is_reached[symbol] = true;
    VEC_PUSH(closer->arena, &closer->reached, symbol);
}

static BitSet predicted_rules(Closer *closer, BitSet awaited) {
    const Grammar *grammar = closer->grammar;
    BITSET_EACH (symbol, awaited)
        reach(closer, symbol);
    for (int next = 0; next < closer->reached.count; next++) {
        IntVec rules = grammar->symbols[closer->reached.items[next]].rules;
        for (int i = 0; i < rules.count; i++) {
            bitset_add(&closer->rules, rules.items[i]);
            reach(closer, grammar->item_symbols[grammar->rules[rules.items[i]].first_item]);
        }
    }
    while (closer->reached.count > 0)
        closer->is_reached[VEC_POP(&closer->reached)] = false;
    return bitset_finish(&closer->rules);
}

IntVec predicted_items(Closer *closer, BitSet awaited) {
    BitSet rules = predicted_rules(closer, awaited);
    closer->items.count = 0;
    BITSET_EACH (rule, rules)
        VEC_PUSH(closer->arena, &closer->items, closer->grammar->rules[rule].first_item);
    return closer->items;
}
