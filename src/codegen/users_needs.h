// What the user's C may expect of the parser, as far as its text shows. A file that it includes is
// not read, and so may expect anything.
#ifndef SLRC_CODEGEN_USERS_NEEDS_H
#define SLRC_CODEGEN_USERS_NEEDS_H

#include "grammar/grammar.h"

// Whether the C could name one of the macros and functions that Bison's parsers happen to have.
bool may_use_bisons_helpers(const Grammar *grammar);

// Whether the grammar has tags but no %union, so that its C must supply YYSTYPE.
bool has_users_value_type(const Grammar *grammar);

// Whether values and locations are known to hold only numbers: no pointer, and no C++ object.
bool has_number_values(const Grammar *grammar);

// Whether the parser may include <stdlib.h> in C. Bison's does not, so a program may have given its
// names another meaning; but that of slrc 0.1 does, so a grammar may also count on it.
bool may_include_stdlib(const Grammar *grammar);

#endif
