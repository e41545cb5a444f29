// Runs GNU m4 on a text, while slrc goes on working.
#ifndef SLRC_CODEGEN_M4_H
#define SLRC_CODEGEN_M4_H

#include "base/diagnostics.h"

typedef struct M4Run M4Run;

// The built-in macros begin with `m4_`. m4_finish must follow.
M4Run *m4_start(Text input, bool is_users_skeleton);

// Returns the expansion, or NULL after reporting an error. `diagnostics` may be NULL.
const char *m4_finish(M4Run *run, Diagnostics *diagnostics);

#endif
