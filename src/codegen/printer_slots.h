// The slots around the cases of %printer in a trace.
#ifndef SLRC_CODEGEN_PRINTER_SLOTS_H
#define SLRC_CODEGEN_PRINTER_SLOTS_H

#include "codegen/slots.h"

extern const Slot printer_slots[];

#endif
