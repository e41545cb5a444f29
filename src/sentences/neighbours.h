// Finds sentences in which one token stands right before another.
//
// Two tokens are neighbours where a rule has a symbol that can end with the first and then, past
// any that can be empty, one that can begin with the second. The sentence is the cheapest way down
// from the start symbol to that rule, and from those two symbols to the tokens.
#ifndef SLRC_SENTENCES_NEIGHBOURS_H
#define SLRC_SENTENCES_NEIGHBOURS_H

#include "lr/table.h"

typedef struct NeighbourSearch NeighbourSearch;

typedef struct {
    IntVec tokens; // without the end of the input; empty if there is no such sentence
    int second;    // the place of the second neighbour
} Neighbours;

NeighbourSearch *new_neighbour_search(Arena *arena, const Table *table);

// A short sentence that the table accepts. If precedence refuses the likeliest few, there is none.
Neighbours find_neighbours(NeighbourSearch *search, SymbolId first, SymbolId second);

#endif
