// CLOSURE of an LR(0) kernel. Its other items, the nonkernel ones, all have the dot at the start:
// E → E + • T brings T → • T * F and T → • F, and through the second F's rules.
#ifndef SLRC_LR_CLOSURE_H
#define SLRC_LR_CLOSURE_H

#include "lr/table.h"

typedef struct {
    Arena *arena;
    const Grammar *grammar;
    BitSetBuilder symbols, rules;
    bool *is_reached; // by symbol
    IntVec reached, items;
} ClosureFinder;

ClosureFinder closure_finder(Arena *arena, const Grammar *grammar);

// The nonterminals right after a dot in the kernel. They alone decide its closure.
BitSet nonterminals_after_dot(ClosureFinder *finder, const State *state);

// Rising. They last until the next call.
IntVec nonkernel_items(ClosureFinder *finder, BitSet after_dot);

#endif
