// Cuts a text into tokens as the generated scanner would, with its modes, brackets and indentation,
// but without the actions.
#ifndef SLRC_SCANNER_TOKENIZER_H
#define SLRC_SCANNER_TOKENIZER_H

#include "scanner/match.h"

typedef enum {
    FAULT_NONE,
    FAULT_NO_TOKEN,
    FAULT_UNCLOSED, // the span is that of the opener
    FAULT_TOO_DEEP,
    FAULT_BAD_DEDENT,
    FAULT_TAB_WIDTH,
} ScanFault;

typedef struct {
    SymbolId symbol; // SYMBOL_UNDEFINED with a fault, after which the tokenizer cannot go on
    Span span;       // empty for the end, and for tokens of indentation other than a line end
    ScanFault fault;
} ScannedToken;

// A mode, a bracket or a level of indentation that is open.
typedef struct {
    ModeId mode;     // that holds within it
    SymbolId closer; // of a bracket, or NO_SYMBOL
    Span opener;
} Nesting;

// A line's indentation with tab stops every 8 columns, and with a tab as one.
typedef struct {
    int wide, narrow;
} Indentation;

typedef enum { LINE_UNMEASURED, LINE_EMPTY, LINE_BEGUN } LineState;

// A match whose action was not run.
typedef struct {
    const Pattern *pattern;
    Span span;
} SkippedAction;

// Set `arena` and `text`, and leave the rest zero.
typedef struct {
    Arena *arena;
    ScanText text;
    int at, last_end; // the latter is of the last token
    VEC(Nesting) nestings;
    VEC(Indentation) levels; // but for the margin
    Indentation indentation;
    LineState line;
    VEC(SkippedAction) skipped_actions;
} Tokenizer;

ScannedToken next_token(Tokenizer *tokenizer, ScanContext context);

// What a message says of a fault.
const char *describe_fault(Arena *arena, ScanFault fault);

#endif
