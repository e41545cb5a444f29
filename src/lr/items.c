#include "lr/items.h"

#include "lr/closure.h"
#include "lr/lookahead.h"

struct ItemFinder {
    Arena *arena;
    const Table *table;
    ClosureFinder closure;
    IntVec items;

    LookaheadNodes nodes;
    const BitSet *node_lookaheads; // NULL until they are asked for
    VEC(BitSet) lookaheads;
};

ItemFinder *item_finder(Arena *arena, const Table *table) {
    ItemFinder *finder = ARENA_NEW(arena, ItemFinder);
    finder->arena = arena;
    finder->table = table;
    finder->closure = closure_finder(arena, table->grammar);
    return finder;
}

static void add_items(ItemFinder *finder, const ItemId *items, int count) {
    for (int i = 0; i < count; i++)
        VEC_PUSH(finder->arena, &finder->items, items[i]);
}

ItemSet state_items(ItemFinder *finder, StateId state) {
    const State *holder = &finder->table->states[state];
    ClosureFinder *closure = &finder->closure;
    IntVec nonkernel = nonkernel_items(closure, nonterminals_after_dot(closure, holder));
    finder->items.count = 0;
    add_items(finder, holder->kernel, holder->kernel_count);
    add_items(finder, nonkernel.items, nonkernel.count);
    return (ItemSet){.items = finder->items.items, .count = finder->items.count};
}

ItemSet state_items_with_lookaheads(ItemFinder *finder, StateId state) {
    Arena *arena = finder->arena;
    if (!finder->node_lookaheads) {
        BitSetBuilder tokens = bitset_builder(arena, finder->table->grammar->token_count);
        finder->nodes = number_lookahead_nodes(arena, finder->table);
        finder->node_lookaheads =
            find_lookaheads(arena, finder->table, &finder->nodes, NULL, &tokens);
    }
    ItemSet set = state_items(finder, state);
    VEC_RESERVE(arena, &finder->lookaheads, set.count);
    for (int i = 0; i < set.count; i++)
        finder->lookaheads.items[i] =
            finder->node_lookaheads[item_node(&finder->nodes, state, set.items[i])];
    set.lookaheads = finder->lookaheads.items;
    return set;
}
