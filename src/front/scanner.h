// Cuts a .y file into lexemes, and the C in it into pieces. The automata are in scanner.re.
// Both take text that ends in NUL and holds no other.
#ifndef SLRC_FRONT_SCANNER_H
#define SLRC_FRONT_SCANNER_H

#include "base/source.h"

typedef enum {
    LEX_END,
    LEX_SECTION, // %%
    LEX_DIRECTIVE,
    LEX_NAME,
    LEX_HEAD,  // a name that begins a rule, which only the lexer can tell
    LEX_LABEL, // [name]
    LEX_NUMBER,
    LEX_CHARACTER,
    LEX_STRING,
    LEX_TRANSLATABLE, // _("…")
    LEX_PATTERN,

    // The scanner gives only the opening of these, and the lexer finds their end.
    LEX_TAG,
    LEX_CODE,
    LEX_PREDICATE, // %?{
    LEX_PROLOGUE,

    LEX_COLON,
    LEX_BAR,
    LEX_SEMICOLON,
    LEX_COMMA,
    LEX_EQUALS,
    LEX_OPEN,
    LEX_SEPARATED, // separated(
    LEX_CLOSE,
    LEX_QUESTION,
    LEX_STAR,
    LEX_PLUS,
    LEX_ARROW,       // ->
    LEX_CLOSE_BRACE, // only within a %mode

    // Faults, which the lexer reports and drops.
    LEX_OPEN_COMMENT,
    LEX_OPEN_QUOTE,
    LEX_OPEN_PATTERN,
    LEX_BAD_NAME,
    LEX_TEXTBOOK_ARROW,
    LEX_CURLY_QUOTE,
    LEX_STRAY, // one byte
} LexemeKind;

typedef struct {
    LexemeKind kind;
    Span span;
} Lexeme;

// The first lexeme from `offset` on, after any blanks and comments.
Lexeme scan_lexeme(const char *text, int offset);

typedef enum {
    C_END,
    C_BLANK, // white space, or a backslash that joins two lines
    C_COMMENT,
    C_WORD,
    C_OTHER,  // a number or punctuation
    C_QUOTED, // a string or a character
    C_OPEN_BRACE,
    C_CLOSE_BRACE,
    C_CLOSE_DIGRAPH,  // %>
    C_CLOSE_PROLOGUE, // %}
    C_REFERENCE,
    C_STRAY_SIGIL, // a `$` or `@` that begins no reference
    C_OPEN_COMMENT,
    C_OPEN_QUOTE,
    C_DIRECTIVE, // a whole preprocessor line, which only next_c_token gives
} CPieceKind;

typedef struct {
    CPieceKind kind;
    Span span;
} CPiece;

// The piece of C that begins at `offset`.
CPiece scan_c(const char *text, int offset);

#endif
