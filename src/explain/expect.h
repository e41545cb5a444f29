// Holds a table's conflicts against %expect, and sums up those that nobody expected.
#ifndef SLRC_EXPLAIN_EXPECT_H
#define SLRC_EXPLAIN_EXPECT_H

#include "base/diagnostics.h"
#include "lr/table.h"

typedef struct {
    const Table *table;
    const int *shift_reduce, *reduce_reduce; // by rule: the conflicts in which it is reduced
} ConflictCounts;

ConflictCounts count_conflicts_by_rule(Arena *arena, const Table *table);

// Whether %expect, on the grammar or on the rule, allows the conflict's shift.
bool is_shift_reduce_expected(const ConflictCounts *counts, const Conflict *conflict);

// Whether %expect-rr, on the grammar or on each of the rules, allows the conflict's reductions.
bool is_reduce_reduce_expected(const ConflictCounts *counts, const Conflict *conflict);

// Reports each rule whose own %expect or %expect-rr is wrong.
void check_rule_expectations(const ConflictCounts *counts, Diagnostics *diagnostics);

// Gives the counts: as warnings, or as errors where they contradict %expect.
void sum_up_conflicts(const ConflictCounts *counts, Diagnostics *diagnostics);

#endif
