#include "base/bitset.h"

#include <assert.h>
#include <string.h>

static uint64_t bit_of(int member) {
    return UINT64_C(1) << (member % WORD_BITS);
}

// Sums the bits in pairs, then in fours, then in bytes.
static int count_bits(uint64_t bits) {
    bits -= bits >> 1 & UINT64_C(0x5555555555555555);
    bits = (bits & UINT64_C(0x3333333333333333)) + (bits >> 2 & UINT64_C(0x3333333333333333));
    bits = (bits + (bits >> 4)) & UINT64_C(0x0F0F0F0F0F0F0F0F);
    return (int)(bits * UINT64_C(0x0101010101010101) >> 56);
}

// The place of the first word whose index is `index` or more.
static int find_word(BitSet set, int64_t index) {
    int low = 0, high = set.count;
    while (low < high) {
        int middle = (low + high) / 2;
        if (set.words[middle].index < index)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

static uint64_t bits_at(BitSet set, int64_t index) {
    int place = find_word(set, index);
    return place < set.count && set.words[place].index == index ? set.words[place].bits : 0;
}

bool bitset_has(BitSet set, int member) {
    return (bits_at(set, member / WORD_BITS) & bit_of(member)) != 0;
}

int bitset_size(BitSet set) {
    int size = 0;
    for (int i = 0; i < set.count; i++)
        size += count_bits(set.words[i].bits);
    return size;
}

bool bitset_equal(BitSet a, BitSet b) {
    return a.count == b.count && (a.count == 0 || a.words == b.words ||
                                  !memcmp(a.words, b.words, (size_t)a.count * sizeof(BitWord)));
}

bool bitset_overlaps(BitSet a, BitSet b) {
    BitSet small = a.count < b.count ? a : b, large = a.count < b.count ? b : a;
    for (int i = 0; i < small.count; i++)
        if (small.words[i].bits & bits_at(large, small.words[i].index))
            return true;
    return false;
}

bool bitset_includes(BitSet whole, BitSet part) {
    for (int i = 0; i < part.count; i++)
        if (part.words[i].bits & ~bits_at(whole, part.words[i].index))
            return false;
    return true;
}

int bitset_next(BitSet set, int from) {
    int place = find_word(set, from / WORD_BITS);
    return bitset_scan(set, &place, from);
}

BitSetBuilder bitset_builder(Arena *arena, int universe) {
    int word_count = universe / WORD_BITS + 1;
    return (BitSetBuilder){
        .dense = ARENA_ARRAY(arena, uint64_t, word_count),
        .is_touched = ARENA_ARRAY(arena, bool, word_count),
        .touched = {.items = ARENA_ARRAY(arena, int, word_count), .capacity = word_count},
        .packed = ARENA_ARRAY(arena, BitWord, word_count),
        .finished = {.arena = arena},
    };
}

static void add_bits(BitSetBuilder *builder, int64_t index, uint64_t bits) {
    if (!builder->is_touched[index]) {
        builder->is_touched[index] = true;
        builder->touched.items[builder->touched.count++] = (int)index;
    }
    builder->dense[index] |= bits;
}

void bitset_add(BitSetBuilder *builder, int member) {
    assert(member >= 0 && member / WORD_BITS < builder->touched.capacity);
    add_bits(builder, member / WORD_BITS, bit_of(member));
}

void bitset_add_all(BitSetBuilder *builder, BitSet set) {
    for (int i = 0; i < set.count; i++)
        add_bits(builder, set.words[i].index, set.words[i].bits);
}

void bitset_remove(BitSetBuilder *builder, int member) {
    builder->dense[member / WORD_BITS] &= ~bit_of(member);
}

void bitset_add_common(BitSetBuilder *builder, const BitSetBuilder *other, BitSet set) {
    for (int i = 0; i < set.count; i++) {
        uint64_t common = set.words[i].bits & other->dense[set.words[i].index];
        if (common)
            add_bits(builder, set.words[i].index, common);
    }
}

void bitset_clear(BitSetBuilder *builder) {
    while (builder->touched.count > 0) {
        int index = VEC_POP(&builder->touched);
        builder->dense[index] = 0;
        builder->is_touched[index] = false;
    }
}

BitSet bitset_finish(BitSetBuilder *builder) {
    int count = 0;
    ints_sort(builder->touched.items, builder->touched.count);
    for (int i = 0; i < builder->touched.count; i++) {
        int index = builder->touched.items[i];
        if (builder->dense[index])
            builder->packed[count++] = (BitWord){builder->dense[index], index};
    }
    bitset_clear(builder);
    if (count == 0)
        return (BitSet){0};
    int number = intern(&builder->finished, builder->packed, (size_t)count * sizeof(BitWord));
    return (BitSet){builder->finished.keys.items[number].bytes, count};
}

BitSet bitset_union(BitSetBuilder *builder, BitSet a, BitSet b) {
    assert(builder->touched.count == 0);
    bitset_add_all(builder, a);
    bitset_add_all(builder, b);
    return bitset_finish(builder);
}

BitSet bitset_intersection(BitSetBuilder *builder, BitSet a, BitSet b) {
    assert(builder->touched.count == 0);
    for (int i = 0; i < a.count; i++)
        add_bits(builder, a.words[i].index, a.words[i].bits & bits_at(b, a.words[i].index));
    return bitset_finish(builder);
}
