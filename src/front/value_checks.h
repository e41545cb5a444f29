// Warns of values that a rule leaves unset, drops, or passes on as another type.
#ifndef SLRC_FRONT_VALUE_CHECKS_H
#define SLRC_FRONT_VALUE_CHECKS_H

#include "front/draft.h"

// Needs references resolved and handlers assigned, and the helpers not yet lowered.
void check_values(Draft *draft);

#endif
