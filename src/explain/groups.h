// Gathers the conflicts that are one matter to the grammar's author, such as those of e → e '+' e •
// on each operator and in each state.
#ifndef SLRC_EXPLAIN_GROUPS_H
#define SLRC_EXPLAIN_GROUPS_H

#include "lr/table.h"

// Conflicts between the same reductions, all with a shift or all without.
typedef struct {
    const Table *table;
    IntVec places; // in the table's list
} Group;

typedef VEC(Group) GroupVec;

// The groups come in the order of their rules in the file.
GroupVec group_conflicts(Arena *arena, const Table *table);

static inline const Conflict *group_member(const Group *group, int index) {
    return &group->table->conflicts.items[group->places.items[index]];
}

// Whether the conflict's shift is the acceptance of the input.
bool is_about_accepting(const Table *table, const Conflict *conflict);

// Each once, rising.
IntVec group_tokens(Arena *arena, const Group *group);

int group_state_count(const Group *group);

// The items whose shifts conflict, each once, rising. Accepting is rule 0 with the dot at its end.
IntVec group_shifted_items(Arena *arena, const Group *group);

#endif
