#include "machine/sparse_map.h"

#include <stdlib.h>

int map_value(SparseMap map, int key, int otherwise) {
    int low = 0, high = map.count;
    while (low < high) {
        int middle = low + (high - low) / 2;
        if (map.cells[middle].key < key)
            low = middle + 1;
        else
            high = middle;
    }
    return low < map.count && map.cells[low].key == key ? map.cells[low].value : otherwise;
}

int commonest_value(Arena *arena, SparseMap map) {
    int *values = ARENA_ARRAY(arena, int, map.count);
    for (int i = 0; i < map.count; i++)
        values[i] = map.cells[i].value;
    ints_sort(values, map.count);
    int best = 0, best_count = 0;
    for (int i = 0, first = 0; i < map.count; i++) {
        if (values[i] != values[first])
            first = i;
        if (i + 1 - first > best_count) {
            best = values[i];
            best_count = i + 1 - first;
        }
    }
    return best;
}

static int compare_cells(const void *left, const void *right) {
    const Cell *a = left, *b = right;
    if (a->key != b->key)
        return a->key < b->key ? -1 : 1;
    return (a->value > b->value) - (a->value < b->value);
}

void cells_sort(Cell *cells, int count) {
    if (count > 1)
        qsort(cells, (size_t)count, sizeof *cells, compare_cells);
}

int pool_map(MapPool *pool, SparseMap map) {
    int place = intern(&pool->interner, map.cells, sizeof(Cell) * (size_t)map.count);
    if (place == pool->maps.count)
        VEC_PUSH(pool->interner.arena, &pool->maps,
                 (SparseMap){VEC_LAST(&pool->interner.keys).bytes, map.count});
    return place;
}
