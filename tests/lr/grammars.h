// Grammars and tables for the tests.
#ifndef SLRC_TESTS_LR_GRAMMARS_H
#define SLRC_TESTS_LR_GRAMMARS_H

#include "../base/check.h"
#include "lr/table.h"

// The text is in yacc's notation, and must have no errors.
const Grammar *grammar_from(Arena *arena, const char *text);

// Checks that the table verifies.
const Table *table_of(Arena *arena, const Grammar *grammar, LrMethod method);

// Small, with precedence, conflicts, empty and useless rules, `error`, token 0 and `lr.` variables.
const char *random_grammar_text(Arena *arena, unsigned seed);

// The state that these symbols lead to. They are given by name, each followed by a space.
StateId state_after(const Table *table, const char *path);

SymbolId symbol_named(const Grammar *grammar, const char *name);

#endif
