// Inlining changes how many conflicts there are, and makes several rules of one. A count that was
// right before it stays good.
#ifndef SLRC_INLINING_EXPECTATIONS_H
#define SLRC_INLINING_EXPECTATIONS_H

#include "base/diagnostics.h"
#include "lr/table.h"

// Returns `after`, with a grammar whose %expect and %expect-rr fit it wherever they fit either
// table. Notes those that allow conflicts which are gone.
const Table *carry_expectations(Arena *arena, const Table *before, const Table *after,
                                Diagnostics *diagnostics);

#endif
