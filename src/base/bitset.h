// Immutable sets of small integers. Only words with a bit set are stored, and equal sets share
// them, so memory follows what a grammar's sets hold and not states times tokens.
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

#define BITSET_EACH(member, set)                                                                   \
    for (int member = bitset_next(set, 0); (member) >= 0; (member) = bitset_next(set, (member) + 1))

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
void bitset_remove_all(BitSetBuilder *builder, BitSet set);

// Returns what was gathered and leaves the builder empty.
BitSet bitset_finish(BitSetBuilder *builder);

// These need an empty builder, and leave it so.
BitSet bitset_union(BitSetBuilder *builder, BitSet a, BitSet b);
BitSet bitset_intersection(BitSetBuilder *builder, BitSet a, BitSet b);
BitSet bitset_difference(BitSetBuilder *builder, BitSet a, BitSet b);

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

#endif
