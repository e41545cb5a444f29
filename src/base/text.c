#include "base/text.h"

#include <stdint.h>
#include <stdio.h>
#include <string.h>

char *text_reserve(Text *text, size_t size) {
    if (text->length + size >= text->capacity) {
        size_t capacity = text->capacity * 2 + size + 32;
        text->bytes = arena_grow(text->arena, text->bytes, text->capacity, capacity);
        text->capacity = capacity;
    }
    return text->bytes + text->length;
}

void text_add_bytes(Text *text, const char *bytes, size_t size) {
    if (size > 0)
        memcpy(text_reserve(text, size), bytes, size);
    text->length += size;
}

void text_add(Text *text, const char *string) {
    text_add_bytes(text, string, strlen(string));
}

void text_add_repeated(Text *text, char c, int count) {
    if (count <= 0)
        return;
    memset(text_reserve(text, (size_t)count), c, (size_t)count);
    text->length += (size_t)count;
}

// Counts digits by comparing and writes them in pairs, since tables make this the hottest loop.
void text_add_int(Text *text, long number) {
    static const char pairs[] = "00010203040506070809101112131415161718192021222324"
                                "25262728293031323334353637383940414243444546474849"
                                "50515253545556575859606162636465666768697071727374"
                                "75767778798081828384858687888990919293949596979899";
    if (number < 0)
        text_add_char(text, '-');
    uint64_t magnitude = number < 0 ? 0 - (uint64_t)number : (uint64_t)number;
    size_t size = 1;
    for (uint64_t power = 10; power <= magnitude; power *= 10)
        size++;
    char *digits = text_reserve(text, size);
    text->length += size;
    for (; size >= 2; size -= 2, magnitude /= 100)
        memcpy(digits + size - 2, pairs + magnitude % 100 * 2, 2);
    if (size == 1)
        *digits = (char)('0' + magnitude);
}

void text_vprintf(Text *text, const char *format, va_list arguments) {
    va_list retry;
    va_copy(retry, arguments);
    char *end = text_reserve(text, 0);
    size_t room = text->capacity - text->length;
    int size = vsnprintf(end, room, format, arguments);
    if (size < 0)
        out_of_memory();
    if ((size_t)size >= room)
        vsnprintf(text_reserve(text, (size_t)size), (size_t)size + 1, format, retry);
    text->length += (size_t)size;
    va_end(retry);
}

void text_printf(Text *text, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    text_vprintf(text, format, arguments);
    va_end(arguments);
}

const char *text_string(Text *text) {
    *text_reserve(text, 0) = '\0';
    return text->bytes;
}

const char *string_printf(Arena *arena, const char *format, ...) {
    Text text = {.arena = arena};
    va_list arguments;
    va_start(arguments, format);
    text_vprintf(&text, format, arguments);
    va_end(arguments);
    return text_string(&text);
}

bool string_equal(const char *a, const char *b) {
    return strcmp(a, b) == 0;
}

bool string_starts_with(const char *string, const char *prefix) {
    return strncmp(string, prefix, strlen(prefix)) == 0;
}

bool string_skip(const char **cursor, const char *prefix) {
    bool is_there = string_starts_with(*cursor, prefix);
    *cursor += is_there ? strlen(prefix) : 0;
    return is_there;
}

bool string_ends_with(const char *string, const char *suffix) {
    size_t length = strlen(string), suffix_length = strlen(suffix);
    return length >= suffix_length && string_equal(string + length - suffix_length, suffix);
}
