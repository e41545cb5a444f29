// The one pass that builds the LR(0) automaton and, in its rows, the SLR(1) table.
#ifndef SLRC_LR_SLR_H
#define SLRC_LR_SLR_H

#include "lr/construction.h"

// Gives the table its states, with FOLLOW for lookaheads. Returns false at the state limit.
bool build_slr_states(Construction *construction);

#endif
