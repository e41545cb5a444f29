// The states as text: their items and their actions.
#ifndef SLRC_VIEW_STATES_H
#define SLRC_VIEW_STATES_H

#include "lr/table.h"

// Kernel items and actions are always shown.
typedef struct {
    bool closures;   // --report=itemsets
    bool lookaheads; // --report=lookaheads
} StateDetail;

// Whether lookaheads belong to the table's items, or only FOLLOW and less to its rules.
bool has_item_lookaheads(const Table *table);

void write_states(Text *out, const Table *table, StateDetail detail);

// Writes `shift 4 or reduce E → T`, with the action that the parser takes first.
void write_conflict_choices(Text *out, const Table *table, const Conflict *conflict);

#endif
