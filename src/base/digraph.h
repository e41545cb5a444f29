// Directed graphs over dense integers: their strong components, and sets that flow along them.
#ifndef SLRC_BASE_DIGRAPH_H
#define SLRC_BASE_DIGRAPH_H

#include "base/bitset.h"

typedef struct {
    int from, to;
} Arc;

typedef VEC(Arc) ArcVec;

// The arcs from node n lead to `targets[first_arc[n]]` up to `targets[first_arc[n + 1]]`.
typedef struct {
    int node_count;
    const int *first_arc, *targets;
} Digraph;

// Arcs from one node keep their order. So this also sorts any numbers into groups, one for each
// node.
Digraph digraph_from_arcs(Arena *arena, int node_count, ArcVec arcs);

#define DIGRAPH_EACH_ARC(arc, graph, node)                                                         \
    for (int arc = (graph)->first_arc[node]; (arc) < (graph)->first_arc[(node) + 1]; (arc)++)

// Components are numbered so that no arc leads to a higher one.
typedef struct {
    const int *of_node;
    const int *nodes; // all of them, by rising component
} Components;

Components digraph_components(Arena *arena, const Digraph *graph);

// Adds to each node's set those of all the nodes it reaches. The builder must be empty.
void digraph_close_sets(const Digraph *graph, BitSet *sets, BitSetBuilder *builder);

#endif
