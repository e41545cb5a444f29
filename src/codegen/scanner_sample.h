// Cuts a sample text into tokens for --try, by compiling and running the grammar's own scanner.
#ifndef SLRC_CODEGEN_SCANNER_SAMPLE_H
#define SLRC_CODEGEN_SCANNER_SAMPLE_H

#include "base/diagnostics.h"
#include "grammar/grammar.h"

typedef struct {
    SymbolId symbol; // SYMBOL_UNDEFINED for text that is no token; never SYMBOL_END
    Span span;       // in the sample
} ScannedToken;

typedef VEC(ScannedToken) ScannedTokenVec;

// For a grammar with patterns, whose actions are not run. Returns NULL after reporting an error.
// The source of `diagnostics` is the grammar's.
const ScannedTokenVec *scan_sample(Arena *arena, const Grammar *grammar, const Source *sample,
                                   Diagnostics *diagnostics);

#endif
