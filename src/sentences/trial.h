// Runs tokens through the table, as --try does, and keeps each step.
#ifndef SLRC_SENTENCES_TRIAL_H
#define SLRC_SENTENCES_TRIAL_H

#include "lr/driver.h"

typedef struct {
    SymbolId symbol;  // SYMBOL_UNDEFINED for text that is no token; never SYMBOL_END
    const char *text; // to show beside the token in the tree, or NULL
    int text_length;
    Span span;                    // in the input
    bool is_inserted, is_skipped; // by error repair
} InputToken;

typedef VEC(InputToken) InputTokenVec;

typedef struct ParseNode ParseNode;

// Nodes never change, so a pointer to the top one is a whole stack at some step.
struct ParseNode {
    SymbolId symbol;
    StateId state;
    const ParseNode *below;      // on the stack, and so the sibling before it; NULL at the bottom
    const ParseNode *last_child; // the others are below it
    int child_count;
    const InputToken *token; // or NULL
};

typedef struct {
    const ParseNode *top;
    int position;  // of the lookahead among the tokens
    Action action; // ACTION_NONE passes over a token that is skipped
} TrialStep;

typedef struct {
    const Grammar *grammar;
    InputTokenVec tokens;
    VEC(TrialStep) steps; // the last one accepts or fails
    Verdict verdict;
    BitSet expected; // in place of the token at fault
} Trial;

static inline SymbolId symbol_at(const Trial *trial, int position) {
    return position < trial->tokens.count ? trial->tokens.items[position].symbol : SYMBOL_END;
}

// Where the move leads. The step that is returned has no action yet.
TrialStep step_after(Arena *arena, const Trial *trial, TrialStep step, DriverMove move);

// Stops at the first token that the table refuses. The end of input is implied.
const Trial *run_trial(Arena *arena, const Table *table, InputTokenVec tokens);

#endif
