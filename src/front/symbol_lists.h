// The directives that go on with a list of symbols. Each is called after the directive's word,
// and returns false after a syntax error.
#ifndef SLRC_FRONT_SYMBOL_LISTS_H
#define SLRC_FRONT_SYMBOL_LISTS_H

#include "front/lexer.h"

bool read_tokens(Lexer *lexer);
bool read_nonterminals(Lexer *lexer);
bool read_types(Lexer *lexer);
bool read_precedence(Lexer *lexer, Assoc assoc);
bool read_handler(Lexer *lexer, HandlerKind kind);
bool read_start(Lexer *lexer);

#endif
