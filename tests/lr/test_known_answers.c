// The textbooks' examples, and the corners in which the answer is whatever Bison 3.8 does.
#include "grammars.h"

static const Table *table_from(Arena *arena, const char *text, LrMethod method) {
    return table_of(arena, grammar_from(arena, text), method);
}

static bool has_conflicts(const Table *table, int shift_reduce, int reduce_reduce) {
    return table->shift_reduce_count == shift_reduce && table->reduce_reduce_count == reduce_reduce;
}

static const State *row_after(const Table *table, const char *path) {
    return &table->states[state_after(table, path)];
}

static Action action_after(const Table *table, const char *path, const char *token) {
    return table_action(table, state_after(table, path), symbol_named(table->grammar, token));
}

static bool reduces(const Table *table, const char *path, const char *token, RuleId rule) {
    Action action = action_after(table, path, token);
    return action.kind == ACTION_REDUCE && action.target == rule;
}

static void test_sums(Arena *arena) {
    const Table *table = table_from(arena, "%% E: T '+' E | T; T: 'x';", LR_SLR);
    CHECK(table->state_count == 6);
    CHECK(action_after(table, "E ", "$").kind == ACTION_ACCEPT);
    CHECK(action_after(table, "T '+' ", "'x'").target == state_after(table, "'x' "));
    CHECK(reduces(table, "T ", "$", 2) && reduces(table, "T '+' E ", "$", 1));
    CHECK(reduces(table, "'x' ", "$", 3) && reduces(table, "'x' ", "'+'", 3));
    CHECK(action_after(table, "'x' ", "'x'").kind == ACTION_NONE);
}

static void test_textbook_counts(Arena *arena) {
    static const struct {
        const char *text;
        int states, canonical_states, lr0_conflicts, slr_conflicts;
    } cases[] = {
        {"%% E: E '+' T | T; T: T '*' F | F; F: '(' E ')' | 'i';", 12, 22, 2, 0},
        {"%% S: A A; A: 'a' A | 'b';", 7, 10, 0, 0},
        {"%% A: '(' A ')' | 'a';", 6, 10, 0, 0},
        {"%% S: L '=' R | R; L: '*' R | 'i'; R: L;", 10, 14, 1, 1},
    };
    for (int i = 0; i < COUNT_OF(cases); i++) {
        const Grammar *grammar = grammar_from(arena, cases[i].text);
        const Table *table = table_of(arena, grammar, LR_AUTO);
        CHECK(table->state_count == cases[i].states && has_conflicts(table, 0, 0));
        CHECK(table->is_slr_enough == (cases[i].slr_conflicts == 0));
        CHECK(table_of(arena, grammar, LR_CANONICAL)->state_count == cases[i].canonical_states);
        CHECK(has_conflicts(table_of(arena, grammar, LR_LR0), cases[i].lr0_conflicts, 0));
        CHECK(has_conflicts(table_of(arena, grammar, LR_SLR), cases[i].slr_conflicts, 0));
    }
}

static void test_precedence_does_not_act_on_follow(Arena *arena) {
    const char *text = "%left '=' %% S: L '=' R | R; L: '*' R | 'i'; R: L %prec '=';";
    CHECK(reduces(table_from(arena, text, LR_SLR), "L ", "'='", 5));
    CHECK(action_after(table_from(arena, text, LR_AUTO), "L ", "'='").kind == ACTION_SHIFT);
}

static void test_ielr_undoes_harmful_merging(Arena *arena) {
    const char *loud = "%% s: '<' k ';' | '<' v ',' | '[' k ',' | '[' v ';'; k: 'k'; v: 'k';";
    const Table *lalr = table_from(arena, loud, LR_LALR), *ielr = table_from(arena, loud, LR_IELR);
    CHECK(has_conflicts(lalr, 0, 2) && has_conflicts(ielr, 0, 0));
    CHECK(ielr->state_count == lalr->state_count + 1);

    const char *silent = "%left 'a' %% s: 'x' r 'a' | 'y' r 'y'; r: 'a' | 'a' 'a';";
    CHECK(reduces(table_from(arena, silent, LR_LALR), "'y' 'a' ", "'a'", 3));
    ielr = table_from(arena, silent, LR_IELR);
    CHECK(reduces(ielr, "'x' 'a' ", "'a'", 3));
    CHECK(action_after(ielr, "'y' 'a' ", "'a'").kind == ACTION_SHIFT);
}

static void test_counting(Arena *arena) {
    const char *three = "%% s: a 'x' | b 'x' | c 'x' | 'x'; a: ; b: ; c: ;";
    CHECK(has_conflicts(table_from(arena, three, LR_AUTO), 1, 2));

    // Once `a` has beaten the shift, `b` cannot lose to it.
    const Table *table = table_from(arena,
                                    "%left 'l' %left 'x' %left 'h' %%"
                                    "s: a 'x' | b 'x' | 'x'; a: %prec 'h'; b: %prec 'l';",
                                    LR_AUTO);
    CHECK(has_conflicts(table, 0, 1) && reduces(table, "", "'x'", 4));
    CHECK(has_conflicts(table_from(arena, "%precedence 'x' %% e: e 'x' e | ;", LR_AUTO), 1, 0));
}

static void test_nonassoc(Arena *arena) {
    const Table *table = table_from(arena, "%nonassoc '<' %% e: e '<' e | 'n';", LR_AUTO);
    CHECK(action_after(table, "e '<' e ", "'<'").kind == ACTION_ERROR);
    CHECK(row_after(table, "e '<' e ")->default_rule == 1);
    CHECK(state_needs_lookahead(row_after(table, "e '<' e ")));
    CHECK(!state_needs_lookahead(row_after(table, "'n' ")));

    table = table_from(arena, "%nonassoc 'x' %% s: a 'x' | 'x' 'x'; a: 'x';", LR_AUTO);
    CHECK(row_after(table, "'x' ")->default_rule == NO_RULE);
    CHECK(!state_needs_lookahead(row_after(table, "'x' ")));
}

static void test_default_reductions(Arena *arena) {
    const char *rules = "%% s: a 'x' | b 'y' | b 'z' | 'e' c; a: 'n'; b: 'n'; c: | error;";
    static const struct {
        const char *where;
        RuleId after_n, after_error;
    } cases[] = {{"most", 6, 8}, {"consistent", NO_RULE, 8}, {"accepting", NO_RULE, NO_RULE}};
    for (int i = 0; i < COUNT_OF(cases); i++) {
        const char *text =
            string_printf(arena, "%%define lr.default-reduction %s\n%s", cases[i].where, rules);
        const Table *table = table_from(arena, text, LR_AUTO);
        CHECK(row_after(table, "'n' ")->default_rule == cases[i].after_n);
        CHECK(row_after(table, "'e' error ")->default_rule == cases[i].after_error);
        CHECK(row_after(table, "'e' ")->default_rule == NO_RULE);
    }
    CHECK(row_after(table_from(arena, rules, LR_CANONICAL), "'e' error ")->default_rule == NO_RULE);
}

static void test_unreachable_states(Arena *arena) {
    const char *text = "%left 'x' %% s: a 'x' | 'x' 'x' b; a: 'x'; b: 'y' | 'y';";
    const Table *table = table_from(arena, text, LR_AUTO);
    CHECK(!row_after(table, "'x' 'x' 'y' ")->is_reachable && has_conflicts(table, 0, 0));
    text = string_printf(arena, "%%define lr.keep-unreachable-state true\n%s", text);
    CHECK(has_conflicts(table_from(arena, text, LR_AUTO), 0, 1));
}

static void test_end_marker_in_rules(Arena *arena) {
    CHECK(has_conflicts(table_from(arena, "%% s: s | 'x';", LR_AUTO), 1, 0));
    const Table *table =
        table_from(arena, "%token END 0 %% s: s end | 'x' end; end: END;", LR_AUTO);
    CHECK(action_after(table, "s ", "END").kind == ACTION_ACCEPT);
    CHECK(action_after(table, "'x' ", "END").kind == ACTION_SHIFT);
    CHECK(state_after(table, "s END ") != state_after(table, "'x' END "));
}

static void test_state_limit(Arena *arena) {
    const Grammar *grammar = grammar_from(arena, "%% S: A A; A: 'a' A | 'b';");
    const Sets *sets = compute_sets(arena, grammar);
    CHECK(build_table(arena, grammar, sets, (TableOptions){LR_AUTO, 7, false}));
    CHECK(!build_table(arena, grammar, sets, (TableOptions){LR_AUTO, 6, false}));
    CHECK(build_table(arena, grammar, sets, (TableOptions){LR_CANONICAL, 10, false}));
    CHECK(!build_table(arena, grammar, sets, (TableOptions){LR_CANONICAL, 9, false}));
}

int main(void) {
    Arena arena = {0};
    test_sums(&arena);
    test_textbook_counts(&arena);
    test_precedence_does_not_act_on_follow(&arena);
    test_ielr_undoes_harmful_merging(&arena);
    test_counting(&arena);
    test_nonassoc(&arena);
    test_default_reductions(&arena);
    test_unreachable_states(&arena);
    test_end_marker_in_rules(&arena);
    test_state_limit(&arena);
    arena_free(&arena);
    return check_status();
}
