// Options, groups, `x*` and instances of templates are nonterminals, called helpers, and a parser
// must decide on one before it goes on. That can cause a conflict that rules written by hand would
// not have, hide an operator from precedence, or move a location. Where it does, the helper is
// inlined: its rule is copied for each of the helper's alternatives. Menhir's %inline does that on
// request.
#ifndef SLRC_INLINING_INLINING_H
#define SLRC_INLINING_INLINING_H

#include "base/diagnostics.h"
#include "lr/table.h"

// As build_table, but the table's grammar is `grammar` with its inline templates and its harmful
// helpers inlined. Returns NULL after reporting an error or, with none, if the states are too many.
const Table *build_inlined_table(Arena *arena, const Grammar *grammar, TableOptions options,
                                 Diagnostics *diagnostics);

#endif
