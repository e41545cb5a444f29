// Has re2c turn the scanner's rules into C.
#ifndef SLRC_CODEGEN_RE2C_H
#define SLRC_CODEGEN_RE2C_H

#include "scanner/rules.h"

// What the automaton leaves in `yyfound` for a token. Only the parser's has actions.
typedef enum { YIELD_CODES_AND_ACTIONS, YIELD_SYMBOLS } Yield;

// Returns the statements of yymatch in skeletons/scanner_match.m4, or NULL after reporting an
// error. re2c sees nothing that the user wrote: bytes reach it as hex escapes, and actions as
// numbers.
const char *build_scanner_automaton(Arena *arena, const Grammar *grammar, ScanRuleVec rules,
                                    Yield yield, Diagnostics *diagnostics);

#endif
