// DeRemer, "Simple LR(k) grammars" (1971). Each state in turn is closed, and its items are grouped
// by the symbol after the dot. A group, with the dots moved on, is the kernel of a successor, which
// hashing finds or adds; a complete item reduces on the FOLLOW of its head.
//
// Most of a closure is predicted items, and these are the same wherever the same nonterminals are
// awaited. So they are grouped once, and remember their successors. A state then costs what its
// kernel and its row do, however large its closure is.
#include "lr/slr.h"

#include "lr/closure.h"

#include <limits.h>

enum { PAST_SYMBOLS = INT_MAX };

// The items that have one symbol after the dot, with the dot moved over it.
typedef struct {
    SymbolId symbol;
    StateId target; // the state with just these for a kernel, or NO_STATE until it is needed
    int first, count;
} Move;

// Some items, sorted by what they do.
typedef struct {
    VEC(Move) moves; // by rising symbol, and then, uncounted, one on PAST_SYMBOLS
    IntVec moved;    // the items of all the moves
    IntVec complete; // rules
} Grouping;

typedef struct {
    Construction *construction;
    const Grammar *grammar;
    Arena *scratch;
    StateVec states;
    Interner kernels;
    IntVec kernel_states;     // by number in `kernels`
    StateId *one_item_states; // by item; most kernels are a single item, and need no hashing

    Closer closer;
    Interner awaited_sets;
    VEC(Grouping) predictions; // by number in `awaited_sets`

    Grouping own; // of the kernel at hand
    BitSetBuilder symbols;
    int *tally; // by symbol; zero between uses
    IntVec merged;
} Pass;

static StateId add_state(Pass *pass, SymbolId symbol, const ItemId *kernel, int count) {
    Arena *arena = pass->construction->arena;
    VEC_PUSH(arena, &pass->states,
             (State){
                 .symbol = symbol,
                 .kernel = arena_copy(arena, kernel, (size_t)count * sizeof *kernel),
                 .kernel_count = count,
             });
    return pass->states.count - 1;
}

static StateId *kernel_entry(Pass *pass, const ItemId *kernel, int count) {
    if (count == 1)
        return &pass->one_item_states[kernel[0]];
    int number = intern(&pass->kernels, kernel, (size_t)count * sizeof *kernel);
    if (number == pass->kernel_states.count)
        VEC_PUSH(pass->scratch, &pass->kernel_states, NO_STATE);
    return &pass->kernel_states.items[number];
}

static StateId find_state(Pass *pass, SymbolId symbol, const ItemId *kernel, int count) {
    StateId *entry = kernel_entry(pass, kernel, count);
    if (*entry == NO_STATE)
        *entry = add_state(pass, symbol, kernel, count);
    return *entry;
}

// Lays out a move for each symbol tallied, and turns its tally into the place of its first item.
static void lay_out_moves(Pass *pass, Grouping *grouping) {
    BitSet symbols = bitset_finish(&pass->symbols);
    VEC_RESERVE(pass->scratch, &grouping->moves, bitset_size(symbols) + 1);
    BITSET_EACH (symbol, symbols) {
        Move move = {symbol, NO_STATE, grouping->moved.count, pass->tally[symbol]};
        grouping->moves.items[grouping->moves.count++] = move;
        grouping->moved.count += move.count;
        pass->tally[symbol] = move.first;
    }
    grouping->moves.items[grouping->moves.count].symbol = PAST_SYMBOLS;
}

// A counting sort, so that rising items stay so within each move.
static void group_items(Pass *pass, Grouping *grouping, const ItemId *items, int count) {
    const SymbolId *item_symbols = pass->grammar->item_symbols;
    grouping->moves.count = grouping->moved.count = grouping->complete.count = 0;
    for (int i = 0; i < count; i++) {
        SymbolId symbol = item_symbols[items[i]];
        if (symbol == NO_SYMBOL)
            VEC_PUSH(pass->scratch, &grouping->complete, pass->grammar->item_rules[items[i]]);
        else if (pass->tally[symbol]++ == 0)
            bitset_add(&pass->symbols, symbol);
    }
    VEC_RESERVE(pass->scratch, &grouping->moved, count);
    lay_out_moves(pass, grouping);
    for (int i = 0; i < count; i++)
        if (item_symbols[items[i]] != NO_SYMBOL)
            grouping->moved.items[pass->tally[item_symbols[items[i]]]++] = items[i] + 1;
    for (int i = 0; i < grouping->moves.count; i++)
        pass->tally[grouping->moves.items[i].symbol] = 0;
}

static Grouping *find_prediction(Pass *pass, const State *state) {
    BitSet awaited = awaited_nonterminals(&pass->closer, state);
    int number =
        intern(&pass->awaited_sets, awaited.words, (size_t)awaited.count * sizeof(BitWord));
    if (number == pass->predictions.count) {
        IntVec items = predicted_items(&pass->closer, awaited);
        VEC_PUSH(pass->scratch, &pass->predictions, (Grouping){0});
        group_items(pass, &VEC_LAST(&pass->predictions), items.items, items.count);
    }
    return &pass->predictions.items[number];
}

static void merge_in(Pass *pass, const int *numbers, int count) {
    for (int i = 0; i < count; i++)
        VEC_PUSH(pass->scratch, &pass->merged, numbers[i]);
    ints_sort(pass->merged.items, pass->merged.count);
}

static void merge_move(Pass *pass, const Grouping *grouping, const Move *move) {
    merge_in(pass, grouping->moved.items + move->first, move->count);
}

static void add_reductions(Pass *pass, State *state, const Grouping *prediction) {
    pass->merged.count = 0;
    merge_in(pass, pass->own.complete.items, pass->own.complete.count);
    merge_in(pass, prediction->complete.items, prediction->complete.count);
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

static StateId predicted_target(Pass *pass, const Grouping *prediction, Move *move) {
    if (move->target == NO_STATE)
        move->target =
            find_state(pass, move->symbol, prediction->moved.items + move->first, move->count);
    return move->target;
}

// Merges the kernel's moves with the prediction's.
static void add_edges(Pass *pass, State *state, Grouping *prediction) {
    const Move *own = pass->own.moves.items;
    Move *predicted = prediction->moves.items;
    Edge *edges = ARENA_ARRAY(pass->construction->arena, Edge,
                              pass->own.moves.count + prediction->moves.count);
    int count = 0;
    for (SymbolId symbol; (symbol = min_int(own->symbol, predicted->symbol)) != PAST_SYMBOLS;) {
        // Acceptance beats this edge, so what lies beyond must lend no lookaheads to a live state.
        bool is_apart = symbol == SYMBOL_END && state->accepts;
        if (symbol != own->symbol && !is_apart) {
            edges[count++] = (Edge){symbol, predicted_target(pass, prediction, predicted++)};
            continue;
        }
        pass->merged.count = 0;
        if (symbol == own->symbol)
            merge_move(pass, &pass->own, own++);
        if (symbol == predicted->symbol)
            merge_move(pass, prediction, predicted++);
        IntVec kernel = pass->merged;
        edges[count++] =
            (Edge){symbol, is_apart ? add_state(pass, symbol, kernel.items, kernel.count)
                                    : find_state(pass, symbol, kernel.items, kernel.count)};
    }
    state->edges = edges;
    state->edge_count = count;
    state->shift_count = edge_place(state, pass->grammar->token_count);
}

static void fill_row(Pass *pass, StateId id) {
    State state = pass->states.items[id]; // a copy, since finding successors moves the states
    Grouping *prediction = find_prediction(pass, &state);
    group_items(pass, &pass->own, state.kernel, state.kernel_count);
    add_reductions(pass, &state, prediction);
    add_edges(pass, &state, prediction);
    pass->states.items[id] = state;
}

bool build_slr_states(Construction *construction) {
    const Grammar *grammar = construction->grammar;
    Arena scratch = {0};
    Pass pass = {
        .construction = construction,
        .grammar = grammar,
        .scratch = &scratch,
        .kernels = {.arena = &scratch},
        .one_item_states = ints_filled(&scratch, grammar->item_count, NO_STATE),
        .closer = closer_for(&scratch, grammar),
        .awaited_sets = {.arena = &scratch},
        .symbols = bitset_builder(&scratch, grammar->symbol_count),
        .tally = ARENA_ARRAY(&scratch, int, grammar->symbol_count),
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
