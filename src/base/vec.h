// Growable arrays in an arena. A zeroed vector is empty; pushing may move its items.
#ifndef SLRC_BASE_VEC_H
#define SLRC_BASE_VEC_H

#include "base/arena.h"

#define VEC(Type)                                                                                  \
    struct {                                                                                       \
        Type *items;                                                                               \
        int count, capacity;                                                                       \
    }

typedef VEC(int) IntVec;

#define VEC_RESERVE(arena, vec, wanted)                                                            \
    ((wanted) > (vec)->capacity                                                                    \
         ? (void)((vec)->items = vec_grow(arena, (vec)->items, &(vec)->capacity, wanted,           \
                                          sizeof *(vec)->items))                                   \
         : (void)0)

// The value is variadic so that it may be a compound literal. It must not read `vec->count`.
#define VEC_PUSH(arena, vec, ...)                                                                  \
    (VEC_RESERVE(arena, vec, (vec)->count + 1),                                                    \
     (void)((vec)->items[(vec)->count++] = (__VA_ARGS__)))

#define VEC_POP(vec) ((vec)->items[--(vec)->count])
#define VEC_LAST(vec) ((vec)->items[(vec)->count - 1])

#define COUNT_OF(array) ((int)(sizeof(array) / sizeof *(array)))

void *vec_grow(Arena *arena, void *items, int *capacity, int wanted, size_t item_size);

// An array of `count` ints that all hold `value`.
int *ints_filled(Arena *arena, int count, int value);

void ints_sort(int *items, int count);

// Sorts the numbers in place, and drops repeats.
IntVec sorted_once(IntVec numbers);

// The place of the first of these rising items that is `value` or more; `count` if none is.
int ints_lower_bound(const int *items, int count, int value);

static inline int min_int(int a, int b) {
    return a < b ? a : b;
}

static inline int max_int(int a, int b) {
    return a > b ? a : b;
}

#endif
