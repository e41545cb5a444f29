// Finds out why a group of conflicts is there, and examples that show it.
#ifndef SLRC_EXPLAIN_DIAGNOSIS_H
#define SLRC_EXPLAIN_DIAGNOSIS_H

#include "explain/cure.h"
#include "explain/groups.h"
#include "explain/reading.h"

// Two readings with the same text before the dot and the same token after it.
typedef struct {
    Reading readings[SIDE_COUNT];
    bool is_ambiguous; // they are the same to the end
} Example;

typedef VEC(Example) ExampleVec;

typedef struct {
    Group group;
    LrMethod cure;         // of every conflict in the group
    const Conflict *shown; // the one that the examples reach
    ExampleVec examples;   // one for each choice after the first, as far as found
    int ambiguous_count;   // of the conflicts; if there is any, `shown` is one
    VEC(Reading) apart;    // failing those, each choice in some text of its own
} Diagnosis;

typedef VEC(Diagnosis) DiagnosisVec;

typedef struct {
    Explorer explorer;
    Cures cures;
    bool tries_every_conflict; // and does not stop at a group's first ambiguous one
} Examiner;

Examiner examiner_for(Arena *arena, const Table *table, bool tries_every_conflict);

// Gives several diagnoses where a stronger method removes only some of the conflicts. It spends
// the explorer's steps.
DiagnosisVec diagnose(Examiner *examiner, const Group *group);

// A conflict's choices, the one that the parser takes first.
int choice_count(const Conflict *conflict);
Choice choice_at(const Table *table, const Conflict *conflict, int index);

#endif
