#include "base/digraph.h"

#include <assert.h>

Digraph digraph_from_arcs(Arena *arena, int node_count, ArcVec arcs) {
    int *first_arc = ARENA_ARRAY(arena, int, node_count + 1);
    int *targets = ARENA_ARRAY(arena, int, arcs.count);
    for (int i = 0; i < arcs.count; i++) {
        assert(arcs.items[i].from >= 0 && arcs.items[i].from < node_count);
        first_arc[arcs.items[i].from]++;
    }
    for (int node = 0; node < node_count; node++)
        first_arc[node + 1] += first_arc[node];
    for (int i = arcs.count - 1; i >= 0; i--)
        targets[--first_arc[arcs.items[i].from]] = arcs.items[i].to;
    return (Digraph){node_count, first_arc, targets};
}

// Tarjan, "Depth-first search and linear graph algorithms" (1972), with the path on the heap.
// Nodes are open from their first visit until their component is known. One that reaches no node
// opened before it is the root of a component: itself and all that were opened after it.

enum { UNPLACED = -1 };

typedef struct {
    int node, next_arc, depth;
} NodeVisit;

typedef struct {
    Arena *scratch;
    const Digraph *graph;
    VEC(NodeVisit) path;
    IntVec open;
    int *lowest; // by node: the least depth in `open` that it reaches, from 1; 0 until visited
    int *of_node, *nodes;
    int placed_count, component_count;
} ComponentSearch;

static void enter_node(ComponentSearch *search, int node) {
    VEC_PUSH(search->scratch, &search->open, node);
    search->lowest[node] = search->open.count;
    VEC_PUSH(search->scratch, &search->path,
             (NodeVisit){node, search->graph->first_arc[node], search->open.count});
}

static void leave_node(ComponentSearch *search) {
    NodeVisit visit = VEC_POP(&search->path);
    if (search->lowest[visit.node] < visit.depth)
        return;
    while (search->open.count >= visit.depth) {
        int member = VEC_POP(&search->open);
        search->of_node[member] = search->component_count;
        search->nodes[search->placed_count++] = member;
    }
    search->component_count++;
}

static void search_from(ComponentSearch *search, int root) {
    enter_node(search, root);
    while (search->path.count > 0) {
        NodeVisit *visit = &VEC_LAST(&search->path);
        if (visit->next_arc == search->graph->first_arc[visit->node + 1]) {
            leave_node(search);
            continue;
        }
        int target = search->graph->targets[visit->next_arc];
        assert(target >= 0 && target < search->graph->node_count);
        if (search->lowest[target] == 0) {
            enter_node(search, target);
            continue;
        }
        int *lowest = &search->lowest[visit->node];
        if (search->of_node[target] == UNPLACED)
            *lowest = min_int(*lowest, search->lowest[target]);
        visit->next_arc++;
    }
}

Components digraph_components(Arena *arena, const Digraph *graph) {
    Arena scratch = {0};
    ComponentSearch search = {
        .scratch = &scratch,
        .graph = graph,
        .lowest = ARENA_ARRAY(&scratch, int, graph->node_count),
        .of_node = ints_filled(arena, graph->node_count, UNPLACED),
        .nodes = ARENA_ARRAY(arena, int, graph->node_count),
    };
    for (int node = 0; node < graph->node_count; node++)
        if (search.lowest[node] == 0)
            search_from(&search, node);
    arena_free(&scratch);
    return (Components){search.of_node, search.nodes};
}

// A union that costs nothing while all its parts are one set, as they mostly are.
typedef struct {
    BitSetBuilder *builder;
    BitSet last;
    bool is_mixed;
} SetUnion;

static void add_part(SetUnion *sum, BitSet part) {
    if (part.count == 0 || part.words == sum->last.words)
        return;
    if (sum->last.count > 0) {
        bitset_add_all(sum->builder, sum->last);
        sum->is_mixed = true;
    }
    sum->last = part;
}

static BitSet finish_union(const SetUnion *sum) {
    if (!sum->is_mixed)
        return sum->last;
    bitset_add_all(sum->builder, sum->last);
    return bitset_finish(sum->builder);
}

// The algorithm Digraph of DeRemer and Pennello, "Efficient computation of LALR(1) look-ahead sets"
// (1982). The nodes of a component share one set, and those it reaches are done before it.
void digraph_close_sets(const Digraph *graph, BitSet *sets, BitSetBuilder *builder) {
    assert(builder->touched.count == 0);
    Arena scratch = {0};
    Components components = digraph_components(&scratch, graph);
    for (int begin = 0, end = 0; begin < graph->node_count;) {
        int component = components.of_node[components.nodes[begin]];
        SetUnion sum = {.builder = builder};
        while (end < graph->node_count && components.of_node[components.nodes[end]] == component) {
            int node = components.nodes[end++];
            add_part(&sum, sets[node]);
            DIGRAPH_EACH_ARC (arc, graph, node)
                add_part(&sum, sets[graph->targets[arc]]);
        }
        BitSet closed = finish_union(&sum);
        while (begin < end)
            sets[components.nodes[begin++]] = closed;
    }
    arena_free(&scratch);
}
