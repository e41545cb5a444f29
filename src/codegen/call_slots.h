// The slots that hold the parameters and arguments of yyparse, yylex and yyerror.
#ifndef SLRC_CODEGEN_CALL_SLOTS_H
#define SLRC_CODEGEN_CALL_SLOTS_H

#include "codegen/slots.h"

// The parameters that the parser calls the two with.
void write_lex_parameters(Output *out, const Blueprint *blueprint);
void write_error_parameters(Output *out, const Blueprint *blueprint);

extern const Slot call_slots[];

#endif
