// A priority queue of numbers. The cheapest comes first, and of equals the lowest.
#ifndef SLRC_EXPLAIN_PRIORITY_QUEUE_H
#define SLRC_EXPLAIN_PRIORITY_QUEUE_H

#include "base/vec.h"

#include <stdint.h>

// Set `arena` and leave the rest zero.
typedef struct {
    Arena *arena;
    VEC(uint64_t) heap; // binary; the cost is the upper half of an entry, and the number the lower
} PriorityQueue;

// Neither may be negative.
void queue_add(PriorityQueue *queue, int cost, int number);

// Returns -1 when nothing is left.
int queue_take(PriorityQueue *queue);

#endif
