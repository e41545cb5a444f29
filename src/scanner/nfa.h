// Thompson's construction (1968): a nondeterministic automaton over bytes, for several regexes.
#ifndef SLRC_SCANNER_NFA_H
#define SLRC_SCANNER_NFA_H

#include "base/intern.h"
#include "grammar/regex.h"

typedef int NfaStateId;

enum { NO_NFA_STATE = -1, NFA_STATE_LIMIT = 1000000 };

// It reads a byte, or forks without reading, or, with no way on, accepts.
typedef struct {
    const RangeVec *bytes; // NULL unless it reads
    NfaStateId next, fork;
    int regex; // the number of the one that it is part of
} NfaState;

// Set `arena` and leave the rest zero. The states of a later regex have higher numbers.
typedef struct {
    Arena *arena;
    VEC(NfaState) states;
    IntVec entries;  // by regex
    Interner shared; // pairs of a subtrie of characters and the state after it
    IntVec shared_entries;
} Nfa;

// Returns false if that takes the automaton past its limit.
bool nfa_add(Nfa *nfa, const Regex *regex);

#endif
