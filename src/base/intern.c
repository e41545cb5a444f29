#include "base/intern.h"

#include <string.h>

enum { FIRST_SLOT_COUNT = 64 };

static uint64_t mix(uint64_t hash, uint64_t word) {
    hash = (hash ^ word) * UINT64_C(0x9E3779B97F4A7C15);
    return hash ^ (hash >> 32);
}

static uint32_t hash_bytes(const unsigned char *bytes, size_t size) {
    uint64_t hash = size, word;
    size_t at = 0;
    for (; at + sizeof word <= size; at += sizeof word) {
        memcpy(&word, bytes + at, sizeof word);
        hash = mix(hash, word);
    }
    for (word = 0; at < size; at++)
        word = word << 8 | bytes[at];
    return (uint32_t)mix(hash, word);
}

// Linear probing. At most half of the slots are taken, so the search meets an empty one.
static int *find_slot(const Interner *interner, InternKey key) {
    for (uint32_t at = key.hash;; at++) {
        int *slot = &interner->slots[at & (interner->slot_count - 1)];
        if (*slot == 0)
            return slot;
        const InternKey *held = &interner->keys.items[*slot - 1];
        if (held->hash == key.hash && held->size == key.size &&
            (key.size == 0 || memcmp(held->bytes, key.bytes, key.size) == 0))
            return slot;
    }
}

static void double_slots(Interner *interner) {
    interner->slot_count = interner->slot_count ? interner->slot_count * 2 : FIRST_SLOT_COUNT;
    interner->slots = ARENA_ARRAY(interner->arena, int, interner->slot_count);
    for (int number = 0; number < interner->keys.count; number++)
        *find_slot(interner, interner->keys.items[number]) = number + 1;
}

int intern(Interner *interner, const void *bytes, size_t size) {
    if ((uint32_t)interner->keys.count >= interner->slot_count / 2)
        double_slots(interner);
    InternKey key = {bytes, (uint32_t)size, hash_bytes(bytes, size)};
    int *slot = find_slot(interner, key);
    if (*slot == 0) {
        key.bytes = arena_copy(interner->arena, bytes, size);
        VEC_PUSH(interner->arena, &interner->keys, key);
        *slot = interner->keys.count;
    }
    return *slot - 1;
}

int intern_find(const Interner *interner, const void *bytes, size_t size) {
    if (interner->slot_count == 0)
        return -1;
    return *find_slot(interner, (InternKey){bytes, (uint32_t)size, hash_bytes(bytes, size)}) - 1;
}
