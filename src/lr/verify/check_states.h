// Checks that each row's edges and reductions are exactly those of its kernel's closure.
#ifndef SLRC_LR_VERIFY_CHECK_STATES_H
#define SLRC_LR_VERIFY_CHECK_STATES_H

#include "lr/verify/verifier.h"

bool check_states(Verifier *verifier);

#endif
