// A best-first search that is bounded in steps. A move is carried out only when its turn comes,
// so the many that never get one cost little.
#ifndef SLRC_EXPLAIN_SEARCH_H
#define SLRC_EXPLAIN_SEARCH_H

#include "explain/agenda.h"
#include "explain/explorer.h"

// What an example costs for each of its rules and symbols. Dearer ones than the limit would be
// too large to read.
enum { RULE_COST = 1, SYMBOL_COST = 8, COST_LIMIT = 120 * SYMBOL_COST };

typedef int StepId;

enum { NO_STEP = -1 };

// Each search gives `kind` and `what` their meaning.
typedef struct {
    int kind;
    Side side;
    int what;
} Move;

typedef struct {
    StepId previous;
    Move move;
    int cost;             // of all moves up to here
    const void *position; // once it is reached
} Step;

typedef struct {
    Arena arena;
    Explorer *explorer;
    Agenda agenda;
    VEC(Step) steps;
    Interner positions;
} Search;

// Step 0 stands at `position`. The search must not be moved, and `search_end` frees it.
void search_begin(Search *search, Explorer *explorer, const void *position, size_t size);
void search_end(Search *search);

// `estimate` guesses what is still to pay after the move.
void search_offer(Search *search, StepId from, Move move, int cost, int estimate);

// Returns NO_STEP when the offers or the explorer's steps have run out.
StepId search_take(Search *search);

// Records where a step leads, and tells whether it is the first to get there.
bool search_arrive(Search *search, StepId step, const void *position, size_t size);

// Where the step's move is made.
const void *search_origin(const Search *search, StepId step);

// The steps that lead to `last`, from step 0's successor on.
IntVec search_path(Search *search, StepId last);

#endif
