// A short derivation of tokens from each symbol, by rules that the table reduces.
#ifndef SLRC_LR_SHORTEST_DERIVATIONS_H
#define SLRC_LR_SHORTEST_DERIVATIONS_H

#include "lr/table.h"

// Sizes count the nodes of the tree: E → id has 2, and E → ( E ) then has 5. One above the limit is
// not worth printing.
enum { NO_DERIVATION = 0, DERIVATION_SIZE_LIMIT = 1000000 };

// A rule has no derivation if it needs `error`, or if no state reduces it.
typedef struct {
    const int *symbol_sizes, *rule_sizes; // or NO_DERIVATION
    const RuleId *rules; // by nonterminal: the first of its derivation; following these always ends
} ShortestDerivations;

ShortestDerivations find_shortest_derivations(Arena *arena, const Table *table);

#endif
