// Warns of the names in a grammar that the C compiler will reject.
#ifndef SLRC_FRONT_C_NAMES_H
#define SLRC_FRONT_C_NAMES_H

#include "front/draft.h"

// Needs the grammar assembled.
void check_c_names(const Draft *draft);

#endif
