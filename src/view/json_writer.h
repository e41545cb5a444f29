// Writes JSON values in order, and puts in the commas.
#ifndef SLRC_VIEW_JSON_WRITER_H
#define SLRC_VIEW_JSON_WRITER_H

#include "base/text.h"

// Each of these takes the member's name, or NULL for an element of an array.

void json_open(Text *out, const char *name, char bracket);

// The same, on a new line.
void json_open_line(Text *out, const char *name, char bracket);

void json_close(Text *out, char bracket);

void json_int(Text *out, const char *name, int number);
void json_bool(Text *out, const char *name, bool truth);

// NULL is written as null.
void json_string(Text *out, const char *name, const char *string);
void json_bytes(Text *out, const char *name, const char *bytes, int size);

// The number of a symbol, rule or state, or null for the -1 that means none.
void json_id(Text *out, const char *name, int id);

void json_ints(Text *out, const char *name, const int *numbers, int count);

#endif
