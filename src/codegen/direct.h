// The direct back end: each step is a label, and each row and column a switch.
#ifndef SLRC_CODEGEN_DIRECT_H
#define SLRC_CODEGEN_DIRECT_H

#include "codegen/slots.h"

// Returns NULL, or why this machine is too large for it.
const char *direct_size_problem(Arena *arena, const struct Machine *machine);

extern const Slot direct_slots[];

#endif
