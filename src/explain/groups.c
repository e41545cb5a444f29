#include "explain/groups.h"

#include <assert.h>
#include <stdlib.h>

static int compare_groups(const void *left, const void *right) {
    const Conflict *a = group_member(left, 0), *b = group_member(right, 0);
    if (a->rules[0] != b->rules[0])
        return a->rules[0] - b->rules[0];
    return (a > b) - (a < b);
}

GroupVec group_conflicts(Arena *arena, const Table *table) {
    Interner rule_lists = {.arena = arena}, keys = {.arena = arena};
    GroupVec groups = {0};
    VEC_RESERVE(arena, &groups, 1); // qsort takes no NULL
    for (int place = 0; place < table->conflicts.count; place++) {
        const Conflict *conflict = &table->conflicts.items[place];
        // No example could lead to a state that the parser never reaches.
        assert(table->states[conflict->state].is_reachable);
        size_t size = (size_t)conflict->rule_count * sizeof(RuleId);
        int key[] = {intern(&rule_lists, conflict->rules, size), conflict->has_shift};
        int number = intern(&keys, key, sizeof key);
        if (number == groups.count)
            VEC_PUSH(arena, &groups, (Group){.table = table});
        VEC_PUSH(arena, &groups.items[number].places, place);
    }
    qsort(groups.items, (size_t)groups.count, sizeof(Group), compare_groups);
    return groups;
}

bool is_about_accepting(const Table *table, const Conflict *conflict) {
    return conflict->has_shift && conflict->token == SYMBOL_END &&
           table->states[conflict->state].accepts;
}

IntVec group_tokens(Arena *arena, const Group *group) {
    IntVec tokens = {0};
    for (int i = 0; i < group->places.count; i++)
        VEC_PUSH(arena, &tokens, group_member(group, i)->token);
    return sorted_once(tokens);
}

int group_state_count(const Group *group) {
    int count = 1;
    for (int i = 1; i < group->places.count; i++)
        count += group_member(group, i)->state != group_member(group, i - 1)->state;
    return count;
}

IntVec group_shifted_items(Arena *arena, const Group *group) {
    const Table *table = group->table;
    IntVec items = {0};
    for (int i = 0; i < group->places.count && group_member(group, 0)->has_shift; i++) {
        const Conflict *conflict = group_member(group, i);
        if (is_about_accepting(table, conflict)) {
            VEC_PUSH(arena, &items, table->grammar->rules[0].first_item + 1);
            continue;
        }
        const State *next =
            &table->states[table_successor(table, conflict->state, conflict->token)];
        for (int j = 0; j < next->kernel_count; j++)
            VEC_PUSH(arena, &items, next->kernel[j] - 1);
    }
    return sorted_once(items);
}
