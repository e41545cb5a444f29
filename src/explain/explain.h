// What slrc says about a table's conflicts and other weaknesses.
#ifndef SLRC_EXPLAIN_EXPLAIN_H
#define SLRC_EXPLAIN_EXPLAIN_H

#include "base/diagnostics.h"
#include "lr/table.h"

// Conflicts that share their rules, told once.
typedef struct {
    IntVec conflicts;    // places in the table's list
    const char *summary; // one line
    const char *text;    // the rules, example, derivations, cause, choice and fix, as plain lines
} Explanation;

typedef VEC(Explanation) ExplanationVec;

// Explains every conflict, expected or not, for reports.
ExplanationVec explain_conflicts(Arena *arena, const Table *table);

// Reports unexpected conflicts, unmet %expect, rules never reduced, and what -Wall adds.
void report_table(Arena *arena, const Table *table, Diagnostics *diagnostics);

#endif
