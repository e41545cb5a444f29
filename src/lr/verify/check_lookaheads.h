// Checks each reduction's lookaheads against its method.
#ifndef SLRC_LR_VERIFY_CHECK_LOOKAHEADS_H
#define SLRC_LR_VERIFY_CHECK_LOOKAHEADS_H

#include "lr/verify/verifier.h"

bool check_lookaheads(Verifier *verifier);

#endif
