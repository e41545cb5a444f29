// What makes a name in C. Only ASCII does, whatever the locale.
#ifndef SLRC_BASE_C_NAME_H
#define SLRC_BASE_C_NAME_H

#include <stdbool.h>

static inline bool is_digit(char c) {
    return c >= '0' && c <= '9';
}

static inline bool is_name_character(char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_' || is_digit(c);
}

// The length of the name that `text` begins with, or 0.
static inline int c_name_length(const char *text) {
    int length = 0;
    while (is_name_character(text[length]))
        length++;
    return is_digit(*text) ? 0 : length;
}

// Whether `text` is a name, or empty.
static inline bool is_c_name_prefix(const char *text) {
    return text[c_name_length(text)] == '\0';
}

static inline bool is_c_name(const char *text) {
    return *text && is_c_name_prefix(text);
}

#endif
