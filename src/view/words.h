// Tokens as a person types them: by name, by alias, or as the literal that they stand for.
#ifndef SLRC_VIEW_WORDS_H
#define SLRC_VIEW_WORDS_H

#include "view/trial.h"

// Reads the source of `diagnostics`. Returns false after reporting a word that is no token.
bool read_words(Arena *arena, const Grammar *grammar, Diagnostics *diagnostics,
                InputTokenVec *tokens);

#endif
