// The direct back end: each step is a label, and each row and column a switch.
#ifndef SLRC_CODEGEN_DIRECT_H
#define SLRC_CODEGEN_DIRECT_H

#include "codegen/slots.h"

// Whether the parser is a direct one that leaves some steps to the tables.
bool has_cold_steps(const Blueprint *blueprint);

// Returns NULL, or why the machine is too large for the skeleton.
const char *direct_size_problem(const Blueprint *blueprint);

extern const Slot direct_slots[];

#endif
