// A short way from any state to the end of the input, by which error repair closes what is open.
//
// Each state follows one of its kernel items to its end. An item with two symbols or more before
// its dot then leaves the stack lower than it was. One with a single symbol only leads to another
// goto of the same state, so it is chosen only if, whichever state that is, the way goes on from
// there. In `L → L • , x` and `S → ( L • )` that rules out the first.
#ifndef SLRC_REPAIR_WAY_OUT_H
#define SLRC_REPAIR_WAY_OUT_H

#include "lr/table.h"

// By state: the token to add next or, negated, a rule to reduce first.
const int *find_ways_out(Arena *arena, const Table *table);

#endif
