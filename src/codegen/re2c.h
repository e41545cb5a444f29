// Has re2c turn the scanner's rules into C, while slrc goes on working.
#ifndef SLRC_CODEGEN_RE2C_H
#define SLRC_CODEGEN_RE2C_H

#include "base/process.h"
#include "scanner/scanner.h"

// re2c sees nothing that the user wrote: bytes reach it as hex escapes, and actions as numbers.
// re2c_finish must follow.
Process *re2c_start(Arena *arena, const Scanner *scanner);

// Returns the statements of yymatch in skeletons/scanner/match.m4, or NULL after reporting an
// error. `diagnostics` may be NULL.
const char *re2c_finish(Arena *arena, Process *process, Diagnostics *diagnostics);

#endif
