// Makes the grammar's symbols, rules and items from a draft without errors.
#ifndef SLRC_FRONT_ASSEMBLE_H
#define SLRC_FRONT_ASSEMBLE_H

#include "front/draft.h"

// Also finds and reports what is useless.
void assemble_grammar(Draft *draft);

#endif
