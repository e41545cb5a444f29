// Token patterns: lex-style regular expressions, read into trees that match bytes.
#ifndef SLRC_FRONT_PATTERN_H
#define SLRC_FRONT_PATTERN_H

#include "base/diagnostics.h"
#include "grammar/grammar.h"
#include "grammar/regex.h"

// Reading a pattern, and every walk of its tree, recurses no deeper than its groups nest.
enum { PATTERN_NESTING_LIMIT = 200, PATTERN_COUNT_LIMIT = 1000 };

typedef struct {
    const Regex *regex;          // NULL after an error was reported
    bool spells_carriage_return; // outside brackets, so it takes care of line ends by itself
} ParsedPattern;

ParsedPattern parse_pattern(Arena *arena, const Pattern *pattern, Diagnostics *diagnostics);

#endif
