// The switches and slots of the built-in scanner.
#ifndef SLRC_CODEGEN_SCANNER_SLOTS_H
#define SLRC_CODEGEN_SCANNER_SLOTS_H

#include "codegen/re2c.h"
#include "codegen/switches.h"

typedef struct Language {
    const char *automaton; // NULL without patterns
    bool folds_line_ends;
} Language;

// Checks the patterns and runs re2c, if there are any. Returns NULL after reporting an error.
const Language *prepare_language(Arena *arena, const Grammar *grammar, Yield yield,
                                 Diagnostics *diagnostics);

void add_scanner_switches(SwitchVec *switches, const Blueprint *blueprint);

extern const Slot scanner_slots[];

#endif
