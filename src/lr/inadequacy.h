// An inadequacy (Denny and Malloy's word) is a cell of ACTION that gets several actions, as that of
// E → E + E • on + does. This is how yacc chooses among them. The cell becomes a Settlement where
// precedence decides it, and a Conflict where more than one action remains.
#ifndef SLRC_LR_INADEQUACY_H
#define SLRC_LR_INADEQUACY_H

#include "lr/table.h"

typedef struct {
    StateId state;
    SymbolId token;
    bool has_shift; // or acceptance
    bool is_error;  // by %nonassoc
    RuleId *rules;  // rising
    int rule_count;
} Inadequacy;

typedef VEC(Inadequacy) InadequacyVec;
typedef VEC(Settlement) SettlementVec;

typedef struct {
    Arena *arena;
    const Table *table;
    BitSetBuilder seen, inadequate;
    int *cell_places; // by token
    InadequacyVec cells;
    IntVec rules;
    SettlementVec settlements; // of the last call to apply_precedence
} InadequacyFinder;

InadequacyFinder inadequacy_finder(Arena *arena, const Table *table);

// The tokens on which the state has more than one action.
BitSet inadequate_tokens(InadequacyFinder *finder, StateId state);

// Their cells, by rising token. They last until the next call.
InadequacyVec find_inadequacies(InadequacyFinder *finder, StateId state);

// Takes out of the cell what loses by precedence.
void apply_precedence(InadequacyFinder *finder, Inadequacy *cell);

// What the parser does in a cell to which precedence has been applied. A shift has no target.
Action winning_action(const Inadequacy *cell);

#endif
