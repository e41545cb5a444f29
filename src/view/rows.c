#include "view/rows.h"

#include "view/layout.h"

#include <assert.h>

RowReader row_reader(Arena *arena, const Table *table) {
    return (RowReader){.arena = arena,
                       .table = table,
                       .symbols = bitset_builder(arena, table->grammar->symbol_count),
                       .row.state = NO_STATE};
}

static BitSet symbols_with_entries(BitSetBuilder *symbols, const State *state) {
    for (int i = 0; i < state->edge_count; i++)
        bitset_add(symbols, state->edges[i].symbol);
    for (int i = 0; i < state->reduction_count; i++)
        bitset_add_all(symbols, state->reductions[i].chosen);
    bitset_add_all(symbols, state->errors);
    if (state->accepts)
        bitset_add(symbols, SYMBOL_END);
    return bitset_finish(symbols);
}

// Entries are asked for in the order that conflicts are listed in.
static const Conflict *conflict_at(RowReader *reader, StateId state, SymbolId token) {
    const Table *table = reader->table;
    for (; reader->next_conflict < table->conflicts.count; reader->next_conflict++) {
        const Conflict *next = &table->conflicts.items[reader->next_conflict];
        if (next->state > state || (next->state == state && next->token >= token))
            return next->state == state && next->token == token ? next : NULL;
    }
    return NULL;
}

const TableRow *next_row(RowReader *reader) {
    const Table *table = reader->table;
    TableRow *row = &reader->row;
    if (++row->state >= table->state_count)
        return NULL;
    row->entries.count = 0;
    BitSet symbols = symbols_with_entries(&reader->symbols, &table->states[row->state]);
    BITSET_EACH (symbol, symbols) {
        if (!is_shown_symbol(table->grammar, symbol) &&
            table->grammar->symbols[symbol].origin != ORIGIN_ENTRY)
            continue;
        TableEntry entry = {.symbol = symbol, .conflict = conflict_at(reader, row->state, symbol)};
        entry.action = is_token(table->grammar, symbol)
                           ? table_action(table, row->state, symbol)
                           : (Action){ACTION_SHIFT, table_successor(table, row->state, symbol)};
        assert(entry.action.kind != ACTION_NONE);
        VEC_PUSH(reader->arena, &row->entries, entry);
    }
    return row;
}

int entry_reductions(const TableEntry *entry, const RuleId **rules) {
    *rules = entry->conflict ? entry->conflict->rules : &entry->action.target;
    return entry->conflict ? entry->conflict->rule_count : entry->action.kind == ACTION_REDUCE;
}

bool is_edge_taken(const State *state, Edge edge) {
    return !bitset_has(state->lost_shifts, edge.symbol) &&
           !(edge.symbol == SYMBOL_END && state->accepts);
}
