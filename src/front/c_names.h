// Names in C, and warnings for those of a grammar that the C compiler will reject.
#ifndef SLRC_FRONT_C_NAMES_H
#define SLRC_FRONT_C_NAMES_H

#include "front/draft.h"

// The length of the identifier that `text` begins with, or 0.
int c_name_length(const char *text);

// Whether `text` is an identifier, or empty.
bool is_c_name_prefix(const char *text);

// Needs the grammar assembled.
void check_c_names(const Draft *draft);

#endif
