// What the checks of verify_table share. They use the grammar, the table and src/base, and nothing
// that built the table: not even its Sets.
#ifndef SLRC_LR_VERIFY_VERIFIER_H
#define SLRC_LR_VERIFY_VERIFIER_H

#include "lr/table.h"

typedef struct {
    Arena *scratch;
    const Grammar *grammar;
    const Table *table;
    BitSetBuilder tokens;
    Text fault;

    // From check_lookaheads.
    int *nullable_from; // by rule: the least place from which the rest of its body is nullable
    int *first_goto;    // by state: the gotos of all states are numbered in order
    BitSet *reads;      // by goto: the tokens that can be shifted next, after only empty rules
} Verifier;

// Describes the fault and returns false, which the check then returns.
bool record_fault(Verifier *verifier, StateId state, const char *format, ...) PRINTF_LIKE(3, 4);

// Or NULL. It is not table_successor, so that a fault there cannot hide itself.
const Edge *find_edge(const State *state, SymbolId symbol);

// The goto's place in `reads`.
int goto_number(const Verifier *verifier, StateId state, SymbolId nonterminal);

#endif
