// A priority queue of numbers. The cheapest comes first, and of equals the lowest.
#ifndef SLRC_EXPLAIN_AGENDA_H
#define SLRC_EXPLAIN_AGENDA_H

#include "base/vec.h"

#include <stdint.h>

// Set `arena` and leave the rest zero.
typedef struct {
    Arena *arena;
    VEC(uint64_t) heap;
} Agenda;

// Neither may be negative.
void agenda_add(Agenda *agenda, int cost, int number);

// Returns -1 when nothing is left.
int agenda_take(Agenda *agenda);

#endif
