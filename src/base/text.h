// Text that grows at its end. Everything slrc writes is built in one of these first.
#ifndef SLRC_BASE_TEXT_H
#define SLRC_BASE_TEXT_H

#include "base/arena.h"

#include <stdarg.h>
#include <stdbool.h>

#ifdef __GNUC__
#define PRINTF_LIKE(format_place, first) __attribute__((format(printf, format_place, first)))
#else
#define PRINTF_LIKE(format_place, first)
#endif

// Set `arena` and leave the rest zero.
typedef struct {
    Arena *arena;
    char *bytes;
    size_t length, capacity;
} Text;

// Makes room for `size` more bytes and a NUL, and returns where they go. The length stays.
char *text_reserve(Text *text, size_t size);

void text_add_bytes(Text *text, const char *bytes, size_t size);
void text_add(Text *text, const char *string);
void text_add_repeated(Text *text, char c, int count);
void text_add_int(Text *text, long number);
void text_printf(Text *text, const char *format, ...) PRINTF_LIKE(2, 3);
void text_vprintf(Text *text, const char *format, va_list arguments) PRINTF_LIKE(2, 0);

static inline void text_add_char(Text *text, char c) {
    if (text->length + 1 >= text->capacity)
        text_reserve(text, 1);
    text->bytes[text->length++] = c;
}

// The text as a C string, good until more is added.
const char *text_string(Text *text);

const char *string_printf(Arena *arena, const char *format, ...) PRINTF_LIKE(2, 3);
bool string_equal(const char *a, const char *b);
bool string_starts_with(const char *string, const char *prefix);
bool string_ends_with(const char *string, const char *suffix);

// Steps over `prefix` if the string at `*cursor` begins with it.
bool string_skip(const char **cursor, const char *prefix);

#endif
