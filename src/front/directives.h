// The directives that stand outside a rule.
#ifndef SLRC_FRONT_DIRECTIVES_H
#define SLRC_FRONT_DIRECTIVES_H

#include "front/definitions.h"
#include "front/lexer.h"

typedef struct {
    Lexer *lexer;
    Definitions *definitions;
    Span span; // of the word of the directive being read
    bool has_name_prefix, has_file_prefix;
} DirectiveReader;

// Reads the directive at which the lexer stands. Returns false if the rest of it must be skipped.
bool read_directive(DirectiveReader *reader);

#endif
