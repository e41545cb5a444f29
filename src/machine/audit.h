// Checks a parser's arrays against the plain table, by reading them as the driver does.
#ifndef SLRC_MACHINE_AUDIT_H
#define SLRC_MACHINE_AUDIT_H

#include "machine/encoding.h"

// Returns NULL, or a sentence about the first fault.
const char *audit_encoding(Arena *arena, const Encoding *encoding);

#endif
