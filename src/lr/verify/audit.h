// The parts of verify_table. They use the grammar, the table and src/base, and nothing that built
// the table: not even its Sets. Each part trusts only what those above it have checked.
#ifndef SLRC_LR_VERIFY_AUDIT_H
#define SLRC_LR_VERIFY_AUDIT_H

#include "lr/table.h"

typedef struct {
    Arena *scratch;
    const Grammar *grammar;
    const Table *table;
    BitSetBuilder tokens;
    Text fault;

    // From audit_lookaheads.
    int *nullable_from; // by rule: the least place from which the rest of its body is nullable
    int *first_goto;    // by state: the gotos of all states are numbered in order
    BitSet *reads;      // by goto: the tokens that can be shifted next, after only empty rules
} Audit;

// Each returns false after describing a fault.
bool audit_states(Audit *audit);
bool audit_lookaheads(Audit *audit);
bool audit_actions(Audit *audit);
bool audit_merges(Audit *audit);

bool audit_fails(Audit *audit, StateId state, const char *format, ...) PRINTF_LIKE(3, 4);

// Or NULL.
const Edge *audited_edge(const State *state, SymbolId symbol);

int audited_goto(const Audit *audit, StateId state, SymbolId nonterminal);

// What the parser must do on a token which these rules, rising, would reduce on.
Action required_action(const Audit *audit, StateId state, SymbolId token, IntVec rules);

#endif
