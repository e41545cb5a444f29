// Warns of what the grammar declares and the table never uses.
#ifndef SLRC_EXPLAIN_UNUSED_H
#define SLRC_EXPLAIN_UNUSED_H

#include "base/diagnostics.h"
#include "lr/table.h"

void warn_of_unreduced_rules(Arena *arena, const Table *table, Diagnostics *diagnostics);
void warn_of_unused_precedence(Arena *arena, const Table *table, Diagnostics *diagnostics);

#endif
