// The .ebnf notation, in the dialects of ISO 14977, of Wirth and of the W3C.
#ifndef SLRC_FRONT_EBNF_H
#define SLRC_FRONT_EBNF_H

#include "front/draft.h"

void read_ebnf_file(Draft *draft);

#endif
