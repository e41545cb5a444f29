// Modifiers are what an alternative may hold beside its symbols and actions: %prec, %empty,
// %expect, %expect-rr, %dprec, %merge and `-> name`.
#ifndef SLRC_FRONT_MODIFIERS_H
#define SLRC_FRONT_MODIFIERS_H

#include "front/lexer.h"

// Reads one, or returns false if the lexer stands at something else.
bool read_modifier(Lexer *lexer, Alternative *alternative);

bool is_at_modifier(const Lexer *lexer);

// Whether it has any but %empty.
bool has_modifier(const Alternative *alternative);

// Checks them against the settings and the types, which are known only once the file is read.
void check_modifiers(Draft *draft);

#endif
