// Refuses outputs that would destroy an input, each other, or a file of the user's.
#ifndef SLRC_CLI_OUTPUT_GUARD_H
#define SLRC_CLI_OUTPUT_GUARD_H

#include "cli/output_names.h"

// Returns false after reporting an error.
bool check_outputs(Arena *arena, const Options *options, const Outputs *outputs,
                   Diagnostics *diagnostics);

#endif
