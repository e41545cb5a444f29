// What the C of a pattern's action may do to the scan, as far as its words tell.
#ifndef SLRC_FRONT_PATTERN_ACTIONS_H
#define SLRC_FRONT_PATTERN_ACTIONS_H

#include "grammar/grammar.h"

// Sets each pattern's `may_return` and `may_steer`, and what the lexicon says of actions.
void study_pattern_actions(Arena *scratch, Grammar *grammar);

#endif
