// Fills the slots of an expanded skeleton. What goes into a slot is never looked at again.
#ifndef SLRC_CODEGEN_SPLICE_H
#define SLRC_CODEGEN_SPLICE_H

#include "codegen/slots.h"

// What follows the slot `@header@` goes to `header`, which may be NULL if none is wanted.
// Returns false after reporting an error.
bool splice(const char *expanded, const Blueprint *blueprint, Output *parser, Output *header,
            Diagnostics *diagnostics);

#endif
