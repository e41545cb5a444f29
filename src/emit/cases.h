// The cases of the table driver's switch: one for each step that acts without a token.
#ifndef SLRC_EMIT_CASES_H
#define SLRC_EMIT_CASES_H

#include "emit/slots.h"

extern const Slot case_slots[];

#endif
