// The slots that hold the scanner's arrays: what each rule does, its pieces, and the automaton.
#ifndef SLRC_CODEGEN_SCANNER_TABLE_SLOTS_H
#define SLRC_CODEGEN_SCANNER_TABLE_SLOTS_H

#include "codegen/slots.h"

void write_scanner_rules(Output *out, const Blueprint *blueprint);
void write_scanner_pieces(Output *out, const Blueprint *blueprint);
void write_scanner_table(Output *out, const Blueprint *blueprint);

#endif
