// Splits LR(0) states by their lookaheads: fully for canonical LR(1), and for IELR(1) only where
// keeping them together would change an action.
#ifndef SLRC_LR_SPLIT_H
#define SLRC_LR_SPLIT_H

#include "lr/construction.h"

// Replaces the table's states. IELR(1)'s reductions are left to be narrowed anew.
// Returns false at the state limit.
bool split_states(Construction *construction);

#endif
