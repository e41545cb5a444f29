// The lexemes of EBNF. What one dialect has and the others cannot mistake is taken in all three.
#ifndef SLRC_FRONT_EBNF_LEXER_H
#define SLRC_FRONT_EBNF_LEXER_H

#include "front/draft.h"

typedef enum {
    DIALECT_ISO,   // list = item, {",", item};     a name may have several words
    DIALECT_WIRTH, // list = item {"," item}.
    DIALECT_W3C,   // list ::= item ("," item)*     brackets hold characters
} Dialect;

typedef enum {
    EBNF_NAME,
    EBNF_NUMBER,
    EBNF_STRING,
    EBNF_CODE_POINT, // #x20
    EBNF_CLASS,      // [a-z]
    EBNF_SPECIAL,    // ? prose ?
    EBNF_EMPTY,
    EBNF_OPEN_GROUP,
    EBNF_OPEN_OPTION,
    EBNF_OPEN_REPETITION, // the last that can begin an operand
    EBNF_CLOSE_GROUP,
    EBNF_CLOSE_OPTION,
    EBNF_CLOSE_REPETITION,
    EBNF_QUESTION,
    EBNF_STAR,
    EBNF_PLUS,
    EBNF_MINUS,
    EBNF_DOTS,
    EBNF_COMMA,
    EBNF_BAR,
    EBNF_DEFINES,
    EBNF_TERMINATOR,
    EBNF_UNCLOSED, // the opening of a string or of a comment
    EBNF_OTHER,
    EBNF_END,
} EbnfKind;

typedef struct {
    EbnfKind kind;
    Span span;
    Span comment; // the last one between it and the lexeme before
    bool begins_line;
} EbnfLexeme;

// The last is EBNF_END.
typedef VEC(EbnfLexeme) EbnfLexemeVec;

// Reports nothing, so that a file can be tried in one dialect and then read in another.
EbnfLexemeVec scan_ebnf(const Draft *draft, Dialect dialect);

bool has_lexeme(EbnfLexemeVec lexemes, EbnfKind kind);

// Whether the first head is written <so>.
bool has_angle_names(const Draft *draft, EbnfLexemeVec lexemes);

// The length of the `#x20` that the text begins with, or 0.
int code_point_length(const char *text);

static inline bool ends_operand(EbnfKind kind) {
    return kind < EBNF_OPEN_GROUP || (kind >= EBNF_CLOSE_GROUP && kind <= EBNF_PLUS);
}

static inline bool begins_operand(const EbnfLexeme *lexeme) {
    return lexeme->kind <= EBNF_OPEN_REPETITION;
}

static inline bool begins_ebnf_rule(const EbnfLexeme *lexeme) {
    return lexeme->kind == EBNF_NAME && lexeme[1].kind == EBNF_DEFINES;
}

static inline bool is_after_rule(const EbnfLexeme *lexeme) {
    return lexeme->kind == EBNF_END || begins_ebnf_rule(lexeme);
}

#endif
