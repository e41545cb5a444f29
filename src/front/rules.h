// The rules of a .y file, with their actions, groups and repetitions.
#ifndef SLRC_FRONT_RULES_H
#define SLRC_FRONT_RULES_H

#include "front/lexer.h"

// Reads the head at which the lexer stands, and all its alternatives.
void read_rule(Lexer *lexer);

// Reads the alternatives after a colon, up to the next rule or declaration.
AlternativeVec read_alternatives(Lexer *lexer, Element head);

#endif
