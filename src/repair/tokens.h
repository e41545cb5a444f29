// What error repair guesses about each token from its spelling and its rules.
#ifndef SLRC_REPAIR_TOKENS_H
#define SLRC_REPAIR_TOKENS_H

#include "lr/table.h"

// In the order of the enum in skeletons/repair/prices.m4.
typedef enum {
    CLASS_NEVER_ADDED,
    CLASS_SEPARATOR, // or a closer: ',' ';' ')' "end"
    CLASS_PUNCTUATION,
    CLASS_LINE_END,
    CLASS_BLOCK_START, // of %indent
    CLASS_BLOCK_END,
    CLASS_OPERATOR,
    CLASS_OPERAND, // has no one spelling
    CLASS_KEYWORD,
} TokenClass;

// All by token.
typedef struct {
    const char **names; // for messages; in quotes exactly if that is how the token is spelt
    int *classes;
    SymbolId *closers; // ')' for '(', and "end" for "while"; or 0
} TokenFacts;

TokenFacts find_token_facts(Arena *arena, const Table *table);

// The token that enters the state, if it opens something there; or 0. In `"while" e "do" b "end"`
// only the first keyword does.
SymbolId opener_in_state(const TokenFacts *facts, const Table *table, StateId id);

#endif
