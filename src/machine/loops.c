#include "machine/loops.h"

#include "base/digraph.h"

static const bool *nodes_on_cycles(Arena *arena, int node_count, ArcVec arcs) {
    Digraph graph = digraph_from_arcs(arena, node_count, arcs);
    const int *component = digraph_components(arena, &graph).of_node;
    bool *is_on_cycle = ARENA_ARRAY(arena, bool, node_count);
    for (int i = 0; i < arcs.count; i++)
        if (component[arcs.items[i].from] == component[arcs.items[i].to])
            is_on_cycle[arcs.items[i].from] = true;
    return is_on_cycle;
}

// From a head to each symbol of its body that may be all of it.
static ArcVec unit_derivations(Arena *arena, const Grammar *grammar, const Sets *sets) {
    ArcVec arcs = {0};
    for (const Rule *rule = grammar->rules; rule < grammar->rules + grammar->rule_count; rule++) {
        for (int i = 0; rule->is_useful && i < rule->length; i++) {
            if (sets->is_rest_nullable[rule->first_item + i + 1])
                VEC_PUSH(arena, &arcs, (Arc){rule->head, rule->body[i]});
            if (!sets->nullable[rule->body[i]])
                break;
        }
    }
    return arcs;
}

static ArcVec empty_edges(Arena *arena, const Table *table) {
    ArcVec arcs = {0};
    for (StateId id = 0; id < table->state_count; id++) {
        const State *state = &table->states[id];
        for (int i = state->shift_count; i < state->edge_count; i++)
            if (table->sets->nullable[state->edges[i].symbol])
                VEC_PUSH(arena, &arcs, (Arc){id, state->edges[i].target});
    }
    return arcs;
}

const bool *find_looping_states(Arena *arena, const Table *table) {
    const Grammar *grammar = table->grammar;
    const bool *derives_itself = nodes_on_cycles(arena, grammar->symbol_count,
                                                 unit_derivations(arena, grammar, table->sets));
    const bool *returns = nodes_on_cycles(arena, table->state_count, empty_edges(arena, table));
    bool *may_loop = ARENA_ARRAY(arena, bool, table->state_count);
    for (StateId id = 0; id < table->state_count; id++) {
        const State *state = &table->states[id];
        for (int i = 0; i < state->reduction_count; i++)
            may_loop[id] |=
                returns[id] || derives_itself[grammar->rules[state->reductions[i].rule].head];
    }
    return may_loop;
}
