// Which symbols and rules can be part of a sentence. As in Hopcroft and Ullman's book, the rules
// with an unproductive symbol go first, and then what the start symbol no longer reaches. The other
// order would keep `a` in `s : 'x' | a b ; a : 'y' ;`, where b has no rules.
#ifndef SLRC_GRAMMAR_USEFULNESS_H
#define SLRC_GRAMMAR_USEFULNESS_H

#include "grammar/grammar.h"

typedef struct {
    const bool *is_productive; // by symbol: it derives some string of tokens
    const bool *is_symbol_useful, *is_rule_useful;
} Usefulness;

// Reads neither `is_useful` nor a symbol's `rules`, which are made from its answer.
Usefulness find_usefulness(Arena *arena, const Grammar *grammar);

#endif
