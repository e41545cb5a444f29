// Just enough of C's lexical rules to look at the user's code, which slrc never has to understand.
#ifndef SLRC_EMIT_C_TOKENS_H
#define SLRC_EMIT_C_TOKENS_H

#include "grammar/code.h"

typedef enum {
    C_END,
    C_WORD,
    C_DIRECTIVE, // a whole preprocessor line
    C_OTHER,     // a number, a string, or one character of punctuation
} CTokenKind;

typedef struct {
    CTokenKind kind;
    const char *text;
    int length;
} CToken;

// Reads the token at `*cursor` in a string, past any blanks and comments.
CToken next_c_token(const char **cursor);

bool c_token_is(CToken token, const char *text);

// The text in capitals, with `_` for all that is no letter or digit.
const char *c_macro_name(Arena *arena, const char *text);

// Whether `word` stands whole anywhere in `text`, comments aside.
bool c_text_mentions(const char *text, const char *word);

// Whether the code may hold a label. A yes can be wrong, which is the safe side.
bool may_hold_label(const Code *code);

#endif
