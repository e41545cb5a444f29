// Reads the text of a pattern: a lex-style regular expression.
#ifndef SLRC_FRONT_PATTERN_H
#define SLRC_FRONT_PATTERN_H

#include "front/pattern_draft.h"

// Reading a pattern, and every walk of its tree, recurses no deeper than its groups nest.
enum { PATTERN_NESTING_LIMIT = 200, PATTERN_COUNT_LIMIT = 1000 };

// Gives a written pattern its branches, or reports an error and leaves it none.
void parse_pattern(Draft *draft, Pattern *pattern);

// Reports the faults of a %pattern, once for all its uses.
void check_named_pattern(Draft *draft, NamedPattern *named);

#endif
