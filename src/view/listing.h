// The grammar and its sets, listed by rule and by symbol.
#ifndef SLRC_VIEW_LISTING_H
#define SLRC_VIEW_LISTING_H

#include "lr/table.h"

// The numbered rules, then the symbols with their numbers.
void write_grammar_listing(Text *out, const Grammar *grammar);

// Nullable, FIRST and FOLLOW.
void write_sets_listing(Text *out, const Grammar *grammar, const Sets *sets, int width);

#endif
