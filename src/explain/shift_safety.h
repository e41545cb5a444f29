// Whether the parser loses sentences by shifting at a shift/reduce conflict. That is undecidable,
// so the answer is a proof that it does not, a sentence that it rejects, or neither.
#ifndef SLRC_EXPLAIN_SHIFT_SAFETY_H
#define SLRC_EXPLAIN_SHIFT_SAFETY_H

#include "explain/alternatives.h"
#include "explain/example_sentence.h"

typedef struct {
    // In some context the token can go on with an outer phrase or an inner one, as `else` can.
    bool is_nested;
    bool is_safe;         // it can in every context, so that shifting loses nothing
    IntVec lost_sentence; // or empty
} ShiftSafety;

typedef struct {
    Explorer explorer;
    Alternatives alternatives;
    ShortestDerivations shortest;
    Driver *driver;
    int proof_steps, search_steps; // left for all conflicts
} ShiftChecker;

ShiftChecker shift_checker(Arena *arena, const Table *table);

// The conflict has a shift and one reduction.
ShiftSafety check_shift(ShiftChecker *checker, const Conflict *conflict);

#endif
