// The sections of a .y file: declarations, rules and the epilogue.
#ifndef SLRC_FRONT_YACC_FILE_H
#define SLRC_FRONT_YACC_FILE_H

#include "front/definitions.h"

void read_yacc_file(Draft *draft, Definitions *definitions);

#endif
