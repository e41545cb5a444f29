// The cells of a row that have several actions, and how yacc chooses among them.
#ifndef SLRC_LR_CELL_H
#define SLRC_LR_CELL_H

#include "lr/table.h"

typedef struct {
    StateId state;
    SymbolId token;
    bool has_shift; // or acceptance
    bool is_error;  // by %nonassoc
    RuleId *rules;  // rising
    int rule_count;
} Cell;

typedef VEC(Cell) CellVec;
typedef VEC(Settlement) SettlementVec;

typedef struct {
    Arena *arena;
    const Table *table;
    BitSetBuilder seen, contested;
    int *cell_places; // by token
    CellVec cells;
    IntVec rules;
    SettlementVec settlements; // of the last call to apply_precedence
} CellFinder;

CellFinder cell_finder(Arena *arena, const Table *table);

// The tokens on which the state has more than one action.
BitSet contested_tokens(CellFinder *finder, StateId state);

// Their cells, by rising token. They last until the next call.
CellVec contested_cells(CellFinder *finder, StateId state);

// Takes out of the cell what loses by precedence.
void apply_precedence(CellFinder *finder, Cell *cell);

// What the parser does in a cell to which precedence has been applied. A shift has no target.
Action winning_action(const Cell *cell);

#endif
