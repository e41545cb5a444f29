// The table as a parser runs it, with the work that no one could observe taken out.
//
// A parser moves between steps, not states. A state that can only reduce is fused with its rule:
// the shift or goto that would enter it names the rule's step (the "shift-reduce" entries of
// Anderson, Eve and Horning, "Efficient LR(1) Parsers", 1973).
//
// A pass-through rule, such as `term : factor` with no action, does no more than relabel the top
// of the stack. Where that needs no lookahead, the goto on `factor` leads straight to where the one
// on `term` does.
#ifndef SLRC_MACHINE_MACHINE_H
#define SLRC_MACHINE_MACHINE_H

#include "lr/table.h"
#include "machine/sparse_map.h"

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
    StepId first_with_gotos;  // the steps that a reduction can uncover run from here to `reject`
    const StepId *rule_steps; // by rule; NO_STEP for one that only relabels

    VEC(Decision) decisions; // by step
    SparseMapVec rows;       // from token to move; no two alike
    SparseMapVec columns;    // from the step uncovered to the next; first one for each nonterminal
    IntVec only_targets;     // by nonterminal's column: where all of it leads, or NO_STEP
} Machine;

// What the user's code could observe, and so has to stay.
typedef struct {
    const bool *passes_through; // by rule
    bool keeps_every_state;     // as a trace names them
    bool keeps_every_rule;      // the steps are numbered as without this, up to the first relabel
} MachineOptions;

const Machine *build_machine(Arena *arena, const Table *table, MachineOptions options);

#endif
