// What makes a parser a whole language: the built-in scanner, the tree and `main`.
#ifndef SLRC_EMIT_LANGUAGE_H
#define SLRC_EMIT_LANGUAGE_H

#include "emit/scanner_automaton.h"
#include "emit/slots.h"

typedef struct Language {
    const char *automaton; // NULL without patterns
    bool folds_line_ends;
} Language;

// Checks the patterns and runs re2c, if there are any. Returns NULL after reporting an error.
const Language *prepare_language(Arena *arena, const Grammar *grammar, Yield yield,
                                 Diagnostics *diagnostics);

extern const Slot language_slots[];

#endif
