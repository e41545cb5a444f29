// Finds from the automaton which rules get in each other's way.
#ifndef SLRC_SCANNER_RIVALS_H
#define SLRC_SCANNER_RIVALS_H

#include "scanner/scanner.h"

// Sets `needs_word_end`, `has_rival` and `can_be_stopped`.
void mark_rivals(Arena *arena, Scanner *scanner);

// Reports each pattern that can never win.
void report_shadowed_patterns(Arena *arena, const Scanner *scanner, Diagnostics *diagnostics);

#endif
