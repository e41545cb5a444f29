// A best-first search in the manner of A* (Hart, Nilsson and Raphael, 1968). It is bounded in
// steps, and so gives the same result on every machine. A configuration is any block of bytes, and
// is visited once. A move is carried out only when its turn comes, so the many that never get one
// cost little.
#ifndef SLRC_EXPLAIN_SEARCH_H
#define SLRC_EXPLAIN_SEARCH_H

#include "explain/explorer.h"
#include "explain/priority_queue.h"

// What an example costs for each of its rules and symbols. Dearer ones than the limit would be
// too large to read.
enum { RULE_COST = 1, SYMBOL_COST = 8, COST_LIMIT = 120 * SYMBOL_COST };

typedef int SearchNodeId;

enum { NO_SEARCH_NODE = -1 };

// Each search gives `kind` and `what` their meaning.
typedef struct {
    int kind;
    Side side;
    int what;
} SearchMove;

typedef struct {
    SearchNodeId previous;
    SearchMove move;
    int cost;                  // of all moves up to here
    const void *configuration; // once it is reached
} SearchNode;

typedef struct {
    Arena arena;
    Explorer *explorer;
    PriorityQueue queue;
    VEC(SearchNode) nodes;
    Interner configurations;
} ExampleSearch;

// Node 0 stands at `configuration`. The search must not be moved, and `search_end` frees it.
void search_begin(ExampleSearch *search, Explorer *explorer, const void *configuration,
                  size_t size);
void search_end(ExampleSearch *search);

// `estimate` guesses what is still to pay after the move.
void search_offer(ExampleSearch *search, SearchNodeId from, SearchMove move, int cost,
                  int estimate);

// Returns NO_SEARCH_NODE when the offers or the explorer's steps have run out.
SearchNodeId search_take(ExampleSearch *search);

// Records where a node leads, and tells whether it is the first to get there.
bool search_arrive(ExampleSearch *search, SearchNodeId node, const void *configuration,
                   size_t size);

// Where the node's move is made.
const void *search_origin(const ExampleSearch *search, SearchNodeId node);

// The nodes that lead to `last`, from node 0's successor on.
IntVec search_path(ExampleSearch *search, SearchNodeId last);

#endif
