// Asks for the machine and the arrays that suit the user's C and the skeleton.
#ifndef SLRC_CODEGEN_MACHINE_PLAN_H
#define SLRC_CODEGEN_MACHINE_PLAN_H

#include "codegen/slots.h"

// Sets the blueprint's machine, encoding, forks and `unbypassed`.
void plan_machine(Blueprint *blueprint, const Table *table);

#endif
