#include "lr/closure.h"

ClosureFinder closure_finder(Arena *arena, const Grammar *grammar) {
    return (ClosureFinder){
        .arena = arena,
        .grammar = grammar,
        .symbols = bitset_builder(arena, grammar->symbol_count),
        .rules = bitset_builder(arena, grammar->rule_count),
        .is_reached = ARENA_ARRAY(arena, bool, grammar->symbol_count),
    };
}

BitSet nonterminals_after_dot(ClosureFinder *finder, const State *state) {
    for (int i = 0; i < state->kernel_count; i++) {
        SymbolId symbol = finder->grammar->item_symbols[state->kernel[i]];
        if (symbol >= finder->grammar->token_count)
            bitset_add(&finder->symbols, symbol);
    }
    return bitset_finish(&finder->symbols);
}

static void reach(ClosureFinder *finder, SymbolId symbol) {
    if (symbol < finder->grammar->token_count || finder->is_reached[symbol])
        return;
    finder->is_reached[symbol] = true;
    VEC_PUSH(finder->arena, &finder->reached, symbol);
}

static BitSet closure_rules(ClosureFinder *finder, BitSet after_dot) {
    const Grammar *grammar = finder->grammar;
    BITSET_EACH (symbol, after_dot)
        reach(finder, symbol);
    for (int next = 0; next < finder->reached.count; next++) {
        IntVec rules = grammar->symbols[finder->reached.items[next]].rules;
        for (int i = 0; i < rules.count; i++) {
            bitset_add(&finder->rules, rules.items[i]);
            reach(finder, grammar->item_symbols[grammar->rules[rules.items[i]].first_item]);
        }
    }
    while (finder->reached.count > 0)
        finder->is_reached[VEC_POP(&finder->reached)] = false;
    return bitset_finish(&finder->rules);
}

IntVec nonkernel_items(ClosureFinder *finder, BitSet after_dot) {
    BitSet rules = closure_rules(finder, after_dot);
    finder->items.count = 0;
    BITSET_EACH (rule, rules)
        VEC_PUSH(finder->arena, &finder->items, finder->grammar->rules[rule].first_item);
    return finder->items;
}
