// The parts of a pattern that match one character: itself, an escape, `.` or a class in brackets.
#ifndef SLRC_FRONT_PATTERN_CLASS_H
#define SLRC_FRONT_PATTERN_CLASS_H

#include "front/pattern.h"

typedef struct {
    Arena *arena;
    Diagnostics *diagnostics;
    const Pattern *pattern;
    const char *next; // in the pattern's text, which ends in NUL
    int depth;
    bool ignores_case, spells_carriage_return;
} PatternReader;

// Skips `text` if it comes next.
bool pattern_accept(PatternReader *reader, const char *text);

// Reports an error at the text from `from` to the reader's place.
void pattern_error(PatternReader *reader, const char *from, const char *message);

// Reads up to `most` digits, and returns -1 if there is none.
int read_pattern_number(PatternReader *reader, int base, int most);

// Returns NULL after reporting an error.
const Regex *read_pattern_character(PatternReader *reader);

#endif
