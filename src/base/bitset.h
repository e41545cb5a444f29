// Immutable sets of small integers. Only words with a bit set are stored, and equal sets share
// them, so memory follows what a grammar's sets hold and not states times tokens.
// {1, 3, 130} is two words: bits 1010 at index 0, and bits 100 at index 2.
#ifndef SLRC_BASE_BITSET_H
#define SLRC_BASE_BITSET_H

#include "base/intern.h"

#include <stdbool.h>

enum { WORD_BITS = 64 };

typedef struct {
    uint64_t bits; // never 0
    int64_t index; // the word holds members from index * WORD_BITS on
} BitWord;

// A zeroed BitSet is empty. Two sets from one builder are equal when their `words` are.
typedef struct {
    const BitWord *words; // by rising index
    int count;
} BitSet;

bool bitset_has(BitSet set, int member);
int bitset_size(BitSet set);
bool bitset_equal(BitSet a, BitSet b);
bool bitset_overlaps(BitSet a, BitSet b);
bool bitset_includes(BitSet whole, BitSet part);

// The least member that is `from` or more, or -1.
int bitset_next(BitSet set, int from);

// Visits the members in rising order. `set` is evaluated at every step.
#define BITSET_EACH(member, set)                                                                   \
    for (int member##_place = 0, member = bitset_scan(set, &member##_place, 0); (member) >= 0;     \
         (member) = bitset_scan(set, &member##_place, (member) + 1))

// Gathers one set at a time. Its cost follows the words touched, not the universe.
typedef struct {
    uint64_t *dense;
    bool *is_touched;
    IntVec touched;
    BitWord *packed;
    Interner finished;
} BitSetBuilder;

// For members below `universe`. The finished sets live in `arena`.
BitSetBuilder bitset_builder(Arena *arena, int universe);

void bitset_add(BitSetBuilder *builder, int member);
void bitset_add_all(BitSetBuilder *builder, BitSet set);
void bitset_remove(BitSetBuilder *builder, int member);

// Adds those members of `set` that `other` has gathered so far.
void bitset_add_common(BitSetBuilder *builder, const BitSetBuilder *other, BitSet set);

void bitset_clear(BitSetBuilder *builder);

// Returns what was gathered and leaves the builder empty.
BitSet bitset_finish(BitSetBuilder *builder);

// These need an empty builder, and leave it so.
BitSet bitset_union(BitSetBuilder *builder, BitSet a, BitSet b);
BitSet bitset_intersection(BitSetBuilder *builder, BitSet a, BitSet b);

// `bits` must not be 0.
static inline int lowest_bit(uint64_t bits) {
#ifdef __GNUC__
    return __builtin_ctzll(bits);
#else
    int place = 0;
    while (!(bits >> place & 1))
        place++;
    return place;
#endif
}

// As bitset_next, but looks only from the word at `*place` on, and leaves there where it stopped.
static inline int bitset_scan(BitSet set, int *place, int from) {
    for (; *place < set.count; ++*place) {
        BitWord word = set.words[*place];
        int64_t passed = from - word.index * WORD_BITS;
        if (passed > 0)
            word.bits = passed < WORD_BITS ? word.bits >> passed << passed : 0;
        if (word.bits)
            return (int)word.index * WORD_BITS + lowest_bit(word.bits);
    }
    return -1;
}

#endif
