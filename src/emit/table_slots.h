// The slots that hold a parser's arrays and their sizes.
#ifndef SLRC_EMIT_TABLE_SLOTS_H
#define SLRC_EMIT_TABLE_SLOTS_H

#include "emit/slots.h"

extern const Slot table_slots[];

#endif
