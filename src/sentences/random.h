// Pseudo-random numbers that are the same on every machine (SplitMix64, by Steele et al.).
#ifndef SLRC_SENTENCES_RANDOM_H
#define SLRC_SENTENCES_RANDOM_H

#include <stdint.h>

// Set `state` to the seed.
typedef struct {
    uint64_t state;
} Random;

// From 0 up to `bound`, which must be positive.
static inline int random_below(Random *random, int bound) {
    uint64_t bits = random->state += UINT64_C(0x9E3779B97F4A7C15);
    bits = (bits ^ bits >> 30) * UINT64_C(0xBF58476D1CE4E5B9);
    bits = (bits ^ bits >> 27) * UINT64_C(0x94D049BB133111EB);
    return (int)((bits ^ bits >> 31) % (uint64_t)bound);
}

#endif
