// Derives one sentence from the grammar: partly on errands, partly by chance.
#ifndef SLRC_VIEW_DERIVE_H
#define SLRC_VIEW_DERIVE_H

#include "view/errands.h"

typedef struct {
    const Grammar *grammar;
    const Yields *yields;
    Random *random;
    Errands *errands; // or NULL
    int quota;        // how many wanted rules to use at most
    int slack;        // by how many nodes chance may exceed the smallest derivations
} DerivationRequest;

typedef struct {
    IntVec tokens;      // without the end of input
    RuleId last_wanted; // or NO_RULE
    bool is_too_large;  // so that it was given up
} Derived;

Derived derive_sentence(Arena *arena, DerivationRequest request);

#endif
