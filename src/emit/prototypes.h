// Declares yylex and yyerror where the user has not, and only where that cannot contradict them.
#ifndef SLRC_EMIT_PROTOTYPES_H
#define SLRC_EMIT_PROTOTYPES_H

#include "emit/slots.h"

extern const Slot prototype_slots[];

#endif
