// Phrases such as "an expression", which messages name in place of the tokens that begin them.
#ifndef SLRC_REPAIR_PHRASES_H
#define SLRC_REPAIR_PHRASES_H

#include "lr/table.h"

typedef struct {
    const char *name;
    BitSet first;
} NamedPhrase;

typedef struct {
    VEC(NamedPhrase) all; // the first is none; then come those that %nterm has named
    int aliased_count;
    IntVec lists;     // of phrases, the best first; each ends with 0
    int *list_starts; // by state: of those that can begin there
} Phrases;

Phrases find_phrases(Arena *arena, const Table *table);

// The phrase that a token begins if the state shifts it, or 0.
int phrase_begun(const Phrases *phrases, StateId state, SymbolId token);

#endif
