// Puts a plan of precedence into words, as a fix.
#ifndef SLRC_EXPLAIN_PRECEDENCE_TEXT_H
#define SLRC_EXPLAIN_PRECEDENCE_TEXT_H

#include "explain/precedence.h"

// The plan must settle something.
const char *describe_precedence_fix(Arena *arena, const PrecedencePlan *plan);

#endif
