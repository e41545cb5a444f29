// What the steps that build one table share.
#ifndef SLRC_LR_CONSTRUCTION_H
#define SLRC_LR_CONSTRUCTION_H

#include "base/progress.h"
#include "lr/table.h"

typedef VEC(State) StateVec;

typedef struct {
    Arena *arena; // the table's
    const Grammar *grammar;
    Table *table;
    State *states;        // the table's, while they may still change
    BitSetBuilder tokens; // in `arena`, and empty between uses
    int state_limit;
    Progress progress;
} Construction;

static inline void set_states(Construction *construction, StateVec states) {
    construction->table->states = construction->states = states.items;
    construction->table->state_count = states.count;
}

#endif
