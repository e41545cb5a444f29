// Which rules can be part of a sentence that the table accepts, and at what least size.
#ifndef SLRC_LR_YIELDS_H
#define SLRC_LR_YIELDS_H

#include "lr/table.h"

// Sizes count the nodes of a derivation, and one above the limit is not worth printing.
enum { NO_YIELD = 0, YIELD_SIZE_LIMIT = 1000000 };

// A rule has no yield if it needs `error`, or if no state reduces it.
typedef struct {
    const int *symbol_sizes, *rule_sizes; // or NO_YIELD
    const RuleId *smallest_rules;         // by nonterminal; following these always ends
} Yields;

Yields find_yields(Arena *arena, const Table *table);

#endif
