// The actions of the rules that slrc makes: those of helpers, and those with helpers inlined.
#ifndef SLRC_GRAMMAR_ACTIONS_H
#define SLRC_GRAMMAR_ACTIONS_H

#include "grammar/grammar.h"

// One action that does what reducing each written rule in `inlining` would have done, innermost
// first. It is absent if that is no more than a rule does without one.
Code compose_action(Arena *arena, const Grammar *grammar, const Inlining *inlining);

// The mid-rule action at `position` in the written rule, for a stack that holds what was inlined
// before it. None of that may have an action of the user's.
Code compose_midrule_action(Arena *arena, const Grammar *grammar, const Inlining *inlining,
                            int position);

#endif
