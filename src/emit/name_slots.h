// The slots that name symbols: as constants, and as text for messages and traces.
#ifndef SLRC_EMIT_NAME_SLOTS_H
#define SLRC_EMIT_NAME_SLOTS_H

#include "emit/slots.h"

extern const Slot name_slots[];

#endif
