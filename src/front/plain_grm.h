// The .grm notation: a rule on each line, in which `#` marks the nonterminals.
#ifndef SLRC_FRONT_PLAIN_GRM_H
#define SLRC_FRONT_PLAIN_GRM_H

#include "front/draft.h"

void read_grm_file(Draft *draft);

#endif
