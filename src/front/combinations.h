// Settings that follow from others, and those that cannot go together.
#ifndef SLRC_FRONT_COMBINATIONS_H
#define SLRC_FRONT_COMBINATIONS_H

#include "front/definitions.h"

// Follows apply_definitions.
void combine_settings(Draft *draft, const Definitions *definitions);

#endif
