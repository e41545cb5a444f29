#include "lr/items.h"

#include "lr/closure.h"
#include "lr/lookahead.h"

struct ItemFinder {
    Arena *arena;
    const Table *table;
    Closer closer;
    IntVec items;

    Slots slots;
    const BitSet *slot_lookaheads; // NULL until they are asked for
    VEC(BitSet) lookaheads;
};

ItemFinder *item_finder(Arena *arena, const Table *table) {
    ItemFinder *finder = ARENA_NEW(arena, ItemFinder);
    finder->arena = arena;
    finder->table = table;
    finder->closer = closer_for(arena, table->grammar);
    return finder;
}

static void add_items(ItemFinder *finder, const ItemId *items, int count) {
    for (int i = 0; i < count; i++)
        VEC_PUSH(finder->arena, &finder->items, items[i]);
}

ItemSet state_items(ItemFinder *finder, StateId state) {
    const State *holder = &finder->table->states[state];
    Closer *closer = &finder->closer;
    IntVec predicted = predicted_items(closer, awaited_nonterminals(closer, holder));
    finder->items.count = 0;
    add_items(finder, holder->kernel, holder->kernel_count);
    add_items(finder, predicted.items, predicted.count);
    return (ItemSet){.items = finder->items.items, .count = finder->items.count};
}

ItemSet state_items_with_lookaheads(ItemFinder *finder, StateId state) {
    Arena *arena = finder->arena;
    if (!finder->slot_lookaheads) {
        BitSetBuilder tokens = bitset_builder(arena, finder->table->grammar->token_count);
        finder->slots = number_slots(arena, finder->table);
        finder->slot_lookaheads =
            find_lookaheads(arena, finder->table, &finder->slots, NULL, &tokens);
    }
    ItemSet set = state_items(finder, state);
    VEC_RESERVE(arena, &finder->lookaheads, set.count);
    for (int i = 0; i < set.count; i++)
        finder->lookaheads.items[i] =
            finder->slot_lookaheads[item_slot(&finder->slots, state, set.items[i])];
    set.lookaheads = finder->lookaheads.items;
    return set;
}
