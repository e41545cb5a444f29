// The switches and slots of the syntax tree.
#ifndef SLRC_CODEGEN_TREE_SLOTS_H
#define SLRC_CODEGEN_TREE_SLOTS_H

#include "codegen/switches.h"

void add_tree_switches(SwitchVec *switches, const Blueprint *blueprint);

extern const Slot tree_slots[];

#endif
