// Nullable, FIRST and FOLLOW, over the useful rules. Each set is a union along a relation between
// symbols, which DeRemer and Pennello's Digraph (1982) closes in one pass, with no fixpoint loop.
#ifndef SLRC_GRAMMAR_SETS_H
#define SLRC_GRAMMAR_SETS_H

#include "base/bitset.h"
#include "grammar/grammar.h"

typedef struct {
    // By symbol. A token's FIRST is itself, and its FOLLOW is left empty.
    const bool *nullable;
    const BitSet *first, *follow;

    // By item, for all that follows the dot.
    const bool *is_rest_nullable;
    const BitSet *first_of_rest;
} Sets;

const Sets *compute_sets(Arena *arena, const Grammar *grammar);

#endif
