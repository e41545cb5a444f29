// The LL(1) predictive table, and what keeps a grammar from having one. With
// A → x A | ε and FOLLOW(A) = { $ }, the row of A has the first rule under x and the second under
// $.
#ifndef SLRC_VIEW_LL1_H
#define SLRC_VIEW_LL1_H

#include "grammar/sets.h"

// The table, then its conflicts and any left recursion.
void write_ll1(Text *out, const Grammar *grammar, const Sets *sets, int width);

// Returns NULL if the grammar is LL(1), and otherwise the first reason that it is not.
const char *ll1_objection(Arena *arena, const Grammar *grammar, const Sets *sets);

#endif
