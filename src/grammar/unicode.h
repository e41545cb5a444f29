// Unicode's properties and cases. The tables are in bootstrap/unicode.c, which a script writes.
#ifndef SLRC_GRAMMAR_UNICODE_H
#define SLRC_GRAMMAR_UNICODE_H

#include "grammar/regex.h"

typedef struct {
    const char *name;
    const Range *ranges; // tidy
    int range_count;
} UnicodeProperty;

typedef struct {
    int character, folded;
} CaseFolding;

extern const char unicode_version[];

// Each of these ends with a zeroed entry.
extern const UnicodeProperty unicode_properties[];
extern const CaseFolding unicode_case_foldings[];

// Returns NULL for an unknown name.
const UnicodeProperty *find_unicode_property(const char *name);

// Whether the character shows by itself on a terminal. Blanks, controls and marks do not.
bool is_visible_character(int code_point);

// Adds the other cases of the members up to `last`, and leaves the ranges tidy.
void add_other_cases(Arena *arena, RangeVec *ranges, int last);

#endif
