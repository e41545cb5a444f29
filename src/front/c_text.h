// Just enough of C's lexical rules to look at the user's code, which slrc never has to understand.
#ifndef SLRC_FRONT_C_TEXT_H
#define SLRC_FRONT_C_TEXT_H

#include "front/scanner.h"
#include "grammar/grammar.h"

typedef struct {
    CPieceKind kind;
    const char *text;
    int length;
} CToken;

// Reads the token at `*cursor` in a string, past any blanks and comments.
CToken next_c_token(const char **cursor);

bool c_token_is(CToken token, const char *text);

// The text with one space for each run of blanks and comments.
const char *c_on_one_line(Arena *arena, const char *text);

// The text in capitals, with `_` for all that is no letter or digit.
const char *c_macro_name(Arena *arena, const char *text);

// Whether `word` stands whole anywhere in `text`, comments aside.
bool c_text_mentions(const char *text, const char *word);

// Whether the code may declare a static variable that is not constant. A yes can be wrong.
bool may_hold_static_variable(const Code *code);

// Whether the code may hold a label. A yes can be wrong, which is the safe side.
bool may_hold_label(const Code *code);

// Whether the grammar means its parser to be traced, so that every step must show.
bool is_traced(const Grammar *grammar);

// Whether an action may `goto` into another.
bool has_labels_in_actions(const Grammar *grammar);

// Whether `holds` is true of any C that the user put ahead of the driver.
bool any_prologue(const Grammar *grammar, bool (*holds)(const char *text, const char *word),
                  const char *word);

// Whether the token is a preprocessor line whose word begins with `name`.
bool is_c_directive(CToken token, const char *name);

// Whether the C includes a file that is no standard header, and so may declare or define anything.
bool has_own_include(const char *text);
bool prologue_has_own_include(const Grammar *grammar);

#endif
