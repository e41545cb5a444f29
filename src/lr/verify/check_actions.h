// Checks what was decided in each cell, the lists and counts of conflicts, the default reductions,
// and which states are reachable.
#ifndef SLRC_LR_VERIFY_CHECK_ACTIONS_H
#define SLRC_LR_VERIFY_CHECK_ACTIONS_H

#include "lr/verify/verifier.h"

bool check_actions(Verifier *verifier);

// What the parser must do on a token which these rules, rising, would reduce on.
Action required_action(const Verifier *verifier, StateId state, SymbolId token, IntVec rules);

#endif
