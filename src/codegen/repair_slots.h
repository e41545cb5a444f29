// The slots of error repair, and of the phrases that messages name.
#ifndef SLRC_CODEGEN_REPAIR_SLOTS_H
#define SLRC_CODEGEN_REPAIR_SLOTS_H

#include "codegen/switches.h"

void add_repair_switches(SwitchVec *switches, const Blueprint *blueprint);

extern const Slot repair_slots[];

#endif
