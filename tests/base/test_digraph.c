// Random graphs against Warshall's transitive closure, and a path too long for recursion.
#include "base/digraph.h"
#include "check.h"

enum { NODE_COUNT = 12, PATH_LENGTH = 500000 };

typedef bool Reach[NODE_COUNT][NODE_COUNT];

static Digraph random_graph(Arena *arena, unsigned seed, Reach reaches) {
    ArcVec arcs = {0};
    for (int count = random_below(&seed, 3 * NODE_COUNT); count > 0; count--) {
        Arc arc = {.from = random_below(&seed, NODE_COUNT)};
        arc.to = random_below(&seed, NODE_COUNT);
        reaches[arc.from][arc.to] = true;
        VEC_PUSH(arena, &arcs, arc);
    }
    for (int via = 0; via < NODE_COUNT; via++) {
        reaches[via][via] = true;
        for (int from = 0; from < NODE_COUNT; from++)
            for (int to = 0; to < NODE_COUNT; to++)
                reaches[from][to] |= reaches[from][via] && reaches[via][to];
    }
    return digraph_from_arcs(arena, NODE_COUNT, arcs);
}

static void test_random_graph(Arena *arena, unsigned seed) {
    Reach reaches = {0};
    Digraph graph = random_graph(arena, seed, reaches);
    BitSetBuilder builder = bitset_builder(arena, NODE_COUNT);
    BitSet sets[NODE_COUNT];
    for (int node = 0; node < NODE_COUNT; node++) {
        if (node % 3 > 0)
            bitset_add(&builder, node);
        sets[node] = bitset_finish(&builder);
    }
    digraph_close_sets(&graph, sets, &builder);
    const int *component = digraph_components(arena, &graph).of_node;
    for (int from = 0; from < NODE_COUNT; from++)
        for (int to = 0; to < NODE_COUNT; to++) {
            CHECK(bitset_has(sets[from], to) == (reaches[from][to] && to % 3 > 0));
            CHECK((component[from] == component[to]) == (reaches[from][to] && reaches[to][from]));
            CHECK(!reaches[from][to] || component[to] <= component[from]);
        }
}

static void test_long_path(Arena *arena) {
    ArcVec arcs = {0};
    for (int node = 1; node < PATH_LENGTH; node++)
        VEC_PUSH(arena, &arcs, (Arc){node - 1, node});
    Digraph graph = digraph_from_arcs(arena, PATH_LENGTH, arcs);
    CHECK(digraph_components(arena, &graph).of_node[0] == PATH_LENGTH - 1);
}

int main(void) {
    Arena arena = {0};
    for (unsigned seed = 0; seed < 500; seed++)
        test_random_graph(&arena, seed);
    test_long_path(&arena);
    arena_free(&arena);
    return check_status();
}
