// Regular expressions over bytes, and sets of characters spelled as such in UTF-8.
#ifndef SLRC_GRAMMAR_REGEX_H
#define SLRC_GRAMMAR_REGEX_H

#include "base/vec.h"

#include <stdbool.h>

enum { UNBOUNDED = -1, LAST_ASCII = 0x7F, LAST_BYTE = 0xFF };
enum { FIRST_SURROGATE = 0xD800, LAST_SURROGATE = 0xDFFF };

// Such a code point is no character, and has no UTF-8.
static inline bool is_surrogate(int code_point) {
    return code_point >= FIRST_SURROGATE && code_point <= LAST_SURROGATE;
}

// Of bytes or of code points, both ends included.
typedef struct {
    int first, last;
} Range;

typedef VEC(Range) RangeVec;

typedef enum { REGEX_BYTE, REGEX_SEQUENCE, REGEX_CHOICE, REGEX_REPEAT } RegexKind;

typedef struct Regex Regex;

struct Regex {
    RegexKind kind;
    RangeVec bytes;           // REGEX_BYTE matches any one of these; they rise and do not touch
    VEC(const Regex *) parts; // REGEX_REPEAT has one; an empty sequence matches the empty string
    int least, most;          // for REGEX_REPEAT; `most` may be UNBOUNDED
};

Regex *regex_new(Arena *arena, RegexKind kind);
Regex *regex_of_text(Arena *arena, const char *bytes, int length);

// These two take tidy ranges. The second returns NULL if they hold no character.
Regex *regex_of_bytes(Arena *arena, RangeVec bytes);
const Regex *regex_of_characters(Arena *arena, RangeVec code_points);

bool regex_matches_empty(const Regex *regex);

// The same, but that `byte` cannot stand alone: /\s+|\\\n/ keeps only its second '\n'. Returns NULL
// if nothing is left.
const Regex *regex_without_lone(Arena *arena, const Regex *regex, int byte);

// The same, but that a repetition at its end which stops at a LF stops at a CR too, as /#.*/
// should.
const Regex *regex_stopping_at_return(Arena *arena, const Regex *regex);

// Makes the ranges rise, and joins those that touch.
void ranges_tidy(RangeVec *ranges);

typedef enum { COVERS_NONE, COVERS_SOME, COVERS_ALL } Coverage;

// How much of what lies from `first` to `last` the tidy `ranges` hold.
Coverage ranges_cover(RangeVec ranges, int first, int last);

// What lies from 0 to `last` and outside the tidy `ranges`.
RangeVec ranges_complement(Arena *arena, RangeVec ranges, int last);

#endif
