// The slots that declare a parser to the rest of the program: names, tokens and types.
#ifndef SLRC_CODEGEN_INTERFACE_SLOTS_H
#define SLRC_CODEGEN_INTERFACE_SLOTS_H

#include "codegen/slots.h"

extern const Slot interface_slots[];

#endif
