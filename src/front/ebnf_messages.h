// What the reader of EBNF says of lexemes that do not fit, or that could mean two things.
#ifndef SLRC_FRONT_EBNF_MESSAGES_H
#define SLRC_FRONT_EBNF_MESSAGES_H

#include "front/ebnf_lexer.h"

// `opening` is the bracket that is still open there, or NULL.
void report_misfit(const Draft *draft, const EbnfLexeme *lexeme, const EbnfLexeme *opening);

void report_exception(const Draft *draft, Span span);
void report_doubtful_lexemes(const Draft *draft, EbnfLexemeVec lexemes);

// Whether another dialect's repetition begins here, which would be misread as one of these three's.
bool is_foreign_suffix(const EbnfLexeme *lexeme);

#endif
