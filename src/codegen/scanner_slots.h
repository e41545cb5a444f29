// The switches and slots of the built-in scanner.
#ifndef SLRC_CODEGEN_SCANNER_SLOTS_H
#define SLRC_CODEGEN_SCANNER_SLOTS_H

#include "codegen/switches.h"

// Warns of a yylex or yyerror that a parser with a scanner would never call.
void check_replaced_functions(const Grammar *grammar, Diagnostics *diagnostics);

// Names what the scanner has that the parts of 0.1.0 cannot serve; or is NULL.
const char *scanner_feature_since_0_1(const Blueprint *blueprint);

void add_scanner_switches(SwitchVec *switches, const Blueprint *blueprint);

extern const Slot scanner_slots[];

#endif
