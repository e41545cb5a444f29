#include "explain/stronger_method.h"

enum { GROWTH_LIMIT = 4, GROWTH_ALLOWANCE = 10000 };

bool merges_states(const Table *table) {
    return table->method < LR_IELR;
}

const Table *build_other_table(Arena *arena, const Table *table, LrMethod method) {
    int limit = GROWTH_LIMIT * table->state_count + GROWTH_ALLOWANCE;
    return build_table(arena, table->grammar, table->sets,
                       (TableOptions){.method = method, .state_limit = limit});
}

// `numbers` remembers the answers for the table's states.
static int kernel_number(StrongerMethods *stronger, const Table *table, int *numbers, StateId id) {
    const State *state = &table->states[id];
    size_t size = (size_t)state->kernel_count * sizeof(ItemId);
    if (numbers[id] == 0)
        numbers[id] = intern(&stronger->kernels, state->kernel, size) + 1;
    return numbers[id];
}

static void try_method(StrongerMethods *stronger, LrMethod method) {
    Arena scratch = {0};
    const Table *other = build_other_table(&scratch, stronger->table, method);
    stronger->methods[method].is_tried = true;
    stronger->methods[method].is_built = other != NULL;
    stronger->methods[method].conflicts.arena = stronger->kernels.arena;
    int *numbers = ARENA_ARRAY(&scratch, int, other ? other->state_count : 0);
    for (int i = 0; other && i < other->conflicts.count; i++) {
        const Conflict *conflict = &other->conflicts.items[i];
        int key[] = {kernel_number(stronger, other, numbers, conflict->state), conflict->token};
        intern(&stronger->methods[method].conflicts, key, sizeof key);
    }
    arena_free(&scratch);
}

static bool removes(StrongerMethods *stronger, LrMethod method, const Conflict *conflict) {
    if (!stronger->methods[method].is_tried)
        try_method(stronger, method);
    if (!stronger->kernel_numbers)
        stronger->kernel_numbers =
            ARENA_ARRAY(stronger->kernels.arena, int, stronger->table->state_count);
    int key[] = {
        kernel_number(stronger, stronger->table, stronger->kernel_numbers, conflict->state),
        conflict->token};
    return stronger->methods[method].is_built &&
           intern_find(&stronger->methods[method].conflicts, key, sizeof key) < 0;
}

LrMethod find_sufficient_method(StrongerMethods *stronger, const Conflict *conflict,
                                LrMethod strongest) {
    static const LrMethod by_strength[] = {LR_SLR, LR_LALR, LR_IELR};
    LrMethod current = stronger->table->method == LR_AUTO ? LR_LALR : stronger->table->method;
    for (int i = 0; i < COUNT_OF(by_strength); i++) {
        LrMethod method = by_strength[i];
        if (method > current && method <= strongest && removes(stronger, method, conflict))
            return method;
    }
    return NO_METHOD;
}

const char *describe_method_fix(Arena *arena, const Grammar *grammar, LrMethod method) {
    const char *name = method == LR_SLR ? "slr" : method == LR_LALR ? "lalr" : "ielr";
    if (!grammar->has_directives)
        return string_printf(arena, "run slrc with --lr=%s", name);
    return string_printf(
        arena, "run slrc with --lr=%s, or %sdeclare\n    %%define lr.type %s", name,
        grammar->settings.method == LR_AUTO ? "" : "drop the present choice and ", name);
}
