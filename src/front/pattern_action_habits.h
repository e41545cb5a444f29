// Warns of names that lex offers to actions and the built-in scanner does not, before the C
// compiler finds them undeclared.
#ifndef SLRC_FRONT_PATTERN_ACTION_HABITS_H
#define SLRC_FRONT_PATTERN_ACTION_HABITS_H

#include "base/diagnostics.h"
#include "grammar/grammar.h"

void warn_of_action_habits(const Grammar *grammar, Diagnostics *diagnostics);

#endif
