// Gives each symbol its place in the grammar and each token its code, both as Bison does.
#ifndef SLRC_FRONT_NUMBERING_H
#define SLRC_FRONT_NUMBERING_H

#include "front/draft.h"

// Needs each symbol's role settled. Sets the grammar's counts of symbols and tokens.
void number_symbols(Draft *draft);

#endif
