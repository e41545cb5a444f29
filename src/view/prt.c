#include "view/prt.h"

#include "view/layout.h"
#include "view/rows.h"

// The tokens in the order that the states first shift them, then the rest of the shown symbols.
// A program that runs the table needs those that choose among start symbols too.
static IntVec order_columns(Arena *arena, const Table *table) {
    IntVec columns = {0}, shown = shown_symbols(arena, table->grammar);
    bool *is_placed = ARENA_ARRAY(arena, bool, table->grammar->symbol_count);
    for (StateId id = 0; id < table->state_count; id++) {
        const State *state = &table->states[id];
        for (int i = 0; i < state->shift_count; i++) {
            SymbolId token = state->edges[i].symbol;
            if (is_placed[token] || token == SYMBOL_END || token == SYMBOL_UNDEFINED)
                continue;
            is_placed[token] = true;
            VEC_PUSH(arena, &columns, token);
        }
    }
    for (int i = 0; i < shown.count; i++)
        if (!is_placed[shown.items[i]])
            VEC_PUSH(arena, &columns, shown.items[i]);
    if (table->grammar->entries.count > 0)
        VEC_PUSH(arena, &columns, table->grammar->start);
    return columns;
}

// Blanks separate the columns, so those in a name are written in octal.
static void write_name(Text *out, const Grammar *grammar, SymbolId symbol) {
    for (const char *c = symbol == SYMBOL_END ? "$" : grammar->symbols[symbol].name; *c; c++) {
        if ((unsigned char)*c <= ' ')
            text_printf(out, "\\%03o", (unsigned)*c);
        else
            text_add_char(out, *c);
    }
}

static void write_entry(Text *out, const Grammar *grammar, const TableEntry *entry) {
    if (!entry || entry->action.kind == ACTION_ERROR) {
        text_add_char(out, '-');
        return;
    }
    const RuleId *rules;
    int count = entry_reductions(entry, &rules);
    for (int i = 0; i < count; i++) {
        text_add_char(out, 'R');
        text_add_int(out, rules[i]);
        if (i + 1 < count || entry->action.kind != ACTION_REDUCE)
            text_add_char(out, '/');
    }
    if (entry->action.kind == ACTION_SHIFT) {
        text_add_char(out, is_token(grammar, entry->symbol) ? 'S' : 'G');
        text_add_int(out, entry->action.target);
    } else if (entry->action.kind == ACTION_ACCEPT) {
        text_add(out, "Accept");
    }
}

static void write_header(Text *out, const Table *table, IntVec columns) {
    int terminal_count = 0;
    for (int i = 0; i < columns.count; i++)
        terminal_count += is_token(table->grammar, columns.items[i]);
    text_printf(out, "%d %d\n%d %d\n", table->state_count, columns.count, terminal_count,
                columns.count - terminal_count);
    for (int i = 0; i < columns.count; i++) {
        write_name(out, table->grammar, columns.items[i]);
        text_add_char(out, i + 1 < columns.count ? ' ' : '\n');
    }
}

void write_prt(Text *out, const Table *table) {
    Arena scratch = {0};
    IntVec columns = order_columns(&scratch, table);
    write_header(out, table, columns);
    const TableEntry **entry_of =
        ARENA_ARRAY(&scratch, const TableEntry *, table->grammar->symbol_count);
    RowReader reader = row_reader(&scratch, table);
    for (const TableRow *row; (row = next_row(&reader));) {
        for (int i = 0; i < row->entries.count; i++)
            entry_of[row->entries.items[i].symbol] = &row->entries.items[i];
        text_printf(out, "%d:", row->state);
        for (int i = 0; i < columns.count; i++) {
            text_add_char(out, ' ');
            write_entry(out, table->grammar, entry_of[columns.items[i]]);
            entry_of[columns.items[i]] = NULL;
        }
        text_add_char(out, '\n');
    }
    arena_free(&scratch);
}
