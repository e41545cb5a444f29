// Declares yylex and yyerror where the user has not, and only where that cannot contradict them.
#ifndef SLRC_CODEGEN_PROTOTYPES_H
#define SLRC_CODEGEN_PROTOTYPES_H

#include "codegen/slots.h"

extern const Slot prototype_slots[];

#endif
