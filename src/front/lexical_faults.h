// Says what is wrong with text that makes no lexeme, and what was probably meant.
#ifndef SLRC_FRONT_LEXICAL_FAULTS_H
#define SLRC_FRONT_LEXICAL_FAULTS_H

#include "front/draft.h"
#include "front/scanner.h"

// For one of the scanner's faults, or a tag with no end. Returns the offset from which to go on.
int report_fault(Draft *draft, Lexeme fault);

void report_open_code(Draft *draft, Lexeme opening);
void report_open_comment(Draft *draft, Span span);
void report_open_quote(Draft *draft, Span span);

#endif
