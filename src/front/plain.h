// The plain notations, .bnf, .ebnf and .grm, which hold rules alone.
#ifndef SLRC_FRONT_PLAIN_H
#define SLRC_FRONT_PLAIN_H

#include "front/draft.h"

void read_plain_file(Draft *draft);

// The nonterminal with this name, with or without its angle brackets; or NO_DRAFT.
DraftId find_plain_nonterminal(const Draft *draft, const char *name);

#endif
