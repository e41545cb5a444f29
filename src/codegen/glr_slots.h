// What the parts in skeletons/glr need to know of a grammar.
#ifndef SLRC_CODEGEN_GLR_SLOTS_H
#define SLRC_CODEGEN_GLR_SLOTS_H

#include "codegen/switches.h"

void add_glr_switches(SwitchVec *switches, const Blueprint *blueprint);

extern const Slot glr_slots[];
extern const Slot glr_table_slots[]; // those that depend on whether unit rules are bypassed

#endif
