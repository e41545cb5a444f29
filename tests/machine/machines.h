// Machines and arrays as slrc itself would choose them for a grammar.
#ifndef SLRC_TESTS_MACHINES_H
#define SLRC_TESTS_MACHINES_H

#include "machine/encoding.h"

const Encoding *encoding_of(Arena *arena, const char *grammar_text);

// Expressions with a nonterminal for each of so many levels of operators, used by as many kinds of
// statement. `x` is an operand, and `;` ends the first kind.
const char *grammar_with_levels(Arena *arena, const char *directives, int levels);

#endif
