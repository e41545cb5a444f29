// The cells of the table at which a GLR parser splits its stack.
//
// The machine is built from a copy of the table in which they are errors. So it holds only what is
// deterministic, and keeps its speed; the parser looks for a fork before it reports an error.
#ifndef SLRC_MACHINE_FORKS_H
#define SLRC_MACHINE_FORKS_H

#include "machine/machine.h"

typedef struct {
    StateId state;
    SymbolId token;
    bool has_shift;
    IntVec rules; // rising
} GlrFork;

typedef struct GlrForks {
    VEC(GlrFork) cells; // by state, then token
    const Table *table;
} GlrForks;

const GlrForks *find_forks(Arena *arena, const Table *table);

// The pass-through rules, less those that a split parser has to see.
const bool *passing_rules_beside_forks(Arena *arena, const GlrForks *forks,
                                       const bool *passes_through);

// The fork's moves, of which the last is the one that a deterministic parser makes.
IntVec fork_moves(Arena *arena, const Machine *machine, const StepId *state_steps,
                  const GlrFork *fork);

// By state, the step that stands for it, or NO_STEP.
const StepId *steps_of_states(Arena *arena, const Machine *machine);

#endif
