// The full table, read a row at a time and only where it has something.
#ifndef SLRC_VIEW_ROWS_H
#define SLRC_VIEW_ROWS_H

#include "lr/table.h"

typedef struct {
    SymbolId symbol;
    Action action;            // what the parser does; a goto is a shift of a nonterminal
    const Conflict *conflict; // or NULL
} TableEntry;

typedef struct {
    StateId state;
    VEC(TableEntry) entries; // by rising symbol, for those shown and those that choose the start
} TableRow;

typedef struct {
    Arena *arena;
    const Table *table;
    BitSetBuilder symbols;
    int next_conflict;
    TableRow row;
} RowReader;

RowReader row_reader(Arena *arena, const Table *table);

// Returns NULL after the last state. A row is good until the next.
const TableRow *next_row(RowReader *reader);

// Points `rules` at the entry's reductions, also those that lost a conflict, and counts them.
int entry_reductions(const TableEntry *entry, const RuleId **rules);

// Whether the state's edge is still taken, once precedence has had its say.
bool is_edge_taken(const State *state, Edge edge);

#endif
