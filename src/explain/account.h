// Puts a diagnosis into words, in parts that a build log and a report each lay out their own way.
#ifndef SLRC_EXPLAIN_ACCOUNT_H
#define SLRC_EXPLAIN_ACCOUNT_H

#include "explain/diagnosis.h"

// A rule that takes part in the conflicts.
typedef struct {
    Span span;
    const char *text; // such as `shift in e → e • '+' e`
} Site;

typedef struct {
    const char *summary;
    VEC(Site) sites;  // the first reduction, the others, then the shifts
    const char *body; // the cause, the examples and what the parser will do
} Account;

// After the first reduction, at most `site_limit` more are listed, and as many shifts.
Account give_account(Arena *arena, const Diagnosis *diagnosis, int site_limit);

#endif
