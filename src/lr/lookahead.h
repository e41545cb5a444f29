// How lookaheads flow through an automaton.
//
// In a state, each kernel item has lookaheads of its own, and the predicted items of a nonterminal
// share theirs. These are the state's slots: first one for each kernel item, then one for each
// goto.
#ifndef SLRC_LR_LOOKAHEAD_H
#define SLRC_LR_LOOKAHEAD_H

#include "lr/table.h"

typedef int SlotId; // counted over the whole automaton

typedef struct {
    const Grammar *grammar;
    const State *states;
    const SlotId *first; // by state
    int count;
} Slots;

Slots number_slots(Arena *arena, const Table *table);

// The item must be in the state's closure.
SlotId item_slot(const Slots *slots, StateId state, ItemId item);
SlotId reduction_slot(const Slots *slots, StateId state, RuleId rule);

// Sets the lookaheads of the state's reductions from `lookaheads`, which is by slot. The state may
// be a copy of `id`, and not yet in the automaton.
void assign_lookaheads(State *state, StateId id, const Slots *slots, const BitSet *lookaheads);

// Each slot's exact lookaheads: LALR(1)'s where the states are LR(0)'s. The sets come from
// `tokens` or the table's Sets. If `is_wanted` is not NULL, only the states it marks are sure to
// get theirs.
const BitSet *find_lookaheads(Arena *arena, const Table *table, const Slots *slots,
                              const bool *is_wanted, BitSetBuilder *tokens);

// Where each slot's lookaheads come from, within its state.
typedef struct {
    const BitSet *spontaneous; // tokens that it has in every context
    const BitSet *inherited;   // places in the kernel whose lookaheads it has too
} Origins;

Origins find_origins(Arena *arena, const Table *table, const Slots *slots);

#endif
