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
    SymbolId symbol; // SYMBOL_UNDEFINED with a fault, after which it needs `goes_on`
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

// After an imagined INDENT or DEDENT the next line is at that level, whatever its indentation. A
// level so added stays open to take the width of a deeper line after that one.
typedef enum {
    ADDED_LEVEL_NONE,
    ADDED_LEVEL_OPEN,
    ADDED_LEVEL_INDENTED,
    ADDED_LEVEL_DEDENTED,
} AddedLevel;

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

    // The rest is for error repair.
    bool goes_on;            // after a fault; and it leaves open brackets to the parser
    int depth_before;        // of the nestings, before the last token
    int odd_width;           // lines of this indentation have had their error, or 0
    Indentation odd_meaning; // and count as having this
    AddedLevel added_level;
} Tokenizer;

ScannedToken next_token(Tokenizer *tokenizer, ScanContext context);

// Goes on as if the token had come next.
void imagine_token(Tokenizer *tokenizer, SymbolId token);

// Goes on as if the last token had not come. Only if it is `alone` does that concern its nesting.
void forget_token(Tokenizer *tokenizer, SymbolId token, bool alone);

// What a message says of a fault.
const char *describe_fault(Arena *arena, ScanFault fault);

#endif
