// Finds where a parser might reduce for ever without reading on.
#ifndef SLRC_MACHINE_LOOPS_H
#define SLRC_MACHINE_LOOPS_H

#include "lr/table.h"

// By state: it reduces to a nonterminal that derives itself, as in `a : a`, or empty rules can lead
// back to it, as under the hidden left recursion of `a : nothing a 'x'`.
const bool *find_looping_states(Arena *arena, const Table *table);

#endif
