// Which steps of a directly coded parser (Pennello, "Very Fast LR Parsing", 1986) become code, and
// which ways into them are used.
#ifndef SLRC_MACHINE_DIRECT_PLAN_H
#define SLRC_MACHINE_DIRECT_PLAN_H

#include "machine/machine.h"

// A label that nothing jumps to would draw a warning, and each way in keeps the compiler from
// knowing what came before.
typedef struct {
    bool is_shifted_to, is_gone_to, is_taken, is_read_for;
    bool is_resumed; // by its number: from the stack, or from the tables
} Entrances;

typedef struct {
    const Machine *machine;
    const StepId
        *deciders; // by deciding step: the first that decides alike, whose code serves both

    // A compiler's time grows faster than the one function that all of this is. So a large grammar
    // leaves its long and its seldom entered switches to the tables.
    bool *is_cold_step, *is_cold_column;
    bool has_cold_parts;

    Entrances *entrances;                   // by step
    bool *is_reduced_to, *is_relabelled_to; // by column
} DirectPlan;

// With `may_use_tables` false, nothing is cold.
DirectPlan plan_direct_code(Arena *arena, const Machine *machine, bool may_use_tables);

// How many jumps the steps would have if nothing were cold.
long count_direct_jumps(Arena *arena, const Machine *machine);

#endif
