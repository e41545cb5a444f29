#include "machine/encoding.h"

#include "grammar/features.h"
#include "machine/base_rows.h"

#include <assert.h>

// Up to here, plain rows are about the size of the driver's own code.
enum { MOST_PLAIN_MOVES = 600 };

static int token_count_of(const Machine *machine) {
    return machine->table->grammar->token_count;
}

static bool is_large(const Machine *machine) {
    return machine->decisions.count > MOST_PLAIN_MOVES / token_count_of(machine);
}

// The rows that begin an expression, and the like, are the long ones that have bases. A base costs
// every deciding step about as much as one cell.
static bool gains_by_base_rows(const Machine *machine) {
    enum { LONG_ROW = 8 };
    long cells = 0;
    for (int i = 0; i < machine->rows.count; i++)
        if (machine->rows.items[i].count >= LONG_ROW)
            cells += machine->rows.items[i].count;
    return cells > 2L * machine->decisions.count;
}

TableLayout choose_layout(const Machine *machine) {
    bool packs = is_large(machine);
    return (TableLayout){.packs_rows = packs,
                         .has_base_rows = packs && gains_by_base_rows(machine),
                         .has_default_gotos = packs};
}

TableLayout layout_of_0_1(const Machine *machine) {
    return (TableLayout){.packs_rows = is_large(machine),
                         .leaves_only_targets = !has_lac(machine->table->grammar)};
}

static const Move *plain_moves(Arena *arena, const Machine *machine) {
    int token_count = token_count_of(machine);
    Move *moves = ARENA_ARRAY(arena, Move, machine->decisions.count * token_count);
    for (StepId step = 0; step < machine->decisions.count; step++) {
        Decision decision = machine->decisions.items[step];
        for (SymbolId token = 0; token < token_count; token++)
            moves[step * token_count + token] =
                map_value(machine->rows.items[decision.row], token, decision.otherwise);
    }
    return moves;
}

// Turns the numbers of maps into their starts.
static const int *starts_of(const Packing *packing, int *maps, int count) {
    assert(packing->starts);
    for (int i = 0; i < count; i++)
        maps[i] = packing->starts[maps[i]];
    return maps;
}

static BasedRows rows_as_they_are(Arena *arena, const Machine *machine) {
    BasedRows rows = {machine->rows, ARENA_ARRAY(arena, int, machine->decisions.count), NULL};
    for (StepId step = 0; step < machine->decisions.count; step++)
        rows.own[step] = machine->decisions.items[step].row;
    return rows;
}

static void pack_rows(Arena *arena, const Machine *machine, Encoding *encoding) {
    BasedRows based = encoding->layout.has_base_rows ? find_base_rows(arena, machine)
                                                     : rows_as_they_are(arena, machine);
    encoding->rows = pack_checked(arena, based.rows, 0, token_count_of(machine));
    encoding->row_starts = starts_of(&encoding->rows, based.own, machine->decisions.count);
    if (based.base)
        encoding->base_starts = starts_of(&encoding->rows, based.base, machine->decisions.count);
}

bool looks_up_goto(const Encoding *encoding, const Step *step) {
    if (step->kind != STEP_REDUCE)
        return step->kind == STEP_RELABEL;
    return encoding->machine->only_targets.items[step->column] == NO_STEP ||
           !encoding->layout.leaves_only_targets;
}

static SparseMapVec columns_looked_up(Arena *arena, const Machine *machine,
                                      const Encoding *encoding) {
    SparseMapVec columns = {.items = ARENA_ARRAY(arena, SparseMap, machine->columns.count),
                            .count = machine->columns.count};
    for (StepId id = 0; id < machine->steps.count; id++) {
        const Step *step = &machine->steps.items[id];
        if (looks_up_goto(encoding, step))
            columns.items[step->column] = machine->columns.items[step->column];
    }
    return columns;
}

static void pack_exceptions(Arena *arena, const Machine *machine, SparseMapVec columns,
                            Encoding *encoding) {
    Arena scratch = {0};
    MapPool pool = {.interner = {.arena = &scratch}};
    StepId *defaults = ARENA_ARRAY(arena, StepId, columns.count);
    int *places = ARENA_ARRAY(arena, int, columns.count);
    Cell *cells = ARENA_ARRAY(&scratch, Cell, machine->reject);
    for (int i = 0; i < columns.count; i++) {
        SparseMap column = columns.items[i], exceptions = {cells, 0};
        defaults[i] = commonest_value(&scratch, column);
        for (int j = 0; j < column.count; j++)
            if (column.cells[j].value != defaults[i])
                cells[exceptions.count++] = column.cells[j];
        places[i] = pool_map(&pool, exceptions);
    }
    encoding->columns = pack_checked(arena, pool.maps, machine->first_with_gotos, machine->reject);
    encoding->column_starts = starts_of(&encoding->columns, places, columns.count);
    encoding->default_gotos = defaults;
    arena_free(&scratch);
}

const Encoding *encode_machine(Arena *arena, const Machine *machine, TableLayout layout) {
    Encoding *encoding = ARENA_NEW(arena, Encoding);
    *encoding = (Encoding){.machine = machine, .layout = layout};
    if (layout.packs_rows)
        pack_rows(arena, machine, encoding);
    else
        encoding->plain_moves = plain_moves(arena, machine);

    SparseMapVec columns = columns_looked_up(arena, machine, encoding);
    if (layout.has_default_gotos) {
        pack_exceptions(arena, machine, columns, encoding);
    } else {
        encoding->columns = pack_unchecked(arena, columns);
        encoding->column_starts = encoding->columns.starts;
    }
    return encoding;
}
