#include "machine/shortcuts.h"

#include "base/digraph.h"

// A shortcut adds a cell to a row for each token that it treats apart.
enum { MOST_TOKENS_APART = 64, ANY_OTHER_TOKEN = -1 };

// How many goto cells the search may try in all. Real grammars need a small part of the first
// term; the second keeps the cost of very many levels in proportion to its table.
enum { BASE_BUDGET = 1 << 20, BUDGET_FOR_A_CELL = 4 };

// The step to take, on each token, instead of one plain relabelling.
typedef struct {
    SparseMap apart;
    StepId otherwise;
} Shortcut;

typedef struct {
    Arena *arena, *scratch;
    Machine *machine;
    int plain_column_count;
    long budget;
    Shortcut *shortcuts; // by plain relabelling, from the first
    bool *relabels;      // by step: whether it decides to, on some token
    int *level_places;   // by step: its place among the levels at hand
} ShortcutFinder;

static bool is_relabel(const Machine *machine, Move move) {
    return -move >= machine->first_relabel;
}

static SparseMap row_of(const Machine *machine, StepId step) {
    return machine->rows.items[machine->decisions.items[step].row];
}

static SparseMap column_of(const Machine *machine, StepId relabel) {
    return machine->columns.items[machine->steps.items[relabel].column];
}

static Shortcut *shortcut_for(const ShortcutFinder *finder, Move move) {
    return &finder->shortcuts[-move - finder->machine->first_relabel];
}

static Move improved(const ShortcutFinder *finder, Move move, SymbolId token) {
    if (!is_relabel(finder->machine, move))
        return move;
    const Shortcut *shortcut = shortcut_for(finder, move);
    return -map_value(shortcut->apart, token, shortcut->otherwise);
}

// The relabelling that a step takes on the token, or NO_STEP.
static StepId onward(const ShortcutFinder *finder, StepId step, SymbolId token) {
    const Machine *machine = finder->machine;
    Move move = map_value(row_of(machine, step), token, machine->decisions.items[step].otherwise);
    return is_relabel(machine, move) ? -improved(finder, move, token) : NO_STEP;
}

// The steps in a column that may relabel again.
static IntVec find_levels(ShortcutFinder *finder, SparseMap column) {
    IntVec levels = {0};
    for (int i = 0; i < column.count; i++) {
        StepId step = column.cells[i].value;
        int *place = &finder->level_places[step];
        if (finder->relabels[step] && !(*place < levels.count && levels.items[*place] == step)) {
            *place = levels.count;
            VEC_PUSH(finder->scratch, &levels, step);
        }
    }
    return levels;
}

// Adds the cells of `more` to a map, unless the two disagree.
static bool merge(Arena *arena, SparseMap *map, SparseMap more) {
    int added = 0;
    for (int i = 0; i < more.count; i++) {
        StepId known = map_value(*map, more.cells[i].key, NO_STEP);
        if (known != NO_STEP && known != more.cells[i].value)
            return false;
        added += known == NO_STEP;
    }
    if (added == 0)
        return true;
    Cell *cells = ARENA_ARRAY(arena, Cell, map->count + added);
    for (int out = 0, i = 0, j = 0; out < map->count + added; out++) {
        bool is_old = j == more.count || (i < map->count && map->cells[i].key <= more.cells[j].key);
        cells[out] = is_old ? map->cells[i++] : more.cells[j];
        j += j < more.count && more.cells[j].key == cells[out].key;
    }
    *map = (SparseMap){cells, map->count + added};
    return true;
}

// Has a relabelling also serve for `column`, if it can. A plain column stays as the rules need it.
static bool extend(ShortcutFinder *finder, StepId relabel, SparseMap column) {
    Machine *machine = finder->machine;
    SparseMap old = column_of(machine, relabel), merged = old;
    if (!merge(finder->arena, &merged, column))
        return false;
    int *place = &machine->steps.items[relabel].column;
    if (merged.count > old.count && *place < finder->plain_column_count) {
        *place = machine->columns.count;
        VEC_PUSH(finder->arena, &machine->columns, merged);
    }
    machine->columns.items[*place] = merged;
    return true;
}

// A step that does `plain` and then, from each level, the relabelling in `onwards`.
static StepId join(ShortcutFinder *finder, StepId plain, SparseMap column, IntVec onwards) {
    Machine *machine = finder->machine;
    Cell *cells = ARENA_ARRAY(finder->arena, Cell, column.count);
    SparseMap joined = {cells, column.count};
    bool goes_further = false;
    finder->budget -= column.count;
    for (int i = 0; i < column.count; i++) {
        StepId level = column.cells[i].value;
        StepId next =
            finder->relabels[level] ? onwards.items[finder->level_places[level]] : NO_STEP;
        cells[i] = column.cells[i];
        if (next != NO_STEP)
            cells[i].value = map_value(column_of(machine, next), cells[i].key, level);
        goes_further |= next != NO_STEP;
    }
    if (!goes_further)
        return plain;
    for (int i = 0; i < onwards.count; i++)
        if (onwards.items[i] != NO_STEP && extend(finder, onwards.items[i], joined))
            return onwards.items[i];
    Step step = machine->steps.items[plain];
    step.column = machine->columns.count;
    VEC_PUSH(finder->arena, &machine->columns, joined);
    VEC_PUSH(finder->arena, &machine->steps, step);
    return machine->steps.count - 1;
}

static void add_keys(Arena *arena, IntVec *keys, SparseMap map) {
    for (int i = 0; i < map.count; i++)
        VEC_PUSH(arena, keys, map.cells[i].key);
}

// The tokens on which some level may do other than its default, rising, after ANY_OTHER_TOKEN.
// Returns none if there are too many.
static IntVec tokens_apart(const ShortcutFinder *finder, IntVec levels) {
    const Machine *machine = finder->machine;
    IntVec all = {0};
    VEC_PUSH(finder->scratch, &all, ANY_OTHER_TOKEN);
    for (int i = 0; i < levels.count; i++) {
        Move otherwise = machine->decisions.items[levels.items[i]].otherwise;
        if (row_of(machine, levels.items[i]).count > MOST_TOKENS_APART)
            return (IntVec){0};
        add_keys(finder->scratch, &all, row_of(machine, levels.items[i]));
        if (is_relabel(machine, otherwise))
            add_keys(finder->scratch, &all, shortcut_for(finder, otherwise)->apart);
    }
    IntVec distinct = sorted_once(all);
    return distinct.count > MOST_TOKENS_APART ? (IntVec){0} : distinct;
}

static void find_shortcut(ShortcutFinder *finder, StepId plain) {
    SparseMap column = column_of(finder->machine, plain);
    IntVec levels = find_levels(finder, column);
    IntVec tokens = levels.count > 0 ? tokens_apart(finder, levels) : levels;
    IntVec onwards = {ints_filled(finder->scratch, levels.count, NO_STEP), levels.count,
                      levels.count};
    Interner ways = {.arena = finder->scratch};
    StepId *steps = ARENA_ARRAY(finder->scratch, StepId, tokens.count); // by way
    CellVec apart = {0};
    for (int i = 0; i < tokens.count; i++) {
        for (int j = 0; j < levels.count; j++)
            onwards.items[j] = onward(finder, levels.items[j], tokens.items[i]);
        int known = ways.keys.count;
        int way = intern(&ways, onwards.items, sizeof(StepId) * (size_t)onwards.count);
        if (way == known)
            steps[way] = join(finder, plain, column, onwards);
        if (steps[way] != steps[0])
            VEC_PUSH(finder->scratch, &apart, (Cell){tokens.items[i], steps[way]});
    }
    if (tokens.count > 0)
        *shortcut_for(finder, -plain) = (Shortcut){{apart.items, apart.count}, steps[0]};
}

// Orders the relabellings so that each comes after those it can lead to, cycles aside.
static const int *highest_level_first(ShortcutFinder *finder) {
    const Machine *machine = finder->machine;
    ArcVec arcs = {0};
    for (StepId step = 0; step < machine->decisions.count; step++) {
        const State *state = &machine->table->states[machine->steps.items[step].state];
        for (int i = 0; i < state->reduction_count; i++) {
            RuleId rule = state->reductions[i].rule;
            SymbolId token = bitset_next(state->reductions[i].chosen, 0);
            if (machine->rule_steps[rule] != NO_STEP || token < 0)
                continue;
            finder->relabels[step] = true;
            VEC_PUSH(finder->scratch, &arcs, (Arc){step, onward(finder, step, token)});
        }
    }
    for (StepId step = machine->first_relabel; step < machine->steps.count; step++) {
        IntVec levels = find_levels(finder, column_of(machine, step));
        for (int i = 0; i < levels.count; i++)
            VEC_PUSH(finder->scratch, &arcs, (Arc){step, levels.items[i]});
    }
    Digraph graph = digraph_from_arcs(finder->scratch, machine->steps.count, arcs);
    return digraph_components(finder->scratch, &graph).nodes;
}

static Decision improve_decision(const ShortcutFinder *finder, StepId step, MapPool *rows) {
    const Machine *machine = finder->machine;
    Decision decision = machine->decisions.items[step];
    SparseMap row = row_of(machine, step);
    CellVec cells = {0};
    for (int i = 0; i < row.count; i++)
        VEC_PUSH(finder->scratch, &cells,
                 (Cell){row.cells[i].key, improved(finder, row.cells[i].value, row.cells[i].key)});
    SparseMap apart = is_relabel(machine, decision.otherwise)
                          ? shortcut_for(finder, decision.otherwise)->apart
                          : (SparseMap){0};
    for (int i = 0; i < apart.count; i++)
        if (map_value(row, apart.cells[i].key, INT32_MAX) == INT32_MAX)
            VEC_PUSH(finder->scratch, &cells, (Cell){apart.cells[i].key, -apart.cells[i].value});
    cells_sort(cells.items, cells.count);
    return (Decision){pool_map(rows, (SparseMap){cells.items, cells.count}),
                      improved(finder, decision.otherwise, ANY_OTHER_TOKEN)};
}

static void improve_rows(const ShortcutFinder *finder) {
    Machine *machine = finder->machine;
    MapPool rows = {.interner = {.arena = finder->arena}};
    int *kept = ints_filled(finder->scratch, machine->rows.count, -1);
    for (StepId step = 0; step < machine->decisions.count; step++) {
        Decision *decision = &machine->decisions.items[step];
        const State *state = &machine->table->states[machine->steps.items[step].state];
        // An error message lists the tokens that have cells, so a row with errors must gain none.
        if (finder->relabels[step] && state->errors.count == 0) {
            *decision = improve_decision(finder, step, &rows);
            continue;
        }
        if (kept[decision->row] < 0)
            kept[decision->row] = pool_map(&rows, machine->rows.items[decision->row]);
        decision->row = kept[decision->row];
    }
    machine->rows = rows.maps;
}

void add_shortcuts(Arena *arena, Machine *machine) {
    Arena scratch = {0};
    int step_count = machine->steps.count, plain_count = step_count - machine->first_relabel;
    ShortcutFinder finder = {.arena = arena,
                             .scratch = &scratch,
                             .machine = machine,
                             .plain_column_count = machine->columns.count,
                             .budget = BASE_BUDGET,
                             .shortcuts = ARENA_ARRAY(&scratch, Shortcut, plain_count),
                             .relabels = ARENA_ARRAY(&scratch, bool, step_count),
                             .level_places = ARENA_ARRAY(&scratch, int, step_count)};
    for (int i = 0; i < plain_count; i++)
        finder.shortcuts[i].otherwise = machine->first_relabel + i;
    for (int i = 0; i < machine->columns.count; i++)
        finder.budget += (long)BUDGET_FOR_A_CELL * machine->columns.items[i].count;
    const int *order = highest_level_first(&finder);
    for (int i = 0; i < step_count && finder.budget > 0; i++)
        if (order[i] >= machine->first_relabel)
            find_shortcut(&finder, order[i]);
    improve_rows(&finder);
    arena_free(&scratch);
}
