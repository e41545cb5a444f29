// The slots of a grammar with several start symbols.
#ifndef SLRC_CODEGEN_ENTRY_SLOTS_H
#define SLRC_CODEGEN_ENTRY_SLOTS_H

#include "codegen/slots.h"

extern const Slot entry_slots[];

#endif
