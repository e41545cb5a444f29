// Each saving in steps or cells is there. No result would show the loss of one.
#include "../base/check.h"
#include "machine/direct_plan.h"
#include "machines.h"

enum { LEVELS = 24, DEEPEST = 8 };

static SymbolId token_with_code(const Grammar *grammar, int code) {
    SymbolId token = 0;
    while (grammar->symbols[token].code != code)
        token++;
    return token;
}

// How many rows and columns the parser looks at until it accepts the text.
static int count_lookups(const Machine *machine, const char *text) {
    const Grammar *grammar = machine->table->grammar;
    StepId stack[DEEPEST] = {machine->start};
    for (int top = 0, lookups = 0;; lookups++) {
        StepId id = stack[top];
        if (id < machine->decisions.count) {
            Decision decision = machine->decisions.items[id];
            Move move = map_value(machine->rows.items[decision.row],
                                  token_with_code(grammar, *text), decision.otherwise);
            if (move >= 0) {
                stack[++top] = move;
                text += *text != '\0';
                continue;
            }
            id = -move;
            lookups++;
        }
        const Step *step = &machine->steps.items[id];
        if (step->kind < STEP_REDUCE)
            return CHECK(step->kind == STEP_ACCEPT) ? lookups : 0;
        top -= grammar->rules[step->rule].length - 1;
        stack[top] = map_value(machine->columns.items[step->column], stack[top - 1], NO_STEP);
    }
}

static int lookups_for(Arena *arena, const char *grammar, const char *text) {
    return count_lookups(encoding_of(arena, grammar)->machine, text);
}

static void test_states_that_only_reduce_are_fused(Arena *arena) {
    const Machine *machine = encoding_of(arena, "%% s : 'a' {} | 'b' {} | 'c' {};")->machine;
    CHECK(machine->reject == 2); // the start, and the state before the end
}

static void test_gotos_pass_unit_rules(Arena *arena) {
    CHECK(lookups_for(arena, "%% s : a; a : b; b : c; c : 'x' {};", "x") ==
          lookups_for(arena, "%% s : 'x' {};", "x"));
}

static void test_shortcuts_climb_all_levels_at_once(Arena *arena) {
    int flat = lookups_for(arena, grammar_with_levels(arena, "", 2), "x;");
    CHECK(lookups_for(arena, grammar_with_levels(arena, "", LEVELS), "x;") == flat);
    CHECK(lookups_for(arena, grammar_with_levels(arena, "%locations", LEVELS), "x;") == flat);
    CHECK(lookups_for(arena, grammar_with_levels(arena, "%debug", LEVELS), "x;") > 2 * LEVELS);
}

static void test_arrays_are_smaller_than_plain_ones(Arena *arena) {
    const Encoding *chosen = encoding_of(arena, grammar_with_levels(arena, "", LEVELS));
    const Encoding *plain = encode_machine(arena, chosen->machine, (TableLayout){.packs_rows = 1});
    CHECK(chosen->layout.packs_rows);
    CHECK(2 * chosen->rows.size < plain->rows.size);
    CHECK(chosen->columns.size < plain->columns.size);
}

static void test_only_large_grammars_have_cold_steps(Arena *arena) {
    const Machine *small = encoding_of(arena, grammar_with_levels(arena, "", LEVELS))->machine;
    const Machine *large = encoding_of(arena, grammar_with_levels(arena, "", 100))->machine;
    CHECK(!plan_direct_code(arena, small, true).has_cold_parts);
    CHECK(plan_direct_code(arena, large, true).has_cold_parts);
}

int main(void) {
    Arena arena = {0};
    test_states_that_only_reduce_are_fused(&arena);
    test_gotos_pass_unit_rules(&arena);
    test_shortcuts_climb_all_levels_at_once(&arena);
    test_arrays_are_smaller_than_plain_ones(&arena);
    test_only_large_grammars_have_cold_steps(&arena);
    arena_free(&arena);
    return check_status();
}
