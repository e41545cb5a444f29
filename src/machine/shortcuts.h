// Joins the relabellings that one token sets off.
//
// With a nonterminal for each level of operators, a name before `;` climbs from `factor` to `term`
// to `sum` and on, one lookup a level. Where it ends depends only on the token and on the step
// beneath it, so one column of gotos can lead straight there. Tokens that stop on the same level
// share that column.
#ifndef SLRC_MACHINE_SHORTCUTS_H
#define SLRC_MACHINE_SHORTCUTS_H

#include "machine/machine.h"

// Adds relabelling steps and their columns, and has the rows use them.
void add_shortcuts(Arena *arena, Machine *machine);

#endif
