// The items of a state, which the table keeps only as a kernel.
#ifndef SLRC_LR_ITEMS_H
#define SLRC_LR_ITEMS_H

#include "lr/table.h"

// Holds the work space for closures, and lookaheads once they are asked for.
typedef struct ItemFinder ItemFinder;

typedef struct {
    const ItemId *items;      // the kernel, then the rest of the closure by rising rule
    const BitSet *lookaheads; // for each item, or NULL
    int count;
} ItemSet;

ItemFinder *item_finder(Arena *arena, const Table *table);

// Results last until the next call with the same finder.
ItemSet state_items(ItemFinder *finder, StateId state);

// Also gives each item its exact lookaheads in this automaton: LALR(1)'s where the states are
// LR(0)'s, and LR(1)'s where they are canonical.
ItemSet state_items_with_lookaheads(ItemFinder *finder, StateId state);

#endif
