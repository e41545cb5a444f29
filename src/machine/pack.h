// Packs sparse maps into one array by displacement (Tarjan and Yao, "Storing a Sparse Table",
// 1979): each map slides along until its cells fall on free places.
//
//     {0: a, 2: b}  starts at 0      values  a c b d
//     {0: c, 2: d}  starts at 1      keys    0 0 2 2
#ifndef SLRC_MACHINE_PACK_H
#define SLRC_MACHINE_PACK_H

#include "machine/sparse_map.h"

// A map's cell lies at the map's start plus the cell's key. Starts may be negative.
typedef struct {
    int *starts; // by map
    int *values, *keys;
    int size;
} Packing;

// For maps that are asked only for keys they have.
Packing pack_unchecked(Arena *arena, SparseMapVec maps);

// For maps that may be asked for any key from `first_key` up to `key_limit`. That never leaves the
// array, and since no two maps start alike, a place holds the map's cell exactly if it holds the
// key.
Packing pack_checked(Arena *arena, SparseMapVec maps, int first_key, int key_limit);

// What a checked packing has for the map that starts there.
int packed_value(const Packing *packing, int start, int key, int otherwise);

#endif
