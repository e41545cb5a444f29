// The verifier must notice every change to any one field of a sound table.
#include "grammars.h"
#include "lr/verify/verify.h"

#include <stdio.h>
#include <string.h>

typedef struct {
    Arena *arena;
    Table table; // a copy to damage and mend
    BitSetBuilder tokens;
} Bench;

#define COPY_OF(bench, items, count)                                                               \
    arena_copy((bench)->arena, items, (size_t)(count) * sizeof *(items))

#define CHECK_NOTICED(bench, Type, field, damaged)                                                 \
    do {                                                                                           \
        Type sound = (field);                                                                      \
        (field) = (damaged);                                                                       \
        CHECK(verify_table((bench)->arena, &(bench)->table) && #field);                            \
        (field) = sound;                                                                           \
    } while (0)

static void damage_number(Bench *bench, int *number) {
    CHECK_NOTICED(bench, int, *number, *number + 1);
    CHECK_NOTICED(bench, int, *number, *number - 1);
}

static void damage_set(Bench *bench, BitSet *set) {
    for (SymbolId token = 0; token < bench->table.grammar->token_count; token++) {
        bitset_add_all(&bench->tokens, *set);
        if (bitset_has(*set, token))
            bitset_remove(&bench->tokens, token);
        else
            bitset_add(&bench->tokens, token);
        CHECK_NOTICED(bench, BitSet, *set, bitset_finish(&bench->tokens));
    }
}

static void damage_items_and_edges(Bench *bench, State *state) {
    ItemId *kernel = COPY_OF(bench, state->kernel, state->kernel_count);
    Edge *edges = COPY_OF(bench, state->edges, state->edge_count);
    state->kernel = kernel;
    state->edges = edges;
    for (int i = 0; i < state->kernel_count; i++)
        damage_number(bench, &kernel[i]);
    for (int i = 0; i < state->edge_count; i++) {
        damage_number(bench, &edges[i].symbol);
        damage_number(bench, &edges[i].target);
    }
    damage_number(bench, &state->symbol);
    damage_number(bench, &state->shift_count);
    CHECK_NOTICED(bench, int, state->kernel_count, state->kernel_count - 1);
    CHECK_NOTICED(bench, int, state->edge_count, state->edge_count - 1);
}

static void damage_actions(Bench *bench, State *state) {
    for (int i = 0; i < state->reduction_count; i++) {
        damage_number(bench, &state->reductions[i].rule);
        damage_set(bench, &state->reductions[i].lookaheads);
        damage_set(bench, &state->reductions[i].chosen);
    }
    damage_set(bench, &state->lost_shifts);
    damage_set(bench, &state->errors);
    damage_number(bench, &state->default_rule);
    CHECK_NOTICED(bench, int, state->reduction_count, state->reduction_count - 1);
    CHECK_NOTICED(bench, bool, state->accepts, !state->accepts);
    CHECK_NOTICED(bench, bool, state->is_reachable, !state->is_reachable);
}

static void damage_lists(Bench *bench) {
    Table *table = &bench->table;
    CHECK(table->conflicts.count > 0 && table->settlements.count > 0);
    for (int i = 0; i < table->conflicts.count; i++) {
        Conflict *conflict = &table->conflicts.items[i];
        damage_number(bench, &conflict->state);
        damage_number(bench, &conflict->token);
        damage_number(bench, &conflict->rule_count);
        CHECK_NOTICED(bench, bool, conflict->has_shift, !conflict->has_shift);
    }
    for (int i = 0; i < table->settlements.count; i++) {
        Settlement *settlement = &table->settlements.items[i];
        damage_number(bench, &settlement->rule);
        CHECK_NOTICED(bench, Outcome, settlement->outcome, (settlement->outcome + 1) % 3);
    }
    CHECK_NOTICED(bench, int, table->conflicts.count, table->conflicts.count - 1);
    CHECK_NOTICED(bench, int, table->settlements.count, table->settlements.count - 1);
    damage_number(bench, &table->shift_reduce_count);
    damage_number(bench, &table->reduce_reduce_count);
}

static void test_damage(Arena *arena, LrMethod method) {
    const Grammar *grammar = grammar_from(arena, "%nonassoc '<' %left '+' %%"
                                                 "s: e | 'i' s | 'i' s 'e' s | a | b | error ';';"
                                                 "e: e '<' e | e '+' e | 'n'; a: ; b: ;");
    Bench bench = {arena, *table_of(arena, grammar, method),
                   bitset_builder(arena, grammar->token_count)};
    State *states = COPY_OF(&bench, bench.table.states, bench.table.state_count);
    bench.table.states = states;
    for (StateId id = 0; id < bench.table.state_count; id++) {
        damage_items_and_edges(&bench, &states[id]);
        damage_actions(&bench, &states[id]);
    }
    damage_lists(&bench);
    CHECK(!verify_table(arena, &bench.table));
}

// A table that is sound for one method, passed off as another's.
static void test_disguise(Arena *arena, const char *text, LrMethod built, LrMethod claimed,
                          const char *complaint) {
    text = string_printf(arena, "%%define lr.default-reduction most\n%s", text);
    Table table = *table_of(arena, grammar_from(arena, text), built);
    table.method = claimed;
    const char *fault = verify_table(arena, &table);
    if (!CHECK(fault && strstr(fault, complaint)))
        fprintf(stderr, "expected \"%s\"\n", complaint);
}

int main(void) {
    Arena arena = {0};
    for (int method = LR_AUTO; method <= LR_CANONICAL; method++)
        test_damage(&arena, (LrMethod)method);

    const char *not_slr = "%% S: L '=' R | R; L: '*' R | 'i'; R: L;";
    test_disguise(&arena, not_slr, LR_SLR, LR_AUTO, "wrong lookaheads");
    test_disguise(&arena, not_slr, LR_SLR, LR_LR0, "wrong lookaheads");
    test_disguise(&arena, not_slr, LR_LALR, LR_SLR, "wrong lookaheads");
    test_disguise(&arena, not_slr, LR_LALR, LR_CANONICAL, "are merged");
    test_disguise(&arena, not_slr, LR_CANONICAL, LR_LALR, "an earlier state");
    test_disguise(&arena, "%% s: 'a' k 'x' | 'a' v 'y' | 'b' k 'y' | 'b' v 'x'; k: 'k'; v: 'k';",
                  LR_LALR, LR_IELR, "merging has changed");
    test_disguise(&arena, "%left 'a' %% s: 'x' r 'a' | 'y' r 'y'; r: 'a' | 'a' 'a';", LR_LALR,
                  LR_IELR, "merging has changed");
    arena_free(&arena);
    return check_status();
}
