// Nullable, FIRST and FOLLOW, over the useful rules.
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
