// The rules of a .y file, with their actions, groups and repetitions.
#ifndef SLRC_FRONT_RULES_H
#define SLRC_FRONT_RULES_H

#include "front/lexer.h"

// Reads the head at which the lexer stands, and all its alternatives.
void read_rule(Lexer *lexer);

#endif
