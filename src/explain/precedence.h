// Works out precedence lines that settle a grammar's operators and dangling elses. There is one
// plan for the whole grammar, as lines for one conflict at a time would contradict each other.
#ifndef SLRC_EXPLAIN_PRECEDENCE_H
#define SLRC_EXPLAIN_PRECEDENCE_H

#include "explain/groups.h"
#include "explain/operators.h"

// Tokens that lack precedence, and are to get the same.
typedef struct {
    Rank rank;
    IntVec tokens;
    SymbolId joined; // a token whose declared line they belong on, or NO_SYMBOL
    int level;       // of that line, or else of the declared line that they follow; 0 for none

    // Where these are not NULL, they show a choice that convention leaves to the author.
    const Pairing *open_place, *open_associativity;
} PrecedenceLine;

static inline bool is_line_open(const PrecedenceLine *line) {
    return line->open_place || line->open_associativity;
}

typedef struct {
    Operators operators;
    VEC(PrecedenceLine) lines; // by rank
    const bool *settles;       // by place in the table's conflicts
    IntVec lost_sentence;      // by a shift that the lines keep, or empty
} PrecedencePlan;

// Returns a zeroed plan if the lines would decide a conflict of another kind.
PrecedencePlan plan_precedence(Arena *arena, const Table *table);

bool plan_settles_group(const PrecedencePlan *plan, const Group *group);

#endif
