// A place in the text of a pattern, for the files that read it.
#ifndef SLRC_FRONT_PATTERN_READER_H
#define SLRC_FRONT_PATTERN_READER_H

#include "front/pattern_draft.h"

// Sets of the groups 1 to 9 have a bit for each.
typedef unsigned GroupSet;

typedef struct {
    Draft *draft;
    PatternText written;
    const char *next; // in the text, which ends in NUL
    int depth;
    int last_caseless;           // the last code point that stands for both its cases, or 0
    bool is_closer;              // of %until, and so may refer to groups
    bool is_read_again;          // as a %pattern is at each use, after its warnings
    GroupSet referred;           // by the closer
    int group_count;             // so far
    bool spells_carriage_return; // outside brackets, so it takes care of line ends by itself
} PatternReader;

// Skips `text` if it comes next.
bool pattern_accept(PatternReader *reader, const char *text);

// Reads up to `most` digits, and returns -1 if there is none.
int read_pattern_number(PatternReader *reader, int base, int most);

// The text from `from` to the reader's place.
Span pattern_span(const PatternReader *reader, const char *from);

void pattern_error(PatternReader *reader, const char *from, const char *message);

// Counts what a name stands for. Returns false, after an error at `from`, once that is too much.
bool afford_expansion(PatternReader *reader, const char *from, int size);

#endif
