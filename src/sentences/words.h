// Tokens as a person types them: by name, by alias, or as the literal that they stand for.
#ifndef SLRC_SENTENCES_WORDS_H
#define SLRC_SENTENCES_WORDS_H

#include "base/diagnostics.h"
#include "base/intern.h"
#include "sentences/trial.h"

// Every word for a token. Where two tokens share one, a name beats an alias, and that a literal.
typedef struct {
    Interner words;
    SymbolId *tokens; // by word
    IntVec lengths;   // that words have, rising
} Vocabulary;

Vocabulary make_vocabulary(Arena *arena, const Grammar *grammar);

// The plainest word for a token: its name, but + rather than '+' where that is the same.
const char *token_word(const Vocabulary *vocabulary, const Grammar *grammar, SymbolId token);

// Reads the source of `diagnostics`. Returns false after reporting a word that is no token.
bool read_words(Arena *arena, const Grammar *grammar, Diagnostics *diagnostics,
                InputTokenVec *tokens);

#endif
