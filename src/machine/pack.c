#include "machine/pack.h"

#include "base/bitset.h"

#include <assert.h>

// How far before the last map of its size a map starts looking. It keeps packing linear, and
// what lies further back was too crowded for such a map.
enum { LOOK_BACK = 4096 };

typedef VEC(uint64_t) Bitmap;

typedef struct {
    Arena *arena;
    Bitmap taken, started;
    bool is_checked;
    int first_key;
} Packer;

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
static int first_fit(const Packer *packer, SparseMap map, int start) {
    for (;; start += WORD_BITS) {
        uint64_t blocked =
            packer->is_checked ? marks_from(&packer->started, start + packer->first_key) : 0;
        for (int i = 0; i < map.count && ~blocked; i++)
            blocked |= marks_from(&packer->taken, start + map.cells[i].key);
        if (~blocked)
            return start + lowest_bit(~blocked);
    }
}

static int place(Packer *packer, SparseMap map, int earliest) {
    int least = packer->is_checked || map.count == 0 ? -packer->first_key : -map.cells[0].key;
    int start = first_fit(packer, map, earliest > 0 ? max_int(earliest, least) : least);
    for (int i = 0; i < map.count; i++)
        mark(packer->arena, &packer->taken, start + map.cells[i].key);
    if (packer->is_checked)
        mark(packer->arena, &packer->started, start + packer->first_key);
    return start;
}

// The fullest maps go first, and the others fill their gaps.
static int *find_starts(Arena *arena, SparseMapVec maps, bool is_checked, int first_key) {
    Arena scratch = {0};
    Packer packer = {&scratch, empty_bitmap(&scratch), empty_bitmap(&scratch), is_checked,
                     first_key};
    Cell *order = ARENA_ARRAY(&scratch, Cell, maps.count);
    for (int i = 0; i < maps.count; i++)
        order[i] = (Cell){-maps.items[i].count, i};
    cells_sort(order, maps.count);

    int *starts = ARENA_ARRAY(arena, int, maps.count);
    for (int i = 0; i < maps.count; i++) {
        bool follows_its_size = i > 0 && order[i].key == order[i - 1].key;
        int earliest = follows_its_size ? starts[order[i - 1].value] - LOOK_BACK : 0;
        starts[order[i].value] = place(&packer, maps.items[order[i].value], earliest);
    }
    arena_free(&scratch);
    return starts;
}

static Packing pack(Arena *arena, SparseMapVec maps, int first_key, int key_limit) {
    Packing packing = {.starts = find_starts(arena, maps, key_limit > 0, first_key)};
    for (int i = 0; i < maps.count; i++) {
        SparseMap map = maps.items[i];
        int reach = key_limit > 0 || map.count == 0 ? key_limit : map.cells[map.count - 1].key + 1;
        packing.size = max_int(packing.size, packing.starts[i] + reach);
    }
    packing.values = ARENA_ARRAY(arena, int, packing.size);
    packing.keys = ints_filled(arena, packing.size, key_limit);
    for (int i = 0; i < maps.count; i++) {
        for (int j = 0; j < maps.items[i].count; j++) {
            Cell cell = maps.items[i].cells[j];
            packing.keys[packing.starts[i] + cell.key] = cell.key;
            packing.values[packing.starts[i] + cell.key] = cell.value;
        }
    }
    return packing;
}

Packing pack_unchecked(Arena *arena, SparseMapVec maps) {
    return pack(arena, maps, 0, 0);
}

Packing pack_checked(Arena *arena, SparseMapVec maps, int first_key, int key_limit) {
    return pack(arena, maps, first_key, key_limit);
}

int packed_value(const Packing *packing, int start, int key, int otherwise) {
    assert(start + key >= 0 && start + key < packing->size);
    return packing->keys[start + key] == key ? packing->values[start + key] : otherwise;
}
