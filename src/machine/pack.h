// Sparse lines of a table, and their packing into one array by displacement (Tarjan and Yao,
// "Storing a Sparse Table", 1979): each line slides along until its cells fall on free places.
#ifndef SLRC_MACHINE_PACK_H
#define SLRC_MACHINE_PACK_H

#include "base/intern.h"

#include <stdbool.h>

typedef struct {
    int key, value;
} Cell;

typedef VEC(Cell) CellVec;

typedef struct {
    const Cell *cells; // by rising key
    int count;
} Line;

typedef VEC(Line) LineVec;

// The line's value for `key`, or `otherwise`.
int line_value(Line line, int key, int otherwise);

void cells_sort(Cell *cells, int count);

// Distinct lines. Set the interner's arena, and leave the rest zero.
typedef struct {
    Interner interner;
    LineVec lines;
} LinePool;

// Returns the line's place in the pool, which keeps a copy of a new one.
int pool_line(LinePool *pool, Line line);

// A line's cell lies at its start plus the cell's key.
typedef struct {
    int *starts; // by line
    int *values, *keys;
    int size;
} Packing;

// For lines that are asked only for keys they have. Starts may be negative.
Packing pack_unchecked(Arena *arena, LineVec lines);

// For lines that may be asked for any key below `key_limit`. That never leaves the array, and since
// no two lines start alike, a place holds the line's cell exactly if it holds the key.
Packing pack_checked(Arena *arena, LineVec lines, int key_limit);

#endif
