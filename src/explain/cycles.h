// Warns of nonterminals that derive themselves, which gives some text endlessly many trees.
#ifndef SLRC_EXPLAIN_CYCLES_H
#define SLRC_EXPLAIN_CYCLES_H

#include "base/diagnostics.h"
#include "lr/table.h"

void warn_of_cycles(Arena *arena, const Table *table, Diagnostics *diagnostics);

#endif
