// Finds out why a group of conflicts is there, and examples that show it.
#ifndef SLRC_EXPLAIN_DIAGNOSIS_H
#define SLRC_EXPLAIN_DIAGNOSIS_H

#include "explain/derivation.h"
#include "explain/groups.h"
#include "explain/stronger_method.h"

// Two derivations with the same text before the dot and the same token after it.
typedef struct {
    Derivation derivations[SIDE_COUNT];
    bool is_ambiguous; // they are the same to the end
} Example;

typedef VEC(Example) ExampleVec;

typedef struct {
    Group group;
    LrMethod sufficient_method; // the weakest that is free of these conflicts, or NO_METHOD
    const Conflict *shown;      // the one that the examples reach
    ExampleVec examples;        // one for each choice after the first, as far as found
    int ambiguous_count;        // of the conflicts; if there is any, `shown` is one
    VEC(Derivation) apart;      // failing those, each choice in some text of its own
    bool was_cut_short;         // some search met a bound, so a longer one might find two trees
    const KeptHelper *helper;   // one that is to blame, or NULL
} Diagnosis;

typedef VEC(Diagnosis) DiagnosisVec;

typedef struct {
    Explorer explorer;
    StrongerMethods stronger;
    bool tries_every_conflict; // and does not stop at a group's first ambiguous one
} Diagnoser;

Diagnoser diagnoser_for(Arena *arena, const Table *table, bool tries_every_conflict);

// Gives several diagnoses where a stronger method removes only some of the conflicts. It spends
// the explorer's steps.
DiagnosisVec diagnose(Diagnoser *diagnoser, const Group *group);

// Whether every choice has an example, and none has two trees.
bool lacks_only_lookahead(const Diagnosis *diagnosis);

// A conflict's choices, the one that the parser takes first.
int choice_count(const Conflict *conflict);
ConflictChoice choice_at(const Table *table, const Conflict *conflict, int index);

#endif
