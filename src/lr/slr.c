// DeRemer, "Simple LR(k) grammars" (1971). Each state in turn is closed, and its items are grouped
// by the symbol after the dot. A group, with the dots moved on, is the kernel of a successor, which
// hashing finds or adds; a complete item reduces on the FOLLOW of its head.
//
// Most of a closure is nonkernel items, and these are the same wherever the same nonterminals are
// after a dot. So they are grouped once, and remember their successors. A state then costs what its
// kernel and its row do, however large its closure is.
#include "lr/slr.h"

#include "lr/closure.h"

#include <limits.h>

enum { PAST_SYMBOLS = INT_MAX };

// GOTO(I, X): the items that have X after the dot, with the dot moved over it.
typedef struct {
    SymbolId symbol;
    StateId target;   // the state with just these for a kernel, or NO_STATE until it is needed
    int first, count; // in the grouping's `moved`
} Transition;

// Some items, sorted by what they do.
typedef struct {
    VEC(Transition) transitions; // by rising symbol, and then, uncounted, one on PAST_SYMBOLS
    IntVec moved;                // the items of all the transitions
    IntVec complete;             // rules
} Grouping;

typedef struct {
    Construction *construction;
    const Grammar *grammar;
    Arena *scratch;
    StateVec states;
    Interner kernels;
    IntVec kernel_states;     // by number in `kernels`
    StateId *one_item_states; // by item; most kernels are a single item, and need no hashing

    ClosureFinder closure;
    Interner after_dot_sets;
    VEC(Grouping) nonkernel_groupings; // by number in `after_dot_sets`

    Grouping own; // of the kernel at hand
    BitSetBuilder symbols;
    int *counts; // by symbol; zero between uses
    IntVec merged;
} SlrPass;

static StateId add_state(SlrPass *pass, SymbolId symbol, const ItemId *kernel, int count) {
    Arena *arena = pass->construction->arena;
    VEC_PUSH(arena, &pass->states,
             (State){
                 .symbol = symbol,
                 .kernel = arena_copy(arena, kernel, (size_t)count * sizeof *kernel),
                 .kernel_count = count,
             });
    return pass->states.count - 1;
}

static StateId *kernel_entry(SlrPass *pass, const ItemId *kernel, int count) {
    if (count == 1)
        return &pass->one_item_states[kernel[0]];
    int number = intern(&pass->kernels, kernel, (size_t)count * sizeof *kernel);
    if (number == pass->kernel_states.count)
        VEC_PUSH(pass->scratch, &pass->kernel_states, NO_STATE);
    return &pass->kernel_states.items[number];
}

static StateId find_state(SlrPass *pass, SymbolId symbol, const ItemId *kernel, int count) {
    StateId *entry = kernel_entry(pass, kernel, count);
    if (*entry == NO_STATE)
        *entry = add_state(pass, symbol, kernel, count);
    return *entry;
}

// Lays out a transition for each symbol, and turns its count into the place of its first item.
static void lay_out_transitions(SlrPass *pass, Grouping *grouping) {
    BitSet symbols = bitset_finish(&pass->symbols);
    VEC_RESERVE(pass->scratch, &grouping->transitions, bitset_size(symbols) + 1);
    BITSET_EACH (symbol, symbols) {
        Transition transition = {symbol, NO_STATE, grouping->moved.count, pass->counts[symbol]};
        grouping->transitions.items[grouping->transitions.count++] = transition;
        grouping->moved.count += transition.count;
        pass->counts[symbol] = transition.first;
    }
    grouping->transitions.items[grouping->transitions.count].symbol = PAST_SYMBOLS;
}

// A counting sort, so that rising items stay so within each transition.
static void group_items(SlrPass *pass, Grouping *grouping, const ItemId *items, int count) {
    const SymbolId *item_symbols = pass->grammar->item_symbols;
    grouping->transitions.count = grouping->moved.count = grouping->complete.count = 0;
    for (int i = 0; i < count; i++) {
        SymbolId symbol = item_symbols[items[i]];
        if (symbol == NO_SYMBOL)
            VEC_PUSH(pass->scratch, &grouping->complete, pass->grammar->item_rules[items[i]]);
        else if (pass->counts[symbol]++ == 0)
            bitset_add(&pass->symbols, symbol);
    }
    VEC_RESERVE(pass->scratch, &grouping->moved, count);
    lay_out_transitions(pass, grouping);
    for (int i = 0; i < count; i++)
        if (item_symbols[items[i]] != NO_SYMBOL)
            grouping->moved.items[pass->counts[item_symbols[items[i]]]++] = items[i] + 1;
    for (int i = 0; i < grouping->transitions.count; i++)
        pass->counts[grouping->transitions.items[i].symbol] = 0;
}

static Grouping *nonkernel_grouping(SlrPass *pass, const State *state) {
    BitSet after_dot = nonterminals_after_dot(&pass->closure, state);
    int number =
        intern(&pass->after_dot_sets, after_dot.words, (size_t)after_dot.count * sizeof(BitWord));
    if (number == pass->nonkernel_groupings.count) {
        IntVec items = nonkernel_items(&pass->closure, after_dot);
        VEC_PUSH(pass->scratch, &pass->nonkernel_groupings, (Grouping){0});
        group_items(pass, &VEC_LAST(&pass->nonkernel_groupings), items.items, items.count);
    }
    return &pass->nonkernel_groupings.items[number];
}

static void merge_in(SlrPass *pass, const int *numbers, int count) {
    for (int i = 0; i < count; i++)
        VEC_PUSH(pass->scratch, &pass->merged, numbers[i]);
    ints_sort(pass->merged.items, pass->merged.count);
}

static void merge_transition(SlrPass *pass, const Grouping *grouping,
                             const Transition *transition) {
    merge_in(pass, grouping->moved.items + transition->first, transition->count);
}

static void add_reductions(SlrPass *pass, State *state, const Grouping *nonkernel) {
    pass->merged.count = 0;
    merge_in(pass, pass->own.complete.items, pass->own.complete.count);
    merge_in(pass, nonkernel->complete.items, nonkernel->complete.count);
    state->reductions = ARENA_ARRAY(pass->construction->arena, Reduction, pass->merged.count);
    for (int i = 0; i < pass->merged.count; i++) {
        RuleId rule = pass->merged.items[i];
        BitSet follow = pass->construction->table->sets->follow[pass->grammar->rules[rule].head];
        if (rule == 0)
            state->accepts = true;
        else
            state->reductions[state->reduction_count++] = (Reduction){rule, follow, follow};
    }
}

static StateId nonkernel_target(SlrPass *pass, const Grouping *nonkernel, Transition *transition) {
    if (transition->target == NO_STATE)
        transition->target =
            find_state(pass, transition->symbol, nonkernel->moved.items + transition->first,
                       transition->count);
    return transition->target;
}

// Merges the kernel's transitions with those of the nonkernel items.
static void add_edges(SlrPass *pass, State *state, Grouping *nonkernel) {
    const Transition *own = pass->own.transitions.items;
    Transition *other = nonkernel->transitions.items;
    Edge *edges = ARENA_ARRAY(pass->construction->arena, Edge,
                              pass->own.transitions.count + nonkernel->transitions.count);
    int count = 0;
    for (SymbolId symbol; (symbol = min_int(own->symbol, other->symbol)) != PAST_SYMBOLS;) {
        // Acceptance beats this edge, so what lies beyond must give no lookaheads to a live state.
        bool is_apart = symbol == SYMBOL_END && state->accepts;
        if (symbol != own->symbol && !is_apart) {
            edges[count++] = (Edge){symbol, nonkernel_target(pass, nonkernel, other++)};
            continue;
        }
        pass->merged.count = 0;
        if (symbol == own->symbol)
            merge_transition(pass, &pass->own, own++);
        if (symbol == other->symbol)
            merge_transition(pass, nonkernel, other++);
        IntVec kernel = pass->merged;
        edges[count++] =
            (Edge){symbol, is_apart ? add_state(pass, symbol, kernel.items, kernel.count)
                                    : find_state(pass, symbol, kernel.items, kernel.count)};
    }
    state->edges = edges;
    state->edge_count = count;
    state->shift_count = edge_place(state, pass->grammar->token_count);
}

static void fill_row(SlrPass *pass, StateId id) {
    State state = pass->states.items[id]; // a copy, since finding successors moves the states
    Grouping *nonkernel = nonkernel_grouping(pass, &state);
    group_items(pass, &pass->own, state.kernel, state.kernel_count);
    add_reductions(pass, &state, nonkernel);
    add_edges(pass, &state, nonkernel);
    pass->states.items[id] = state;
}

bool build_slr_states(Construction *construction) {
    const Grammar *grammar = construction->grammar;
    Arena scratch = {0};
    SlrPass pass = {
        .construction = construction,
        .grammar = grammar,
        .scratch = &scratch,
        .kernels = {.arena = &scratch},
        .one_item_states = ints_filled(&scratch, grammar->item_count, NO_STATE),
        .closure = closure_finder(&scratch, grammar),
        .after_dot_sets = {.arena = &scratch},
        .symbols = bitset_builder(&scratch, grammar->symbol_count),
        .counts = ARENA_ARRAY(&scratch, int, grammar->symbol_count),
    };
    add_state(&pass, NO_SYMBOL, &grammar->rules[0].first_item, 1);
    for (StateId id = 0; id < pass.states.count && pass.states.count <= construction->state_limit;
         id++) {
        fill_row(&pass, id);
        progress_step(&construction->progress, "building LR(0) states", pass.states.count);
    }
    arena_free(&scratch);
    set_states(construction, pass.states);
    return pass.states.count <= construction->state_limit;
}
