// Nullable, FIRST and FOLLOW, over the useful rules.
#ifndef SLRC_GRAMMAR_SETS_H
#define SLRC_GRAMMAR_SETS_H

#include "base/bitset.h"
#include "grammar/grammar.h"

// Each array is by symbol. A token's FIRST is itself, and its FOLLOW is left empty.
typedef struct {
    const bool *nullable;
    const BitSet *first, *follow;
} Sets;

const Sets *compute_sets(Arena *arena, const Grammar *grammar);

// Adds FIRST of what follows the dot in `item`, and tells whether all of that is nullable.
bool add_first_of_rest(BitSetBuilder *builder, const Grammar *grammar, const Sets *sets,
                       ItemId item);

#endif
