// Turns groups and repetitions into plain rules, and gives them their values (doc/grammar.md).
// With H for the helper, and x for each of its alternatives:
//
//     (x)               H → x
//     x?                H → ε | x
//     x*                H → ε | H x
//     x+                H → x | H x
//     separated(x, s)   H → x | H s x
//
// Left recursion lets an LR parser reduce each element as it comes, in constant stack.
#ifndef SLRC_FRONT_LOWERING_H
#define SLRC_FRONT_LOWERING_H

#include "front/draft.h"

// A helper without actions takes the type of the value that it passes on.
void infer_helper_types(Draft *draft);

// Likewise its %destructor and %printer, in place of those that its type gave it.
void inherit_helper_handlers(Draft *draft);

// Adds the helpers' rules after the user's. Their actions are composed in assembly.
void lower_helpers(Draft *draft);

#endif
