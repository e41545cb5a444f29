// Which rules a parser can leave out without anyone being able to tell.
#ifndef SLRC_CODEGEN_UNIT_RULES_H
#define SLRC_CODEGEN_UNIT_RULES_H

#include "grammar/grammar.h"

// By rule: whether reducing it would do nothing but give the top of the stack another symbol.
const bool *find_pass_through_rules(Arena *arena, const Grammar *grammar);

#endif
