// Works out precedence lines that settle a grammar's operators and dangling elses. There is one
// plan for the whole grammar, as lines for one conflict at a time would contradict each other.
#ifndef SLRC_EXPLAIN_PRECEDENCE_H
#define SLRC_EXPLAIN_PRECEDENCE_H

#include "explain/groups.h"

typedef struct {
    const char *text;    // NULL if there is no plan, or it would change some other decision
    const bool *settles; // by place in the table's conflicts
} PrecedencePlan;

PrecedencePlan plan_precedence(Arena *arena, const Table *table);

bool plan_settles_group(const PrecedencePlan *plan, const Group *group);

#endif
