// UTF-8 without the locale.
#ifndef SLRC_BASE_UTF8_H
#define SLRC_BASE_UTF8_H

#include "base/text.h"

enum { UTF8_INVALID = -1, UTF8_REPLACEMENT = 0xFFFD, UTF8_LAST_CODE_POINT = 0x10FFFF };

// Reads one character of `size` > 0 bytes and returns how many it takes. A byte that starts no
// valid sequence takes one, and gives UTF8_INVALID.
size_t utf8_decode(const char *bytes, size_t size, int *code_point);

void utf8_encode(Text *text, int code_point);

static inline bool utf8_is_continuation(char byte) {
    return (byte & 0xC0) == 0x80;
}

// The columns that the bytes fill on a terminal: two for wide characters, none for combining ones.
int utf8_width(const char *bytes, size_t size);
int string_width(const char *string);

// Writes a horizontal line, so many columns long.
void text_add_dashes(Text *text, int width);

#endif
