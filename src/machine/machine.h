// The table as a parser runs it, with the work that no one could observe taken out.
//
// A parser moves between steps, not states. A state that can only reduce is fused with its rule:
// the shift or goto that would enter it names the rule's step. A unit rule that leaves the value as
// it is does no more than relabel the top of the stack, and where it needs no lookahead a goto
// leads straight past it.
#ifndef SLRC_MACHINE_MACHINE_H
#define SLRC_MACHINE_MACHINE_H

#include "lr/table.h"
#include "machine/pack.h"

typedef int StepId;

// A step to shift to, or, negated, a step to take without shifting.
typedef int Move;

enum { NO_STEP = -1 };

// Those that decide come first, and those that relabel last.
typedef enum { STEP_DECIDE, STEP_REJECT, STEP_ACCEPT, STEP_REDUCE, STEP_RELABEL } StepKind;

typedef struct {
    StepKind kind;
    StateId state;   // or NO_STATE, if it stands for no one state
    RuleId rule;     // what it reduces
    SymbolId symbol; // whose value lies with it on the stack
    int column;      // the gotos that follow if it reduces or relabels
} Step;

// What a deciding step does on each token.
typedef struct {
    int row;
    Move otherwise;
} Decision;

typedef struct Machine {
    const Table *table;

    VEC(Step) steps;
    StepId start, reject, accept, first_relabel;
    const StepId *rule_steps; // by rule; NO_STEP for one that only relabels

    VEC(Decision) decisions; // by step
    LineVec rows;            // from token to move; no two alike
    LineVec columns;         // from the step uncovered to the next; first one for each nonterminal
    IntVec only_targets;     // by nonterminal's column: where all of it leads, or NO_STEP
} Machine;

// What the user's code could observe, and so has to stay.
typedef struct {
    const bool *is_idle;    // by rule: it does nothing but give the top of the stack another symbol
    bool keeps_every_state; // as a trace names them
} MachineOptions;

const Machine *build_machine(Arena *arena, const Table *table, MachineOptions options);

#endif
