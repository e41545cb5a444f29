// Checks that every symbol is defined, and that the start symbol can be one.
#ifndef SLRC_FRONT_SYMBOL_CHECKS_H
#define SLRC_FRONT_SYMBOL_CHECKS_H

#include "front/draft.h"

// Afterwards each symbol has a role, and the draft has a start symbol.
void check_symbols(Draft *draft);

#endif
