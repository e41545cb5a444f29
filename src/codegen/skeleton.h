// Has m4 expand a skeleton. It sees only the skeleton and its switches, never the user's text.
#ifndef SLRC_CODEGEN_SKELETON_H
#define SLRC_CODEGEN_SKELETON_H

#include "codegen/slots.h"

typedef struct Expansion Expansion;

// Starts m4 on the text, with each `@include NAME@` line replaced by skeletons/NAME.m4,
// and each `@include NAME if SWITCH@` or `… if !SWITCH@` by that or by nothing.
// It needs only the blueprint's grammar and options. expansion_finish must follow.
Expansion *expansion_start(const Blueprint *blueprint, const char *skeleton);

// Returns C with slots in it, or NULL after reporting an error. `diagnostics` may be NULL.
const char *expansion_finish(Expansion *expansion, Diagnostics *diagnostics);

#endif
