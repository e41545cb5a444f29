// The facts about a parser that a skeleton can ask for, such as HAS_LOCATIONS.
#ifndef SLRC_CODEGEN_SWITCHES_H
#define SLRC_CODEGEN_SWITCHES_H

#include "codegen/slots.h"

typedef struct {
    const char *name;
    bool is_on;
} Switch;

typedef VEC(Switch) SwitchVec;

void add_switch(SwitchVec *switches, const Blueprint *blueprint, const char *name, bool is_on);

// The list ends with one that has no name.
const Switch *list_switches(const Blueprint *blueprint);

#endif
