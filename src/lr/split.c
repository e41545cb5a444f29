// Knuth, "On the translation of languages from left to right" (1965), on top of the LR(0)
// automaton. An LR(1) state is a core, which is an LR(0) state, with lookaheads for its kernel
// items. Its successors have the core's successors for cores, so no closure is ever taken again.
//
// IELR(1) (see annotation.c; this is the paper's phase 3) differs in two ways. It keeps only the
// lookaheads that bear on an inadequate cell. And new lookaheads join the first state of their core
// that can take them, whose successors are then found again.
#include "lr/split.h"

#include "lr/annotation.h"

#include <assert.h>

typedef struct {
    StateId core;
    BitSet *lookaheads; // by place in the kernel
    Edge *edges;        // NULL until its successors are found
    StateId next_of_core;
    bool is_pending;
} SplitState;

// For each kernel item of each successor in turn, `carriers` has the node of this core whose
// lookaheads it takes along the edge.
typedef struct {
    const LookaheadNode *carriers; // NULL until the core is first met
    StateId first_split;
} Core;

typedef struct {
    Construction *construction;
    const State *states; // the cores'
    Arena *scratch;
    LookaheadNodes nodes;
    LookaheadSources sources;
    Annotations *annotations; // NULL for canonical LR(1)

    Core *cores;
    VEC(SplitState) splits;
    IntVec pending;
    Interner contexts;     // cores with lookaheads
    IntVec context_splits; // by number in `contexts`

    BitSetBuilder *tokens;
    BitSet *node_lookaheads; // right for the nodes of the state at hand
    BitSet *carried;         // along the edge at hand
    uintptr_t *key;
} Splitter;

static void schedule(Splitter *splitter, StateId id) {
    if (!splitter->splits.items[id].is_pending)
        VEC_PUSH(splitter->scratch, &splitter->pending, id);
    splitter->splits.items[id].is_pending = true;
}

static StateId add_split(Splitter *splitter, StateId core) {
    size_t size = (size_t)splitter->states[core].kernel_count * sizeof(BitSet);
    VEC_PUSH(splitter->scratch, &splitter->splits,
             (SplitState){.core = core,
                          .lookaheads = arena_copy(splitter->scratch, splitter->carried, size),
                          .next_of_core = NO_STATE});
    schedule(splitter, splitter->splits.count - 1);
    return splitter->splits.count - 1;
}

static void merge_into(Splitter *splitter, StateId id) {
    const SplitState *split = &splitter->splits.items[id];
    for (int i = 0; i < splitter->states[split->core].kernel_count; i++) {
        if (bitset_includes(split->lookaheads[i], splitter->carried[i]))
            continue;
        split->lookaheads[i] =
            bitset_union(splitter->tokens, split->lookaheads[i], splitter->carried[i]);
        schedule(splitter, id);
    }
}

static StateId merge_or_add(Splitter *splitter, StateId core) {
    StateId last = NO_STATE;
    for (StateId id = splitter->cores[core].first_split; id != NO_STATE;
         id = splitter->splits.items[id].next_of_core) {
        const BitSet *held = splitter->splits.items[id].lookaheads;
        if (can_merge(splitter->annotations, core, held, splitter->carried)) {
            merge_into(splitter, id);
            return id;
        }
        last = id;
    }
    StateId added = add_split(splitter, core);
    if (last == NO_STATE)
        splitter->cores[core].first_split = added;
    else
        splitter->splits.items[last].next_of_core = added;
    return added;
}

// The state for this core and the lookaheads carried. An answer once given stays right, because
// merging fills empty cells but never changes an action.
static StateId find_split(Splitter *splitter, StateId core) {
    int count = splitter->states[core].kernel_count;
    for (int i = 0; i < count; i++)
        splitter->key[i] = (uintptr_t)splitter->carried[i].words; // all are from one builder
    splitter->key[count] = (uintptr_t)core;
    int number =
        intern(&splitter->contexts, splitter->key, (size_t)(count + 1) * sizeof(uintptr_t));
    if (number == splitter->context_splits.count) {
        StateId id =
            splitter->annotations ? merge_or_add(splitter, core) : add_split(splitter, core);
        VEC_PUSH(splitter->scratch, &splitter->context_splits, id);
    }
    return splitter->context_splits.items[number];
}

static StateId follow_edge(Splitter *splitter, StateId core, const LookaheadNode *carriers) {
    const BitSet *relevant = NULL;
    if (splitter->annotations) {
        relevant = relevant_tokens(splitter->annotations, core);
        if (!relevant && splitter->cores[core].first_split != NO_STATE)
            return splitter->cores[core].first_split;
    }
    for (int i = 0; i < splitter->states[core].kernel_count; i++) {
        BitSet carried = splitter->node_lookaheads[carriers[i]];
        if (splitter->annotations)
            carried = bitset_intersection(splitter->tokens, relevant ? relevant[i] : (BitSet){0},
                                          carried);
        splitter->carried[i] = carried;
    }
    return find_split(splitter, core);
}

static const LookaheadNode *find_carriers(Splitter *splitter, StateId core) {
    const State *state = &splitter->states[core];
    int count = 0;
    for (int edge = 0; edge < state->edge_count; edge++)
        count += splitter->states[state->edges[edge].target].kernel_count;
    LookaheadNode *carriers = ARENA_ARRAY(splitter->scratch, LookaheadNode, count),
                  *carrier = carriers;
    for (int edge = 0; edge < state->edge_count; edge++) {
        const State *target = &splitter->states[state->edges[edge].target];
        for (int i = 0; i < target->kernel_count; i++)
            *carrier++ = item_node(&splitter->nodes, core, target->kernel[i] - 1);
    }
    return carriers;
}

static void fill_nodes(Splitter *splitter, const SplitState *split) {
    const State *state = &splitter->states[split->core];
    LookaheadNode node = splitter->nodes.first[split->core];
    for (int place = 0; place < state->kernel_count; place++)
        splitter->node_lookaheads[node++] = split->lookaheads[place];
    for (int edge = state->shift_count; edge < state->edge_count; edge++, node++) {
        bitset_add_all(splitter->tokens, splitter->sources.spontaneous[node]);
        BITSET_EACH (place, splitter->sources.propagated[node])
            bitset_add_all(splitter->tokens, split->lookaheads[place]);
        splitter->node_lookaheads[node] = bitset_finish(splitter->tokens);
    }
}

static void find_successors(Splitter *splitter, StateId id) {
    SplitState *split = &splitter->splits.items[id];
    const State *state = &splitter->states[split->core];
    Core *core = &splitter->cores[split->core];
    if (!core->carriers)
        core->carriers = find_carriers(splitter, split->core);
    if (!split->edges)
        split->edges = ARENA_ARRAY(splitter->construction->arena, Edge, state->edge_count);
    split->is_pending = false;
    fill_nodes(splitter, split);

    Edge *edges = split->edges; // `split` moves when states are added
    const LookaheadNode *carriers = core->carriers;
    for (int i = 0; i < state->edge_count; i++) {
        Edge edge = state->edges[i];
        edges[i] = (Edge){edge.symbol, follow_edge(splitter, edge.target, carriers)};
        carriers += splitter->states[edge.target].kernel_count;
    }
}

static State make_state(Splitter *splitter, const SplitState *split) {
    State state = splitter->states[split->core];
    state.edges = split->edges;
    state.reductions = arena_copy(splitter->construction->arena, state.reductions,
                                  (size_t)state.reduction_count * sizeof(Reduction));
    if (!splitter->annotations && state.reduction_count > 0) {
        fill_nodes(splitter, split);
        assign_lookaheads(&state, split->core, &splitter->nodes, splitter->node_lookaheads);
    }
    return state;
}

// Numbers the states breadth first, which drops any that edges have turned away from.
static StateVec collect_states(Splitter *splitter) {
    Arena *arena = splitter->construction->arena;
    StateId *numbers = ints_filled(splitter->scratch, splitter->splits.count, NO_STATE);
    IntVec order = {0};
    StateVec states = {0};
    VEC_RESERVE(arena, &states, splitter->splits.count);
    VEC_PUSH(splitter->scratch, &order, START_STATE);
    for (int next = 0; next < order.count; next++) {
        const SplitState *split = &splitter->splits.items[order.items[next]];
        const State *core = &splitter->states[split->core];
        assert(split->edges && !split->is_pending);
        for (int i = 0; i < core->edge_count; i++) {
            StateId target = split->edges[i].target;
            if (numbers[target] == NO_STATE) {
                numbers[target] = order.count;
                VEC_PUSH(splitter->scratch, &order, target);
            }
            split->edges[i].target = numbers[target];
        }
        VEC_PUSH(arena, &states, make_state(splitter, split));
    }
    return states;
}

static Splitter splitter_for(Arena *scratch, Construction *construction) {
    const Table *table = construction->table;
    Splitter splitter = {
        .construction = construction,
        .states = table->states,
        .scratch = scratch,
        .nodes = number_lookahead_nodes(scratch, table),
        .cores = ARENA_ARRAY(scratch, Core, table->state_count),
        .contexts = {.arena = scratch},
        .tokens = &construction->tokens,
        .carried = ARENA_ARRAY(scratch, BitSet, table->grammar->item_count),
        .key = ARENA_ARRAY(scratch, uintptr_t, table->grammar->item_count + 1),
    };
    splitter.sources = find_lookahead_sources(scratch, table, &splitter.nodes);
    splitter.node_lookaheads = ARENA_ARRAY(scratch, BitSet, splitter.nodes.count);
    for (StateId id = 0; id < table->state_count; id++)
        splitter.cores[id].first_split = NO_STATE;
    return splitter;
}

bool split_states(Construction *construction) {
    Arena scratch = {0};
    Splitter splitter = splitter_for(&scratch, construction);
    if (construction->table->method == LR_IELR)
        splitter.annotations =
            annotate_states(&scratch, construction, &splitter.nodes, &splitter.sources);
    bitset_add(splitter.tokens, SYMBOL_END);
    splitter.carried[0] = bitset_finish(splitter.tokens);
    add_split(&splitter, START_STATE);

    bool is_within_limit = true;
    for (int next = 0; next < splitter.pending.count && is_within_limit; next++) {
        find_successors(&splitter, splitter.pending.items[next]);
        is_within_limit = splitter.splits.count <= construction->state_limit;
        progress_step(&construction->progress, "building LR(1) states", splitter.splits.count);
    }
    if (is_within_limit)
        set_states(construction, collect_states(&splitter));
    arena_free(&scratch);
    return is_within_limit;
}
