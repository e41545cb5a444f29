// The directives that describe the built-in scanner, and what may follow a token in %token.
#ifndef SLRC_FRONT_SCANNER_DIRECTIVES_H
#define SLRC_FRONT_SCANNER_DIRECTIVES_H

#include "front/lexer.h"

typedef enum {
    DIRECTIVE_SKIP,
    DIRECTIVE_PATTERN,
    DIRECTIVE_MODE,
    DIRECTIVE_CASELESS,
    DIRECTIVE_CONTEXTUAL,
    DIRECTIVE_INDENT,
    DIRECTIVE_BRACKETS,
    DIRECTIVE_EOF,
    DIRECTIVE_MISPLACED, // %until, %push or %pop, with no pattern before it
} ScannerDirective;

// Is called after the directive's word, and returns false after a syntax error.
bool read_scanner_directive(Lexer *lexer, ScannerDirective directive);

// Declares a token of a %token list. It may come again, for another mode or another pattern.
void declare_token(Lexer *lexer, DraftId token, Span span);

// Reads what follows the token and its alias: patterns, each with its %until, %push or %pop, and
// action; or those last two alone.
void read_matches(Lexer *lexer, DraftId token, Span span);

// Whether the string at which the lexer stands may be an entry of %token, as in `"${" %push main`.
bool is_at_scanned_string(const Lexer *lexer);

#endif
