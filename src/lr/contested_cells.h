// The cells of ACTION that get several actions, and how yacc chooses among them. Such a cell is a
// Settlement where precedence decides it, and a Conflict where more than one action remains.
#ifndef SLRC_LR_CONTESTED_CELLS_H
#define SLRC_LR_CONTESTED_CELLS_H

#include "lr/table.h"

typedef struct {
    StateId state;
    SymbolId token;
    bool has_shift; // or acceptance
    bool is_error;  // by %nonassoc
    RuleId *rules;  // rising
    int rule_count;
} ContestedCell;

typedef VEC(ContestedCell) ContestedCellVec;
typedef VEC(Settlement) SettlementVec;

typedef struct {
    Arena *arena;
    const Table *table;
    BitSetBuilder seen, contested;
    int *cell_places; // by token
    ContestedCellVec cells;
    IntVec rules;
    SettlementVec settlements; // of the last call to apply_precedence
} CellFinder;

CellFinder cell_finder(Arena *arena, const Table *table);

// The tokens on which the state has more than one action.
BitSet contested_tokens(CellFinder *finder, StateId state);

// Their cells, by rising token. They last until the next call.
ContestedCellVec contested_cells(CellFinder *finder, StateId state);

// Takes out of the cell what loses by precedence.
void apply_precedence(CellFinder *finder, ContestedCell *cell);

// What the parser does in a cell to which precedence has been applied. A shift has no target.
Action winning_action(const ContestedCell *cell);

#endif
