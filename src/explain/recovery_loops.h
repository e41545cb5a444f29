// Warns of `error` rules with which the parser can recover for ever, and never take a token.
#ifndef SLRC_EXPLAIN_RECOVERY_LOOPS_H
#define SLRC_EXPLAIN_RECOVERY_LOOPS_H

#include "base/diagnostics.h"
#include "lr/table.h"

void warn_of_recovery_loops(const Table *table, Diagnostics *diagnostics);

#endif
