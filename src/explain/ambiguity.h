// Searches for a unifying counterexample: one phrase that has two trees, which differ at a
// conflict. The term is Isradisaikul and Myers's; explorer.h has their paper.
#ifndef SLRC_EXPLAIN_AMBIGUITY_H
#define SLRC_EXPLAIN_AMBIGUITY_H

#include "explain/derivation.h"

// Grows two derivations that have just begun, at `fork`, until they have the same root and leaves.
// After a failure they are of no use.
bool find_ambiguity(Explorer *explorer, ForkId fork, SymbolId token, Derivation *derivations);

#endif
