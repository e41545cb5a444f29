// What a run prints in place of writing a parser: --show, --sentences and --try.
#ifndef SLRC_CLI_INSPECT_H
#define SLRC_CLI_INSPECT_H

#include "cli/run.h"

// Returns false after reporting an error, or text that the grammar rejects.
bool inspect(const Run *run);

#endif
