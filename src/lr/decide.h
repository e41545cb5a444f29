// From rows with lookaheads to one action a cell: conflicts, default reductions and reachability.
#ifndef SLRC_LR_DECIDE_H
#define SLRC_LR_DECIDE_H

#include "lr/construction.h"

void decide_actions(Construction *construction);

// Whether the settings, and error recovery, let the state have a default reduction.
bool may_reduce_by_default(const Table *table, StateId state);

#endif
