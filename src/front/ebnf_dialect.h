// Tells the dialects of EBNF apart by their look.
#ifndef SLRC_FRONT_EBNF_DIALECT_H
#define SLRC_FRONT_EBNF_DIALECT_H

#include "front/ebnf_lexer.h"

Dialect find_dialect(const Draft *draft);

// Whether the first rule has `=` after its head.
bool has_equals_sign(const Draft *draft, EbnfLexemeVec lexemes);

#endif
