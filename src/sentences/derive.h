// Derives one sentence from the grammar: partly by plan, partly by chance.
#ifndef SLRC_SENTENCES_DERIVE_H
#define SLRC_SENTENCES_DERIVE_H

#include "sentences/coverage.h"

typedef struct {
    const Grammar *grammar;
    const ShortestDerivations *shortest;
    Random *random;
    CoveragePlan *plan; // or NULL
    int quota;          // how many wanted rules to use at most
    int slack;          // by how many nodes chance may exceed the smallest derivations
} DerivationRequest;

typedef struct Deriver Deriver;

// Returns NULL if the sentence grew too large.
Deriver *derive_sentence(Arena *arena, DerivationRequest request);

// The last wanted rule that the plan led to, or NO_RULE.
RuleId last_wanted_rule(const Deriver *deriver);

// Without the end of input. Good until the next call.
IntVec derived_tokens(Deriver *deriver);

// Puts the smallest derivation in place of the nearest other one around a token, which may be the
// end of input. Returns false if there is none.
bool simplify_around(Deriver *deriver, int position);

#endif
