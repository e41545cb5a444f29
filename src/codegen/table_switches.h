// Facts about the tables, for a skeleton's `@if NAME@`. They cannot be m4's switches, since m4 runs
// while the tables are built.
#ifndef SLRC_CODEGEN_TABLE_SWITCHES_H
#define SLRC_CODEGEN_TABLE_SWITCHES_H

#include "codegen/slots.h"

// Returns false if there is no such switch.
bool find_table_switch(const Blueprint *blueprint, const char *name, bool *is_on);

#endif
