// The subset construction: a deterministic automaton over bytes, with several start states.
#ifndef SLRC_SCANNER_DFA_H
#define SLRC_SCANNER_DFA_H

#include "grammar/regex.h"

typedef int DfaStateId;

enum { DEAD_STATE = 0, NO_REGEX = -1 };

// Bounds, so that /(a|b)*a(a|b){40}/ or /\p{L}{200}/ is refused at once and re2c never sees it.
// The second is on transitions by bytes beyond ASCII.
enum { DFA_STATE_LIMIT = 100000, DFA_UNICODE_LIMIT = 100000 };

// For the bytes after those of the transition before, up to `last_byte`.
typedef struct {
    int last_byte;
    DfaStateId target;
} DfaTransition;

typedef VEC(DfaTransition) DfaTransitionVec;

typedef struct {
    DfaTransitionVec transitions; // they cover all bytes, and neighbours differ in their targets
    IntVec accepted;              // the regexes that match the text so far, rising
    IntVec pending;               // those that could match if more came, rising
    IntVec stopped;               // those that match it too, but give way here to an opener
} DfaState;

typedef struct {
    VEC(DfaState) states;
    IntVec starts;
} Dfa;

typedef struct {
    const Regex *regex;
    int start;        // which of the start states it is matched from
    bool is_shortest; // the automaton dies after its first match; it has a start to itself
    // Where one of each matches the text so far, the second is dropped: so `--[[` opens a long
    // comment, though a line comment would be longer.
    bool is_opener, yields_to_opener;
} DfaRegex;

typedef VEC(DfaRegex) DfaRegexVec;

// Returns NO_REGEX, or else the one most to blame for passing a bound.
int build_dfa(Arena *arena, DfaRegexVec regexes, int start_count, Dfa *dfa);

DfaStateId dfa_step(const Dfa *dfa, DfaStateId state, char byte);

// Appends a transition, or lengthens the last one if it has this target.
void add_transition(Arena *arena, DfaTransitionVec *transitions, int last_byte, DfaStateId target);

#endif
