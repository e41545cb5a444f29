#include "machine/base_rows.h"

enum { LEAST_CELLS = 4, NO_BASE = -1 };

// A near base leaves a row at most a quarter of its cells and at most so many, since long rows of
// scattered cells pack badly. A far one leaves at most half.
enum { MOST_CELLS_WHEN_NEAR = 24 };

typedef struct {
    Arena *scratch;
    SparseMapVec rows;
    // By the hash of a cell: the newest base that has it. It names the few bases worth comparing a
    // row with, which keeps the search linear.
    int *owners;
    uint32_t owner_mask;
    int *tried_for; // by base: the row that it was last compared with
    CellVec difference;
} BaseRowFinder;

static int *owner_of(const BaseRowFinder *finder, Cell cell) {
    uint32_t hash = ((uint32_t)cell.key * 40503U + (uint32_t)cell.value) * 2654435761U;
    return &finder->owners[(hash >> 10) & finder->owner_mask];
}

// The cells that turn `base` into `row`. It gives up once it has `limit` of them.
static SparseMap difference(BaseRowFinder *finder, SparseMap base, SparseMap row, Move otherwise,
                            int limit) {
    CellVec *cells = &finder->difference;
    cells->count = 0;
    for (int i = 0, j = 0; (i < base.count || j < row.count) && cells->count < limit;) {
        int key = min_int(i < base.count ? base.cells[i].key : INT32_MAX,
                          j < row.count ? row.cells[j].key : INT32_MAX);
        Move had = i < base.count && base.cells[i].key == key ? base.cells[i++].value : otherwise;
        Move wanted = j < row.count && row.cells[j].key == key ? row.cells[j++].value : otherwise;
        if (had != wanted)
            VEC_PUSH(finder->scratch, cells, (Cell){key, wanted});
    }
    return (SparseMap){cells->items, cells->count};
}

static int nearest_base(BaseRowFinder *finder, int row_number, int most_cells) {
    SparseMap row = finder->rows.items[row_number];
    int best = NO_BASE, limit = most_cells + 1;
    for (int i = 0; i < row.count; i++) {
        int base = *owner_of(finder, row.cells[i]);
        if (base == NO_BASE || finder->tried_for[base] == row_number)
            continue;
        finder->tried_for[base] = row_number;
        int count = difference(finder, finder->rows.items[base], row, INT32_MAX, limit).count;
        if (count < limit) {
            best = base;
            limit = count;
        }
    }
    return best;
}

static void add_base(BaseRowFinder *finder, int base) {
    SparseMap row = finder->rows.items[base];
    for (int i = 0; i < row.count; i++)
        *owner_of(finder, row.cells[i]) = base;
}

static void forget_bases(BaseRowFinder *finder) {
    finder->owners = ints_filled(finder->scratch, (int)finder->owner_mask + 1, NO_BASE);
    finder->tried_for = ints_filled(finder->scratch, finder->rows.count, -1);
}

// Each row takes a near base or becomes one. Short rows go first, since what many rows have in
// common is often a row of its own. Then those that nothing is based on settle for a far one.
static const int *choose_bases(BaseRowFinder *finder) {
    SparseMapVec rows = finder->rows;
    Cell *order = ARENA_ARRAY(finder->scratch, Cell, rows.count);
    for (int i = 0; i < rows.count; i++)
        order[i] = (Cell){rows.items[i].count, i};
    cells_sort(order, rows.count);
    int *bases = ints_filled(finder->scratch, rows.count, NO_BASE);
    bool *is_used = ARENA_ARRAY(finder->scratch, bool, rows.count);
    forget_bases(finder);
    for (int i = 0; i < rows.count; i++) {
        int row = order[i].value;
        if (rows.items[row].count < LEAST_CELLS)
            continue;
        bases[row] =
            nearest_base(finder, row, min_int(rows.items[row].count / 4 + 1, MOST_CELLS_WHEN_NEAR));
        if (bases[row] == NO_BASE)
            add_base(finder, row);
        else
            is_used[bases[row]] = true;
    }
    forget_bases(finder);
    for (int row = 0; row < rows.count; row++)
        if (is_used[row])
            add_base(finder, row);
    for (int row = 0; row < rows.count; row++)
        if (bases[row] == NO_BASE && !is_used[row] && rows.items[row].count >= LEAST_CELLS)
            bases[row] = nearest_base(finder, row, rows.items[row].count / 2);
    return bases;
}

BasedRows find_base_rows(Arena *arena, const Machine *machine) {
    Arena scratch = {0};
    int owner_count = 1024;
    while (owner_count < 16 * (long)machine->rows.count && owner_count < 1 << 22)
        owner_count *= 2;
    BaseRowFinder finder = {
        .scratch = &scratch, .rows = machine->rows, .owner_mask = (uint32_t)owner_count - 1};
    const int *bases = choose_bases(&finder);

    MapPool pool = {.interner = {.arena = arena}};
    BasedRows based = {.own = ARENA_ARRAY(arena, int, machine->decisions.count),
                       .base = ARENA_ARRAY(arena, int, machine->decisions.count)};
    for (StepId step = 0; step < machine->decisions.count; step++) {
        Decision decision = machine->decisions.items[step];
        SparseMap row = machine->rows.items[decision.row], base = {row.cells, 0};
        if (bases[decision.row] != NO_BASE) {
            base = machine->rows.items[bases[decision.row]];
            row = difference(&finder, base, row, decision.otherwise, INT32_MAX);
        }
        based.own[step] = pool_map(&pool, row);
        based.base[step] = pool_map(&pool, base);
    }
    based.rows = pool.maps;
    arena_free(&scratch);
    return based;
}
