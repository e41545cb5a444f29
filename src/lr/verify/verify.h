// Checks a table against its grammar, by code that shares nothing with the construction.
#ifndef SLRC_LR_VERIFY_VERIFY_H
#define SLRC_LR_VERIFY_VERIFY_H

#include "lr/table.h"

// Returns NULL, or a sentence about the first fault.
const char *verify_table(Arena *arena, const Table *table);

#endif
