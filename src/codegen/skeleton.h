// Has m4 expand a skeleton. It sees only the skeleton and its switches, never the user's text.
#ifndef SLRC_CODEGEN_SKELETON_H
#define SLRC_CODEGEN_SKELETON_H

#include "codegen/m4.h"
#include "codegen/slots.h"

// Starts m4 on the text, with each `@include NAME@` line replaced by skeletons/NAME.m4,
// and each `@include NAME if SWITCH@` or `… if !SWITCH@` by that or by nothing.
// It needs only the blueprint's grammar and options, and sets `has_0_1_driver`.
// m4_finish gives C with slots in it.
M4Run *expansion_start(Blueprint *blueprint, const char *skeleton);

#endif
