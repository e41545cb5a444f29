// The cases of the table driver's switch: one for each step that acts without a token.
#ifndef SLRC_CODEGEN_CASES_H
#define SLRC_CODEGEN_CASES_H

#include "codegen/slots.h"

// Whether the cases hold only the actions, and share the rest of a reduction.
bool has_many_rules(const struct Machine *machine);

extern const Slot case_slots[];

#endif
