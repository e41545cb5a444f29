// How lookaheads flow through an automaton, as a graph with a set of tokens at each node.
//
// In a state, each kernel item has lookaheads of its own, and all the nonkernel items of one
// nonterminal share theirs. So a state has a node for each kernel item, and then one for each goto.
// That of E → E + • T has three: for the item, for T's rules and for F's.
#ifndef SLRC_LR_LOOKAHEAD_H
#define SLRC_LR_LOOKAHEAD_H

#include "lr/table.h"

typedef int LookaheadNode; // counted over the whole automaton

typedef struct {
    const Grammar *grammar;
    const State *states;
    const LookaheadNode *first; // by state
    int count;
} LookaheadNodes;

LookaheadNodes number_lookahead_nodes(Arena *arena, const Table *table);

// The item must be in the state's closure.
LookaheadNode item_node(const LookaheadNodes *nodes, StateId state, ItemId item);
LookaheadNode reduction_node(const LookaheadNodes *nodes, StateId state, RuleId rule);

// Sets the lookaheads of the state's reductions from `lookaheads`, which is by node. The state may
// be a copy of `id`, and not yet in the automaton.
void assign_lookaheads(State *state, StateId id, const LookaheadNodes *nodes,
                       const BitSet *lookaheads);

// Each node's exact lookaheads: LALR(1)'s where the states are LR(0)'s. The sets come from
// `tokens` or the table's Sets. If `is_wanted` is not NULL, only the states it marks are sure to
// get theirs.
const BitSet *find_lookaheads(Arena *arena, const Table *table, const LookaheadNodes *nodes,
                              const bool *is_wanted, BitSetBuilder *tokens);

// Where each node's lookaheads come from within its state, in the dragon book's two ways.
typedef struct {
    const BitSet *spontaneous; // tokens that it has in every context
    const BitSet *propagated;  // places in the kernel whose lookaheads it has too
} LookaheadSources;

LookaheadSources find_lookahead_sources(Arena *arena, const Table *table,
                                        const LookaheadNodes *nodes);

#endif
