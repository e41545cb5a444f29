// Puts a diagnosis into words, in parts that a build log and a report each lay out their own way.
#ifndef SLRC_EXPLAIN_CONFLICT_TEXT_H
#define SLRC_EXPLAIN_CONFLICT_TEXT_H

#include "explain/diagnosis.h"

// A rule that takes part in the conflicts.
typedef struct {
    Span span;
    const char *text; // such as `shift in e → e • '+' e`
} RuleNote;

typedef struct {
    const char *summary;
    VEC(RuleNote) notes; // the first reduction, the others, then the shifts
    const char *body;    // the cause, the examples and what the parser will do
} ConflictText;

// After the first reduction, at most `note_limit` more are listed, and as many shifts.
ConflictText describe_conflicts(Arena *arena, const Diagnosis *diagnosis, int note_limit);

#endif
