// Reports the nonterminals and rules that can be part of no sentence.
#ifndef SLRC_FRONT_USELESS_H
#define SLRC_FRONT_USELESS_H

#include "front/draft.h"

// Needs the grammar assembled. `is_productive` is by symbol.
void report_useless(const Draft *draft, const bool *is_productive);

#endif
