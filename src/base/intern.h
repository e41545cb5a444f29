// Numbers byte strings densely, in order of first sight: names, kernels, sets and rows.
#ifndef SLRC_BASE_INTERN_H
#define SLRC_BASE_INTERN_H

#include "base/vec.h"

#include <stdint.h>

typedef struct {
    const void *bytes; // a copy: aligned for any type, and followed by a NUL
    uint32_t size, hash;
} InternKey;

// Set `arena` and leave the rest zero.
typedef struct {
    Arena *arena;
    VEC(InternKey) keys;
    int *slots; // open addressing; a key's number plus one
    uint32_t slot_count;
} Interner;

// Returns the key's number. A new key gets the next one, `keys.count` before the call.
int intern(Interner *interner, const void *bytes, size_t size);

// Returns the key's number, or -1.
int intern_find(const Interner *interner, const void *bytes, size_t size);

#endif
