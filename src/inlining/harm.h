// What a grammar's helpers may be to blame for in its table.
#ifndef SLRC_INLINING_HARM_H
#define SLRC_INLINING_HARM_H

#include "lr/table.h"

typedef enum {
    HARM_REDUCE_REDUCE,
    HARM_SHIFT_REDUCE,
    HARM_PRECEDENCE, // a choice is made by another precedence than the rule would have by hand
    HARM_LOCATION,   // a location begins at a helper that can be empty, and so at the token before
    HARM_KIND_COUNT,
} HarmKind;

// Conflicts count once for each written rule and token, however many copies and states repeat
// them, so that the counts compare across inlining. Those of a helper go to the rule that uses it.
typedef struct {
    int of[HARM_KIND_COUNT];
} HarmCounts;

// A site at which inlining might remove harm.
typedef struct {
    ItemId site;
    HarmKind kind; // the first that applies
} SuspectSite;

typedef struct {
    VEC(SuspectSite) suspects; // by rising site
    HarmCounts total;
    HarmCounts *by_rule; // of the written grammar
} Harm;

Harm find_harm(Arena *arena, const Table *table);

#endif
