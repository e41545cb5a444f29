// Which symbols and rules can be part of a sentence.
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
