// Random bit sets against arrays of truth values.
#include "base/bitset.h"
#include "check.h"

enum { UNIVERSE = 5 * WORD_BITS };

typedef struct {
    bool has[UNIVERSE];
    BitSet set;
} Sample;

static Sample random_sample(BitSetBuilder *builder, unsigned *seed) {
    Sample sample = {0};
    int count = random_below(seed, 1 << random_below(seed, 11));
    for (int i = 0; i < count; i++) {
        int member = random_below(seed, UNIVERSE);
        sample.has[member] = random_below(seed, 8) > 0;
        if (sample.has[member])
            bitset_add(builder, member);
        else
            bitset_remove(builder, member);
    }
    sample.set = bitset_finish(builder);
    return sample;
}

static void check_members(const Sample *sample) {
    int size = 0, next = -1;
    for (int member = UNIVERSE - 1; member >= 0; member--) {
        size += sample->has[member];
        next = sample->has[member] ? member : next;
        CHECK(bitset_has(sample->set, member) == sample->has[member]);
        CHECK(bitset_next(sample->set, member) == next);
    }
    CHECK(bitset_size(sample->set) == size);
    int last = -1;
    BITSET_EACH (member, sample->set) {
        CHECK(member > last && sample->has[member]);
        last = member;
        size--;
    }
    CHECK(size == 0);
}

static void check_operations(BitSetBuilder *builder, BitSetBuilder *other, const Sample *a,
                             const Sample *b) {
    Sample either = {.set = bitset_union(builder, a->set, b->set)};
    Sample both = {.set = bitset_intersection(builder, a->set, b->set)};
    bitset_add_all(builder, a->set);
    BITSET_EACH (member, b->set)
        bitset_remove(builder, member);
    Sample only = {.set = bitset_finish(builder)};
    for (int member = 0; member < UNIVERSE; member++) {
        either.has[member] = a->has[member] || b->has[member];
        both.has[member] = a->has[member] && b->has[member];
        only.has[member] = a->has[member] && !b->has[member];
    }
    check_members(&either);
    check_members(&both);
    check_members(&only);
    CHECK(bitset_overlaps(a->set, b->set) == (both.set.count > 0));
    CHECK(bitset_includes(b->set, a->set) == (only.set.count == 0));
    CHECK(bitset_equal(a->set, b->set) == (either.set.words == both.set.words));
    CHECK(bitset_union(builder, both.set, only.set).words == a->set.words);

    bitset_add_all(other, a->set);
    bitset_add_common(builder, other, b->set);
    CHECK(bitset_finish(builder).words == both.set.words);
    bitset_clear(other);
    CHECK(bitset_equal(bitset_union(other, both.set, both.set), both.set));
}

int main(void) {
    Arena arena = {0};
    BitSetBuilder builder = bitset_builder(&arena, UNIVERSE);
    BitSetBuilder other = bitset_builder(&arena, UNIVERSE);
    unsigned seed = 1;
    for (int round = 0; round < 500; round++) {
        Sample a = random_sample(&builder, &seed), b = random_sample(&builder, &seed);
        check_members(&a);
        check_operations(&builder, &other, &a, &b);
    }
    arena_free(&arena);
    return check_status();
}
