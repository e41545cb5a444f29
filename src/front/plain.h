// The plain notations, .bnf and .grm: rules alone, a line each, with words parted by blanks.
#ifndef SLRC_FRONT_PLAIN_H
#define SLRC_FRONT_PLAIN_H

#include "front/draft.h"

void read_plain_file(Draft *draft);

#endif
