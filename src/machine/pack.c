#include "machine/pack.h"

#include "base/bitset.h"

#include <stdlib.h>

// How far before the last line of its size a line starts looking. It keeps packing linear, and
// what lies further back was too crowded for such a line.
enum { LOOK_BACK = 4096 };

typedef VEC(uint64_t) Bitmap;

typedef struct {
    Arena *arena;
    Bitmap taken, started;
    bool is_checked;
} Packer;

int line_value(Line line, int key, int otherwise) {
    int low = 0, high = line.count;
    while (low < high) {
        int middle = low + (high - low) / 2;
        if (line.cells[middle].key < key)
            low = middle + 1;
        else
            high = middle;
    }
    return low < line.count && line.cells[low].key == key ? line.cells[low].value : otherwise;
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

int pool_line(LinePool *pool, Line line) {
    int place = intern(&pool->interner, line.cells, sizeof(Cell) * (size_t)line.count);
    if (place == pool->lines.count)
        VEC_PUSH(pool->interner.arena, &pool->lines,
                 (Line){VEC_LAST(&pool->interner.keys).bytes, line.count});
    return place;
}

static Bitmap empty_bitmap(Arena *arena) {
    return (Bitmap){ARENA_NEW(arena, uint64_t), 1, 1};
}

static void mark(Arena *arena, Bitmap *bitmap, int place) {
    while (bitmap->count <= place / WORD_BITS + 1) // one word more, for marks_from
        VEC_PUSH(arena, bitmap, 0);
    bitmap->items[place / WORD_BITS] |= UINT64_C(1) << place % WORD_BITS;
}

// The marks of the 64 places that begin at `place`.
static uint64_t marks_from(const Bitmap *bitmap, int place) {
    int word = place / WORD_BITS, shift = place % WORD_BITS;
    if (word + 1 >= bitmap->count)
        return 0;
    return bitmap->items[word] >> shift | bitmap->items[word + 1] << 1 << (WORD_BITS - 1 - shift);
}

// Tries 64 starts at a time.
static int first_fit(const Packer *packer, Line line, int start) {
    for (;; start += WORD_BITS) {
        uint64_t blocked = packer->is_checked ? marks_from(&packer->started, start) : 0;
        for (int i = 0; i < line.count && ~blocked; i++)
            blocked |= marks_from(&packer->taken, start + line.cells[i].key);
        if (~blocked)
            return start + lowest_bit(~blocked);
    }
}

static int place(Packer *packer, Line line, int earliest) {
    int least = packer->is_checked || line.count == 0 ? 0 : -line.cells[0].key;
    int start = first_fit(packer, line, earliest > 0 ? max_int(earliest, least) : least);
    for (int i = 0; i < line.count; i++)
        mark(packer->arena, &packer->taken, start + line.cells[i].key);
    if (packer->is_checked)
        mark(packer->arena, &packer->started, start);
    return start;
}

// The fullest lines go first, and the others fill their gaps.
static int *find_starts(Arena *arena, LineVec lines, bool is_checked) {
    Arena scratch = {0};
    Packer packer = {&scratch, empty_bitmap(&scratch), empty_bitmap(&scratch), is_checked};
    Cell *order = ARENA_ARRAY(&scratch, Cell, lines.count);
    for (int i = 0; i < lines.count; i++)
        order[i] = (Cell){-lines.items[i].count, i};
    cells_sort(order, lines.count);

    int *starts = ARENA_ARRAY(arena, int, lines.count);
    for (int i = 0; i < lines.count; i++) {
        bool follows_its_size = i > 0 && order[i].key == order[i - 1].key;
        int earliest = follows_its_size ? starts[order[i - 1].value] - LOOK_BACK : 0;
        starts[order[i].value] = place(&packer, lines.items[order[i].value], earliest);
    }
    arena_free(&scratch);
    return starts;
}

static Packing pack(Arena *arena, LineVec lines, int key_limit) {
    Packing packing = {.starts = find_starts(arena, lines, key_limit > 0)};
    for (int i = 0; i < lines.count; i++) {
        Line line = lines.items[i];
        int reach =
            key_limit > 0 || line.count == 0 ? key_limit : line.cells[line.count - 1].key + 1;
        packing.size = max_int(packing.size, packing.starts[i] + reach);
    }
    packing.values = ARENA_ARRAY(arena, int, packing.size);
    packing.keys = ints_filled(arena, packing.size, key_limit);
    for (int i = 0; i < lines.count; i++) {
        for (int j = 0; j < lines.items[i].count; j++) {
            Cell cell = lines.items[i].cells[j];
            packing.keys[packing.starts[i] + cell.key] = cell.key;
            packing.values[packing.starts[i] + cell.key] = cell.value;
        }
    }
    return packing;
}

Packing pack_unchecked(Arena *arena, LineVec lines) {
    return pack(arena, lines, 0);
}

Packing pack_checked(Arena *arena, LineVec lines, int key_limit) {
    return pack(arena, lines, key_limit);
}
