// The slots that hold a parser's arrays and their sizes.
#ifndef SLRC_CODEGEN_TABLE_SLOTS_H
#define SLRC_CODEGEN_TABLE_SLOTS_H

#include "codegen/slots.h"

extern const Slot table_slots[];

#endif
