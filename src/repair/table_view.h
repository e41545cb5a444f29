// The table as steps, which is how skeletons/repair reads a generated parser's.
//
// The states that look at a token come first, then the others, then a step to reduce by each rule,
// one to reject and one to accept. Nothing is bypassed, and the search gives the same results.
#ifndef SLRC_REPAIR_TABLE_VIEW_H
#define SLRC_REPAIR_TABLE_VIEW_H

#include "repair/phrases.h"
#include "repair/tokens.h"

typedef struct {
    const Table *table;
    int deciding_count, reject, accept;
    int *state_steps;                                   // by state
    int *states, *rules, *lengths, *ways_out, *openers; // by step
    TokenFacts tokens;
    Phrases phrases;
    const char **phrase_names;
    bool has_error_rules;
} TableView;

TableView view_table(Arena *arena, const Table *table);

// A step to shift to or, negated, one to take at once.
int view_move(const TableView *view, int step, SymbolId token);

int view_goto(const TableView *view, int step, int uncovered);

#endif
