// Checks that an IELR(1) table acts as the canonical one would, wherever that one acts at all.
#ifndef SLRC_LR_VERIFY_CHECK_MERGES_H
#define SLRC_LR_VERIFY_CHECK_MERGES_H

#include "lr/verify/verifier.h"

bool check_merges(Verifier *verifier);

#endif
