// For IELR(1): which lookaheads of an LR(0) state bear on an inadequate cell, there or further on.
#ifndef SLRC_LR_ANNOTATION_H
#define SLRC_LR_ANNOTATION_H

#include "lr/construction.h"
#include "lr/lookahead.h"

typedef struct Annotations Annotations;

// The table's inadequate cells must be those of LALR(1).
Annotations *annotate_states(Arena *arena, Construction *construction, const LookaheadNodes *nodes,
                             const LookaheadSources *sources);

// For each kernel item of `core`, the tokens that matter; or NULL if none does.
const BitSet *relevant_tokens(const Annotations *annotations, StateId core);

// Whether one state can serve for two sets of kernel lookaheads and change the actions of neither.
bool can_merge(Annotations *annotations, StateId core, const BitSet *ours, const BitSet *theirs);

#endif
