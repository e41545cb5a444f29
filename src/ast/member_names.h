// Which names can be members of a C structure, whatever headers and language standard it meets.
#ifndef SLRC_AST_MEMBER_NAMES_H
#define SLRC_AST_MEMBER_NAMES_H

#include <stdbool.h>

bool is_c_keyword(const char *name);

// Those of C++ that are not C's too.
bool is_cxx_keyword(const char *name);

// Of the compiler, or of the standard headers that a parser includes.
bool is_common_macro(const char *name);

// By C, or for the parser's own names.
bool is_reserved_name(const char *name);

// Whether it is any of these, so that the member for a kind of that name must end with `_`.
bool needs_underscore(const char *name);

#endif
