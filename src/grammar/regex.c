#include "grammar/regex.h"

#include "base/utf8.h"

#include <stdlib.h>

Regex *regex_new(Arena *arena, RegexKind kind) {
    Regex *regex = ARENA_NEW(arena, Regex);
    regex->kind = kind;
    return regex;
}

Regex *regex_of_bytes(Arena *arena, RangeVec bytes) {
    Regex *regex = regex_new(arena, REGEX_BYTE);
    regex->bytes = bytes;
    return regex;
}

// Each byte lies between those at its place in `low` and `high`.
static Regex *regex_between(Arena *arena, const char *low, const char *high, int length) {
    Regex *sequence = regex_new(arena, REGEX_SEQUENCE);
    for (int i = 0; i < length; i++) {
        Range *range = ARENA_NEW(arena, Range);
        *range = (Range){(unsigned char)low[i], (unsigned char)high[i]};
        VEC_PUSH(arena, &sequence->parts, regex_of_bytes(arena, (RangeVec){range, 1, 1}));
    }
    return sequence;
}

Regex *regex_of_text(Arena *arena, const char *bytes, int length) {
    return regex_between(arena, bytes, bytes, length);
}

// The longest run from `first` whose encodings are a product of one byte range a place.
static int end_of_block(int first, int last) {
    int last_of_same_length = first < 0x800             ? 0x7FF
                              : first < FIRST_SURROGATE ? FIRST_SURROGATE - 1
                                                        : 0xFFFF;
    if (first <= 0xFFFF)
        last = min_int(last, last_of_same_length);
    int step = 1; // the code points that the trailing bytes with a full range stand for
    while (first % (step * 64) == 0 && first + step * 64 - 1 <= last)
        step *= 64;
    last = min_int(last, first | (step * 64 - 1));
    return (last + 1) / step * step - 1;
}

static void add_encodings(Arena *arena, Regex *choice, int first, int last) {
    while (first <= last) {
        if (is_surrogate(first)) {
            first = LAST_SURROGATE + 1;
            continue;
        }
        int end = end_of_block(first, last);
        Text low = {.arena = arena}, high = {.arena = arena};
        utf8_encode(&low, first);
        utf8_encode(&high, end);
        VEC_PUSH(arena, &choice->parts,
                 regex_between(arena, low.bytes, high.bytes, (int)low.length));
        first = end + 1;
    }
}

Regex *regex_of_characters(Arena *arena, RangeVec code_points) {
    Regex *choice = regex_new(arena, REGEX_CHOICE);
    RangeVec ascii = {0};
    for (int i = 0; i < code_points.count; i++) {
        Range range = code_points.items[i];
        if (range.first <= LAST_ASCII)
            VEC_PUSH(arena, &ascii, (Range){range.first, min_int(range.last, LAST_ASCII)});
        add_encodings(arena, choice, max_int(range.first, LAST_ASCII + 1), range.last);
    }
    if (ascii.count > 0)
        VEC_PUSH(arena, &choice->parts, regex_of_bytes(arena, ascii));
    return choice->parts.count > 0 ? choice : NULL;
}

bool regex_matches_empty(const Regex *regex) {
    if (regex->kind == REGEX_BYTE)
        return false;
    if (regex->kind == REGEX_REPEAT && regex->least == 0)
        return true;
    int empty_parts = 0;
    for (int i = 0; i < regex->parts.count; i++)
        empty_parts += regex_matches_empty(regex->parts.items[i]);
    return regex->kind == REGEX_CHOICE ? empty_parts > 0 : empty_parts == regex->parts.count;
}

static int compare_ranges(const void *a, const void *b) {
    return ((const Range *)a)->first - ((const Range *)b)->first;
}

void ranges_tidy(RangeVec *ranges) {
    if (ranges->count < 2)
        return;
    qsort(ranges->items, (size_t)ranges->count, sizeof(Range), compare_ranges);
    Range *kept = ranges->items;
    for (int i = 1; i < ranges->count; i++) {
        if (ranges->items[i].first <= kept->last + 1)
            kept->last = max_int(kept->last, ranges->items[i].last);
        else
            *++kept = ranges->items[i];
    }
    ranges->count = (int)(kept - ranges->items) + 1;
}

RangeVec ranges_complement(Arena *arena, RangeVec ranges, int last) {
    RangeVec gaps = {0};
    int next = 0;
    for (int i = 0; i < ranges.count; i++) {
        if (ranges.items[i].first > next)
            VEC_PUSH(arena, &gaps, (Range){next, ranges.items[i].first - 1});
        next = ranges.items[i].last + 1;
    }
    if (next <= last)
        VEC_PUSH(arena, &gaps, (Range){next, last});
    return gaps;
}
