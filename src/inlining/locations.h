// An empty helper lies where the token before it ended. So a rule that begins with one would begin
// there too, and not at its own first token. `x*` always begins with an empty rule.
#ifndef SLRC_INLINING_LOCATIONS_H
#define SLRC_INLINING_LOCATIONS_H

#include "grammar/sets.h"

// The sites at which a helper does that to a location that the user's code reads.
IntVec find_dragging_sites(Arena *arena, const Grammar *grammar, const Sets *sets);

#endif
