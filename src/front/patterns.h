// Makes the grammar's patterns of what its directives said, in two steps.
#ifndef SLRC_FRONT_PATTERNS_H
#define SLRC_FRONT_PATTERNS_H

#include "front/draft.h"

// Once the file is read: parses the patterns. After it the grammar has some if it has a scanner.
void parse_patterns(Draft *draft);

// Once the grammar is assembled: adds the patterns that its literals imply, and orders them all.
void complete_patterns(Draft *draft);

#endif
