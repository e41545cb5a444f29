// The LR(0) closure of a kernel: the rules that its items predict.
#ifndef SLRC_LR_CLOSURE_H
#define SLRC_LR_CLOSURE_H

#include "lr/table.h"

typedef struct {
    Arena *arena;
    const Grammar *grammar;
    BitSetBuilder symbols, rules;
    bool *is_reached; // by symbol
    IntVec reached, items;
} Closer;

Closer closer_for(Arena *arena, const Grammar *grammar);

// The nonterminals right after a dot in the kernel. They alone decide what it predicts.
BitSet awaited_nonterminals(Closer *closer, const State *state);

// The first items of the rules predicted, rising. They last until the next call.
IntVec predicted_items(Closer *closer, BitSet awaited);

#endif
