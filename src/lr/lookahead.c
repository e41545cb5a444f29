// DeRemer and Pennello, "Efficient computation of LALR(1) look-ahead sets" (1982): lookaheads are
// unions over what a node of a graph reaches, so one walk over its strong components finds them
// all.
//
// A goto's node is their Follow(p, A). It starts as their Read(p, A), which is FIRST of the rests
// of the kernel that the goto enters. Their `includes` and `lookback` jump over whole rules; here
// they are cut into steps of one symbol, through the kernel nodes, so that rules are never walked:
//
//   within a state   the node of A  takes from  each B → α • A γ with γ nullable
//   along an edge    B → α X • β    takes from  B → α • X β in the state before
#include "lr/lookahead.h"

#include "base/digraph.h"

#include <assert.h>

LookaheadNodes number_lookahead_nodes(Arena *arena, const Table *table) {
    LookaheadNode *first = ARENA_ARRAY(arena, LookaheadNode, table->state_count);
    int count = 0;
    for (StateId id = 0; id < table->state_count; id++) {
        const State *state = &table->states[id];
        first[id] = count;
        count += state->kernel_count + state->edge_count - state->shift_count;
    }
    return (LookaheadNodes){table->grammar, table->states, first, count};
}

static LookaheadNode goto_node(const LookaheadNodes *nodes, StateId id, int edge) {
    const State *state = &nodes->states[id];
    assert(edge >= state->shift_count && edge < state->edge_count);
    return nodes->first[id] + state->kernel_count + edge - state->shift_count;
}

LookaheadNode item_node(const LookaheadNodes *nodes, StateId state, ItemId item) {
    const State *holder = &nodes->states[state];
    RuleId rule = nodes->grammar->item_rules[item];
    if (rule != 0 && item == nodes->grammar->rules[rule].first_item)
        return goto_node(nodes, state, edge_place(holder, nodes->grammar->rules[rule].head));
    int place = ints_lower_bound(holder->kernel, holder->kernel_count, item);
    assert(place < holder->kernel_count && holder->kernel[place] == item);
    return nodes->first[state] + place;
}

LookaheadNode reduction_node(const LookaheadNodes *nodes, StateId state, RuleId rule) {
    const Rule *reduced = &nodes->grammar->rules[rule];
    return item_node(nodes, state, reduced->first_item + reduced->length);
}

void assign_lookaheads(State *state, StateId id, const LookaheadNodes *nodes,
                       const BitSet *lookaheads) {
    for (int i = 0; i < state->reduction_count; i++) {
        Reduction *reduction = &state->reductions[i];
        reduction->lookaheads = lookaheads[reduction_node(nodes, id, reduction->rule)];
    }
}

typedef struct {
    Arena scratch;
    const Table *table;
    const LookaheadNodes *nodes;
    ArcVec arcs; // from the node that takes to the one that gives
} LookaheadFlow;

// By node: Read for gotos, and nothing for kernel items.
static BitSet *find_reads(Arena *arena, LookaheadFlow *flow, BitSetBuilder *tokens) {
    const Table *table = flow->table;
    BitSet *on_entry = ARENA_ARRAY(&flow->scratch, BitSet, table->state_count);
    for (StateId id = 0; id < table->state_count; id++) {
        const State *state = &table->states[id];
        if (is_token(table->grammar, state->symbol))
            continue;
        for (int i = 0; i < state->kernel_count; i++)
            bitset_add_all(tokens, table->sets->first_of_rest[state->kernel[i]]);
        on_entry[id] = bitset_finish(tokens);
    }
    BitSet *reads = ARENA_ARRAY(arena, BitSet, flow->nodes->count);
    for (StateId id = 0; id < table->state_count; id++) {
        const State *state = &table->states[id];
        for (int edge = state->shift_count; edge < state->edge_count; edge++)
            reads[goto_node(flow->nodes, id, edge)] = on_entry[state->edges[edge].target];
    }
    return reads;
}

static void add_arc(LookaheadFlow *flow, LookaheadNode taker, StateId state, ItemId giver) {
    VEC_PUSH(&flow->scratch, &flow->arcs, (Arc){taker, item_node(flow->nodes, state, giver)});
}

static void add_arcs_within(LookaheadFlow *flow, StateId id) {
    const State *state = &flow->table->states[id];
    for (int edge = state->shift_count; edge < state->edge_count; edge++) {
        const State *target = &flow->table->states[state->edges[edge].target];
        for (int i = 0; i < target->kernel_count; i++)
            if (flow->table->sets->is_rest_nullable[target->kernel[i]])
                add_arc(flow, goto_node(flow->nodes, id, edge), id, target->kernel[i] - 1);
    }
}

static void add_arcs_along(LookaheadFlow *flow, StateId id, const bool *is_needed) {
    const State *state = &flow->table->states[id];
    for (int edge = 0; edge < state->edge_count; edge++) {
        StateId next = state->edges[edge].target;
        if (!is_needed[next])
            continue;
        const State *target = &flow->table->states[next];
        for (int i = 0; i < target->kernel_count; i++)
            add_arc(flow, flow->nodes->first[next] + i, id, target->kernel[i] - 1);
    }
}

const BitSet *find_lookaheads(Arena *arena, const Table *table, const LookaheadNodes *nodes,
                              const bool *is_wanted, BitSetBuilder *tokens) {
    LookaheadFlow flow = {.table = table, .nodes = nodes};
    BitSet *lookaheads = find_reads(arena, &flow, tokens);
    lookaheads[nodes->first[START_STATE]] = table->sets->follow[table->grammar->rules[0].head];

    // A state without edges gives to no other, and most edges lead to such states.
    bool *is_needed = ARENA_ARRAY(&flow.scratch, bool, table->state_count);
    for (StateId id = 0; id < table->state_count; id++)
        is_needed[id] = !is_wanted || is_wanted[id] || table->states[id].edge_count > 0;
    for (StateId id = 0; id < table->state_count; id++) {
        add_arcs_within(&flow, id);
        add_arcs_along(&flow, id, is_needed);
    }
    Digraph graph = digraph_from_arcs(&flow.scratch, nodes->count, flow.arcs);
    digraph_close_sets(&graph, lookaheads, tokens);
    arena_free(&flow.scratch);
    return lookaheads;
}

LookaheadSources find_lookahead_sources(Arena *arena, const Table *table,
                                        const LookaheadNodes *nodes) {
    const Grammar *grammar = table->grammar;
    LookaheadFlow flow = {.table = table, .nodes = nodes};
    BitSetBuilder builder =
        bitset_builder(arena, max_int(grammar->token_count, grammar->item_count));
    BitSet *spontaneous = find_reads(arena, &flow, &builder);
    BitSet *propagated = ARENA_ARRAY(arena, BitSet, nodes->count);
    for (StateId id = 0; id < table->state_count; id++) {
        add_arcs_within(&flow, id);
        for (int place = 0; place < table->states[id].kernel_count; place++) {
            bitset_add(&builder, place);
            propagated[nodes->first[id] + place] = bitset_finish(&builder);
        }
    }
    Digraph graph = digraph_from_arcs(&flow.scratch, nodes->count, flow.arcs);
    digraph_close_sets(&graph, spontaneous, &builder);
    digraph_close_sets(&graph, propagated, &builder);
    arena_free(&flow.scratch);
    return (LookaheadSources){spontaneous, propagated};
}
