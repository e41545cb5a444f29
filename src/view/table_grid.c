#include "view/table_grid.h"

#include "view/grid.h"
#include "view/layout.h"
#include "view/rows.h"

static void write_entry(Text *out, const Grammar *grammar, const TableEntry *entry) {
    if (entry->conflict)
        text_add_char(out, '!');
    if (entry->action.kind == ACTION_SHIFT) {
        text_add(out, is_token(grammar, entry->symbol) ? "s" : "");
        text_add_int(out, entry->action.target);
    } else if (entry->action.kind != ACTION_REDUCE) {
        text_add(out, entry->action.kind == ACTION_ACCEPT ? "acc" : "err");
    }
    const RuleId *rules;
    for (int i = 0, count = entry_reductions(entry, &rules); i < count; i++) {
        text_add(out, i > 0 || entry->action.kind != ACTION_REDUCE ? "/r" : "r");
        text_add_int(out, rules[i]);
    }
}

void write_table_grid(Text *out, const Table *table, int width) {
    Arena scratch = {0};
    Grid grid = grid_new(&scratch, "state");
    const int *column_of = grid_add_symbols(&grid, table->grammar, "ACTION", "GOTO");
    Text string = {.arena = &scratch};
    RowReader reader = row_reader(&scratch, table);
    for (const TableRow *row; (row = next_row(&reader));) {
        grid_add_row(&grid, string_printf(&scratch, "%5d", row->state));
        for (int i = 0; i < row->entries.count; i++) {
            if (!is_shown_symbol(table->grammar, row->entries.items[i].symbol))
                continue;
            string.length = 0;
            write_entry(&string, table->grammar, &row->entries.items[i]);
            grid_add_cell(&grid, column_of[row->entries.items[i].symbol], text_string(&string));
        }
    }
    write_grid(out, &grid, width);
    for (int i = 0; i < table->grammar->entries.count; i++) {
        EntryPoint entry = table->grammar->entries.items[i];
        text_printf(out, "%sParsing %s begins in state %d.\n", i == 0 ? "\n" : "",
                    symbol_label(table->grammar, entry.symbol),
                    table_successor(table, START_STATE, entry.token));
    }
    if (table->conflicts.count > 0)
        text_printf(out, "\n! marks a conflict; the parser takes %s action.\n",
                    table->grammar->settings.glr ? "each" : "the first");
    arena_free(&scratch);
}
