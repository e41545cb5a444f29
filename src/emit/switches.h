// The facts about a parser that a skeleton can ask for, such as HAS_LOCATIONS.
#ifndef SLRC_EMIT_SWITCHES_H
#define SLRC_EMIT_SWITCHES_H

#include "emit/slots.h"

typedef struct {
    const char *name;
    bool is_on;
} Switch;

// The list ends with one that has no name.
const Switch *list_switches(const Blueprint *blueprint);

#endif
