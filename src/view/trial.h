// Runs tokens through the table, as --try does, and tells how that went.
#ifndef SLRC_VIEW_TRIAL_H
#define SLRC_VIEW_TRIAL_H

#include "base/diagnostics.h"
#include "lr/table.h"

typedef struct {
    SymbolId symbol;  // SYMBOL_UNDEFINED for text that is no token; never SYMBOL_END
    const char *text; // to show beside the token in the tree, or NULL
    int text_length;
    Span span; // in the input
} InputToken;

typedef VEC(InputToken) InputTokenVec;

typedef struct Trial Trial;

// Stops at the first token that the table refuses. The end of input is implied.
const Trial *run_trial(Arena *arena, const Table *table, InputTokenVec tokens);

// One line a step, and then the tree if the tokens were accepted.
void write_trial(Text *out, const Trial *trial);

// Returns whether the tokens were accepted. If not, reports the token at fault and those that could
// have come. The source of `diagnostics` is the input.
bool report_trial(const Trial *trial, Diagnostics *diagnostics);

#endif
