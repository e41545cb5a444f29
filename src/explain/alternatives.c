#include "explain/alternatives.h"

static const SymbolId *find_owners(Arena *arena, const Grammar *grammar) {
    enum { UNUSED = -1, SEVERAL = -2 };
    RuleId *users = ints_filled(arena, grammar->symbol_count, UNUSED);
    for (ItemId item = 0; item < grammar->item_count; item++) {
        SymbolId symbol = grammar->item_symbols[item];
        if (symbol != NO_SYMBOL && rule_of_item(grammar, item)->is_useful)
            users[symbol] = users[symbol] == UNUSED ? grammar->item_rules[item] : SEVERAL;
    }
    // Every useful symbol is reached from S', so these chains have no cycle.
    SymbolId *owners = ints_filled(arena, grammar->symbol_count, NO_SYMBOL);
    IntVec chain = {0};
    for (SymbolId first = 0; first < grammar->symbol_count; first++) {
        SymbolId symbol = first;
        while (owners[symbol] == NO_SYMBOL && !is_token(grammar, symbol) && users[symbol] > 0 &&
               grammar->rules[users[symbol]].length == 1) {
            VEC_PUSH(arena, &chain, symbol);
            symbol = grammar->rules[users[symbol]].head;
        }
        if (owners[symbol] == NO_SYMBOL)
            owners[symbol] = symbol;
        while (chain.count > 0)
            owners[VEC_POP(&chain)] = owners[symbol];
    }
    return owners;
}

// Returns its size.
static size_t make_key(Alternatives *alternatives, SymbolId owner, Rest front, Rest back) {
    IntVec *key = &alternatives->key;
    key->count = 0;
    VEC_PUSH(alternatives->bodies.arena, key, owner);
    for (int i = 0; i < front.count + back.count; i++)
        VEC_PUSH(alternatives->bodies.arena, key,
                 i < front.count ? front.symbols[i] : back.symbols[i - front.count]);
    return (size_t)key->count * sizeof(SymbolId);
}

Alternatives index_alternatives(Arena *arena, const Grammar *grammar) {
    Alternatives alternatives = {.owners = find_owners(arena, grammar), .bodies.arena = arena};
    for (const Rule *rule = grammar->rules; rule < grammar->rules + grammar->rule_count; rule++) {
        if (!rule->is_useful)
            continue;
        size_t size =
            make_key(&alternatives, alternatives.owners[rule->head], rule_body(rule), (Rest){0});
        intern(&alternatives.bodies, alternatives.key.items, size);
    }
    return alternatives;
}

bool has_alternative(Alternatives *alternatives, SymbolId owner, Rest front, Rest back) {
    size_t size = make_key(alternatives, owner, front, back);
    return intern_find(&alternatives->bodies, alternatives->key.items, size) >= 0;
}
