#include "view/table_grid.h"

#include "view/grid.h"
#include "view/rows.h"

static void write_cell(Text *out, const Grammar *grammar, const Cell *cell) {
    if (cell->conflict)
        text_add_char(out, '!');
    if (cell->action.kind == ACTION_SHIFT) {
        text_add(out, is_token(grammar, cell->symbol) ? "s" : "");
        text_add_int(out, cell->action.target);
    } else if (cell->action.kind != ACTION_REDUCE) {
        text_add(out, cell->action.kind == ACTION_ACCEPT ? "acc" : "err");
    }
    const RuleId *rules;
    for (int i = 0, count = cell_reductions(cell, &rules); i < count; i++) {
        text_add(out, i > 0 || cell->action.kind != ACTION_REDUCE ? "/r" : "r");
        text_add_int(out, rules[i]);
    }
}

void write_table_grid(Text *out, const Table *table, int width) {
    Arena scratch = {0};
    Grid grid = grid_new(&scratch, "state");
    const int *column_of = grid_add_symbols(&grid, table->grammar, "ACTION", "GOTO");
    Text string = {.arena = &scratch};
    RowReader reader = row_reader(&scratch, table);
    for (const Row *row; (row = next_row(&reader));) {
        grid_add_row(&grid, string_printf(&scratch, "%5d", row->state));
        for (int i = 0; i < row->cells.count; i++) {
            string.length = 0;
            write_cell(&string, table->grammar, &row->cells.items[i]);
            grid_add_cell(&grid, column_of[row->cells.items[i].symbol], text_string(&string));
        }
    }
    write_grid(out, &grid, width);
    if (table->conflicts.count > 0)
        text_add(out, "\n! marks a conflict; the parser takes the first action.\n");
    arena_free(&scratch);
}
