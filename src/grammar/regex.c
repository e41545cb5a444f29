#include "grammar/regex.h"

#include "base/intern.h"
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

Regex *regex_of_text(Arena *arena, const char *bytes, int length) {
    Regex *sequence = regex_new(arena, REGEX_SEQUENCE);
    for (int i = 0; i < length; i++) {
        Range *range = ARENA_NEW(arena, Range);
        *range = (Range){(unsigned char)bytes[i], (unsigned char)bytes[i]};
        VEC_PUSH(arena, &sequence->parts, regex_of_bytes(arena, (RangeVec){range, 1, 1}));
    }
    return sequence;
}

// A set of characters is spelt as a trie of bytes whose equal subtries are one, so that \p{L}
// begins with some thirty alternatives and not some eight hundred. [à-ÿĠ-Ŀ] is
// [\xc3\xc4][\xa0-\xbf].
typedef struct {
    Arena *arena;
    RangeVec characters; // those whose length in UTF-8 is being spelt
    Interner shapes;     // of the subtries: by next byte, the subtrie that follows
    VEC(const Regex *) subtries;
} Speller;

enum { NO_SUBTRIE = -1, LEAF = -2, TRAILING_BYTES = 64, FIRST_TRAILING_BYTE = 0x80 };

static void add_byte(Arena *arena, RangeVec *bytes, int byte) {
    if (bytes->count > 0 && VEC_LAST(bytes).last + 1 == byte)
        VEC_LAST(bytes).last = byte;
    else
        VEC_PUSH(arena, bytes, (Range){byte, byte});
}

// Adds an alternative for each subtrie that `next` has, and empties `next`.
static void add_alternatives(Speller *speller, Regex *choice, int *next, int first_byte) {
    for (int i = 0; i < TRAILING_BYTES; i++) {
        int subtrie = next[i];
        if (subtrie == NO_SUBTRIE)
            continue;
        RangeVec bytes = {0};
        for (int k = i; k < TRAILING_BYTES; k++) {
            if (next[k] == subtrie) {
                add_byte(speller->arena, &bytes, first_byte + k);
                next[k] = NO_SUBTRIE;
            }
        }
        Regex *sequence = regex_new(speller->arena, REGEX_SEQUENCE);
        VEC_PUSH(speller->arena, &sequence->parts, regex_of_bytes(speller->arena, bytes));
        if (subtrie != LEAF)
            VEC_PUSH(speller->arena, &sequence->parts, speller->subtries.items[subtrie]);
        VEC_PUSH(speller->arena, &choice->parts, sequence);
    }
}

static int subtrie_for(Speller *speller, int first, int size);

// Cuts the code points from `first` on into 64 blocks of `size`, and finds the subtrie of each.
static void find_subtries(Speller *speller, int first, int size, int *next) {
    bool is_full =
        ranges_cover(speller->characters, first, first + TRAILING_BYTES * size - 1) == COVERS_ALL;
    for (int i = 0; i < TRAILING_BYTES; i++)
        next[i] = is_full && i > 0 ? next[0] : subtrie_for(speller, first + i * size, size);
}

static int subtrie_for(Speller *speller, int first, int size) {
    if (ranges_cover(speller->characters, first, first + size - 1) == COVERS_NONE)
        return NO_SUBTRIE;
    if (size == 1)
        return LEAF;
    int next[TRAILING_BYTES];
    find_subtries(speller, first, size / TRAILING_BYTES, next);
    int subtrie = intern(&speller->shapes, next, sizeof next);
    if (subtrie == speller->subtries.count) {
        Regex *choice = regex_new(speller->arena, REGEX_CHOICE);
        add_alternatives(speller, choice, next, FIRST_TRAILING_BYTE);
        VEC_PUSH(speller->shapes.arena, &speller->subtries, choice);
    }
    return subtrie;
}

static RangeVec ranges_within(Arena *arena, RangeVec ranges, Range bounds) {
    RangeVec within = {0};
    for (int i = 0; i < ranges.count; i++) {
        Range range = {max_int(ranges.items[i].first, bounds.first),
                       min_int(ranges.items[i].last, bounds.last)};
        if (range.first <= range.last)
            VEC_PUSH(arena, &within, range);
    }
    return within;
}

const Regex *regex_of_characters(Arena *arena, RangeVec code_points) {
    static const struct {
        Range code_points;
        int lead_mark, per_lead_byte;
    } lengths[] = {{{0x80, 0x7FF}, 0xC0, 1 << 6},
                   {{0x800, FIRST_SURROGATE - 1}, 0xE0, 1 << 12},
                   {{LAST_SURROGATE + 1, 0xFFFF}, 0xE0, 1 << 12},
                   {{0x10000, UTF8_LAST_CODE_POINT}, 0xF0, 1 << 18}};
    RangeVec ascii = ranges_within(arena, code_points, (Range){0, LAST_ASCII});
    if (ranges_cover(code_points, LAST_ASCII + 1, UTF8_LAST_CODE_POINT) == COVERS_NONE)
        return ascii.count > 0 ? regex_of_bytes(arena, ascii) : NULL;
    Regex *choice = regex_new(arena, REGEX_CHOICE);
    if (ascii.count > 0)
        VEC_PUSH(arena, &choice->parts, regex_of_bytes(arena, ascii));
    Arena scratch = {0};
    Speller speller = {.arena = arena, .shapes.arena = &scratch};
    for (int i = 0; i < COUNT_OF(lengths); i++) {
        int next[TRAILING_BYTES];
        speller.characters = ranges_within(&scratch, code_points, lengths[i].code_points);
        find_subtries(&speller, 0, lengths[i].per_lead_byte, next);
        add_alternatives(&speller, choice, next, lengths[i].lead_mark);
    }
    arena_free(&scratch);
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

static const Regex *bytes_without(Arena *arena, RangeVec bytes, int byte) {
    RangeVec others = ranges_complement(arena, bytes, LAST_BYTE);
    VEC_PUSH(arena, &others, (Range){byte, byte});
    ranges_tidy(&others);
    bytes = ranges_complement(arena, others, LAST_BYTE);
    return bytes.count > 0 ? regex_of_bytes(arena, bytes) : NULL;
}

const Regex *regex_without_lone(Arena *arena, const Regex *regex, int byte) {
    if (regex->kind == REGEX_BYTE)
        return bytes_without(arena, regex->bytes, byte);
    int solid_count = 0;
    for (int i = 0; regex->kind == REGEX_SEQUENCE && i < regex->parts.count; i++)
        solid_count += !regex_matches_empty(regex->parts.items[i]);
    Regex *rest = regex_new(arena, regex->kind);
    rest->least = regex->least;
    rest->most = regex->most;
    for (int i = 0; i < regex->parts.count; i++) {
        const Regex *part = regex->parts.items[i];
        if (solid_count == 0 || (solid_count == 1 && !regex_matches_empty(part)))
            part = regex_without_lone(arena, part, byte);
        if (part)
            VEC_PUSH(arena, &rest->parts, part);
        else if (regex->kind == REGEX_REPEAT && regex->least == 0)
            return regex_new(arena, REGEX_SEQUENCE);
        else if (regex->kind != REGEX_CHOICE)
            return NULL;
    }
    return rest->parts.count > 0 || regex->kind == REGEX_SEQUENCE ? rest : NULL;
}

static bool matches_lone(const Regex *regex, int byte) {
    if (regex->kind == REGEX_BYTE)
        return ranges_cover(regex->bytes, byte, byte) == COVERS_ALL;
    for (int i = 0; regex->kind == REGEX_CHOICE && i < regex->parts.count; i++)
        if (matches_lone(regex->parts.items[i], byte))
            return true;
    return false;
}

static bool takes_rest_of_line(const Regex *regex) {
    if (regex->kind != REGEX_REPEAT || regex->most != UNBOUNDED)
        return false;
    const Regex *character = regex->parts.items[0];
    return matches_lone(character, 'a') && matches_lone(character, '\r') &&
           !matches_lone(character, '\n');
}

const Regex *regex_stopping_at_return(Arena *arena, const Regex *regex) {
    if (regex->kind == REGEX_BYTE)
        return regex;
    Regex *stopping = regex_new(arena, regex->kind);
    stopping->least = regex->least;
    stopping->most = regex->most;
    for (int i = 0; i < regex->parts.count; i++) {
        const Regex *part = regex->parts.items[i];
        if (takes_rest_of_line(regex))
            part = regex_without_lone(arena, part, '\r');
        else if (regex->kind != REGEX_SEQUENCE || i == regex->parts.count - 1)
            part = regex_stopping_at_return(arena, part);
        VEC_PUSH(arena, &stopping->parts, part);
    }
    return stopping;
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

Coverage ranges_cover(RangeVec ranges, int first, int last) {
    int low = 0, high = ranges.count;
    while (low < high) {
        int middle = low + (high - low) / 2;
        if (ranges.items[middle].last < first)
            low = middle + 1;
        else
            high = middle;
    }
    if (low == ranges.count || ranges.items[low].first > last)
        return COVERS_NONE;
    Range range = ranges.items[low];
    return range.first <= first && range.last >= last ? COVERS_ALL : COVERS_SOME;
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
