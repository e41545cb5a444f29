// Checks a parser's arrays against the plain table, by reading them as the driver does.
#ifndef SLRC_EMIT_AUDIT_H
#define SLRC_EMIT_AUDIT_H

#include "emit/encoding.h"

// Returns NULL, or a sentence about the first fault.
const char *audit_encoding(Arena *arena, const Machine *machine, const Encoding *encoding);

#endif
