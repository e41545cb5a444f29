// Follows two parsers that choose differently at a conflict, without knowing what they read before
// it.
//
// Their stacks are the same below some point. A Fork holds the states that can stand at that
// point, and each parser's symbols above it. When a rule reaches deeper, the point moves down and
// the other parser learns what lay there. Keeping a set of states spares a search from choosing
// among predecessors, which is what makes Isradisaikul and Myers's slow ("Finding counterexamples
// from parsing conflicts", PLDI 2015). Shifts that precedence removed are never walked back.
//
// At E + E • + one parser shifts and the other reduces. Their fork has the states in which an E can
// begin, and the stacks [E + E +] and [E].
#ifndef SLRC_EXPLAIN_EXPLORER_H
#define SLRC_EXPLAIN_EXPLORER_H

#include "lr/table.h"

typedef int ForkId;
typedef int Side; // 0 or 1: one of the two parsers

// What a parser does at the conflict: one of these two, or the rule that it reduces.
typedef int ConflictChoice;

enum { CHOOSE_SHIFT = -1, CHOOSE_ACCEPT = 0 };
enum { NO_FORK = -1, SIDE_COUNT = 2 };

typedef struct Forks Forks;

typedef struct {
    Arena *arena;
    const Table *table;
    Forks *forks;
    int steps_left;     // all work is charged here, and searches stop at 0
    bool was_cut_short; // a search has run out of steps, or dropped a move for its cost
} Explorer;

Explorer explorer_for(Arena *arena, const Table *table);

// Leaves one of `shares` equal parts of the steps, and returns the rest, to be added back later.
int hold_back_steps(Explorer *explorer, int shares);

// The fork after the choices, of which there are one or two. It may be NO_FORK.
ForkId fork_at(Explorer *explorer, StateId state, SymbolId token, const ConflictChoice *choices,
               int count);

// Forgets side 1.
ForkId fork_alone(Explorer *explorer, ForkId fork);

// How many symbols a side has above the common point: 1 for at least one side, 0 for an absent one.
int fork_height(const Explorer *explorer, ForkId fork, Side side);

// The last symbol of side 0.
SymbolId fork_top(const Explorer *explorer, ForkId fork);

// Whether the stacks have become the same, or only one is followed.
bool fork_is_joined(const Explorer *explorer, ForkId fork);

// The items in which a side's top symbol can stand before the dot: its possible parents in a tree.
IntVec fork_parents(Explorer *explorer, ForkId fork, Side side);

// Completes the rule of one of those items, by its index, and reduces it. May give NO_FORK.
ForkId fork_reduce(Explorer *explorer, ForkId fork, Side side, int index);

#endif
