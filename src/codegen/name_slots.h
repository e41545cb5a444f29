// The slots that name symbols: as constants, and as text for messages and traces.
#ifndef SLRC_CODEGEN_NAME_SLOTS_H
#define SLRC_CODEGEN_NAME_SLOTS_H

#include "codegen/slots.h"

extern const Slot name_slots[];

#endif
