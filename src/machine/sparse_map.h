// A row or a column of a table, as the cells that it has.
#ifndef SLRC_MACHINE_SPARSE_MAP_H
#define SLRC_MACHINE_SPARSE_MAP_H

#include "base/intern.h"

typedef struct {
    int key, value;
} Cell;

typedef VEC(Cell) CellVec;

typedef struct {
    const Cell *cells; // by rising key
    int count;
} SparseMap;

typedef VEC(SparseMap) SparseMapVec;

int map_value(SparseMap map, int key, int otherwise);

// The value that most cells have, or 0 if there are none.
int commonest_value(Arena *arena, SparseMap map);

// By key, and then by value.
void cells_sort(Cell *cells, int count);

// Distinct maps. Set the interner's arena, and leave the rest zero.
typedef struct {
    Interner interner;
    SparseMapVec maps;
} MapPool;

// Returns the map's place in the pool, which keeps a copy of a new one.
int pool_map(MapPool *pool, SparseMap map);

#endif
