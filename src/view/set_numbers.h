// Numbers sets of tokens, so that a large one that recurs is written only once.
#ifndef SLRC_VIEW_SET_NUMBERS_H
#define SLRC_VIEW_SET_NUMBERS_H

#include "base/bitset.h"

// Set `words.arena` and leave the rest zero.
typedef struct {
    Interner words;
} SetNumbers;

// Equal sets get the same number, counted from 0, whichever builder made them.
static inline int number_of_set(SetNumbers *numbers, BitSet set) {
    const void *bytes = set.count > 0 ? (const void *)set.words : "";
    return intern(&numbers->words, bytes, (size_t)set.count * sizeof(BitWord));
}

static inline int numbered_set_count(const SetNumbers *numbers) {
    return numbers->words.keys.count;
}

static inline BitSet numbered_set(const SetNumbers *numbers, int number) {
    InternKey key = numbers->words.keys.items[number];
    return (BitSet){key.bytes, (int)(key.size / sizeof(BitWord))};
}

#endif
