// The last step in making a Grammar: all that follows from its symbols and rules.
#ifndef SLRC_GRAMMAR_COMPLETION_H
#define SLRC_GRAMMAR_COMPLETION_H

#include "grammar/usefulness.h"

// Hands the symbols and rules to the grammar, which has their counts already. Numbers the items,
// moves each body among them, marks what is useful, and asserts what grammar.h promises.
Usefulness complete_grammar(Arena *arena, Grammar *grammar, Symbol *symbols, Rule *rules);

// A copy with its own symbols, rules and items. It shares names, code and the like.
Grammar *copy_grammar(Arena *arena, const Grammar *grammar);

#endif
