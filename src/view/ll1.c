#include "view/ll1.h"

#include "base/digraph.h"
#include "view/grid.h"
#include "view/layout.h"

// Holds one row of the table at a time.
typedef struct {
    Arena *arena;
    const Grammar *grammar;
    const Sets *sets;
    BitSetBuilder builder;
    SymbolId head;
    BitSet tokens;    // that have a cell in the row
    IntVec *rules_on; // by token
} Predictor;

static Predictor new_predictor(Arena *arena, const Grammar *grammar, const Sets *sets) {
    return (Predictor){.arena = arena,
                       .grammar = grammar,
                       .sets = sets,
                       .builder = bitset_builder(arena, grammar->token_count),
                       .head = grammar->rules[0].head,
                       .rules_on = ARENA_ARRAY(arena, IntVec, grammar->token_count)};
}

// Moves on to the next nonterminal, and returns false after the last. A → α is entered under
// FIRST(α), and under FOLLOW(A) too if α is nullable.
static bool predict_next_row(Predictor *predictor) {
    const Grammar *grammar = predictor->grammar;
    if (++predictor->head == grammar->symbol_count)
        return false;
    BITSET_EACH (token, predictor->tokens)
        predictor->rules_on[token].count = 0;
    const IntVec *rules = &grammar->symbols[predictor->head].rules;
    BitSet follow = predictor->sets->follow[predictor->head];
    for (int i = 0; i < rules->count; i++) {
        ItemId body = grammar->rules[rules->items[i]].first_item;
        bitset_add_all(&predictor->builder, predictor->sets->first_of_rest[body]);
        if (predictor->sets->is_rest_nullable[body])
            bitset_add_all(&predictor->builder, follow);
        BitSet predicting = bitset_finish(&predictor->builder);
        BITSET_EACH (token, predicting)
            VEC_PUSH(predictor->arena, &predictor->rules_on[token], rules->items[i]);
    }
    bitset_add_all(&predictor->builder, predictor->sets->first[predictor->head]);
    if (predictor->sets->nullable[predictor->head])
        bitset_add_all(&predictor->builder, follow);
    predictor->tokens = bitset_finish(&predictor->builder);
    return true;
}

// How many symbols of the body can stand first in what it derives.
static int count_left_corners(const Rule *rule, const Sets *sets) {
    int count = 0;
    while (count < rule->length && sets->nullable[rule->body[count]])
        count++;
    return rule->is_useful ? min_int(count + 1, rule->length) : 0;
}

// The rules by which a nonterminal comes to stand first in what it derives, however indirectly.
static IntVec left_recursive_rules(Arena *arena, const Grammar *grammar, const Sets *sets) {
    ArcVec arcs = {0};
    IntVec rule_of_arc = {0}, found = {0};
    for (RuleId id = 0; id < grammar->rule_count; id++) {
        const Rule *rule = &grammar->rules[id];
        for (int i = 0, count = count_left_corners(rule, sets); i < count; i++) {
            VEC_PUSH(arena, &arcs, (Arc){rule->head, rule->body[i]});
            VEC_PUSH(arena, &rule_of_arc, id);
        }
    }
    Digraph graph = digraph_from_arcs(arena, grammar->symbol_count, arcs);
    const int *component = digraph_components(arena, &graph).of_node;
    for (int i = 0; i < arcs.count; i++) {
        bool is_known = found.count > 0 && VEC_LAST(&found) == rule_of_arc.items[i];
        if (!is_known && component[arcs.items[i].from] == component[arcs.items[i].to])
            VEC_PUSH(arena, &found, rule_of_arc.items[i]);
    }
    return found;
}

const char *ll1_objection(Arena *arena, const Grammar *grammar, const Sets *sets) {
    Text reason = {.arena = arena};
    IntVec recursive = left_recursive_rules(arena, grammar, sets);
    if (recursive.count > 0) {
        text_printf(&reason, "left recursion in rule %d, ", recursive.items[0]);
        write_brief_rule(&reason, grammar, recursive.items[0]);
        return text_string(&reason);
    }
    for (Predictor predictor = new_predictor(arena, grammar, sets); predict_next_row(&predictor);) {
        BITSET_EACH (token, predictor.tokens) {
            const IntVec *rules = &predictor.rules_on[token];
            if (rules->count < 2)
                continue;
            text_printf(&reason, "%s predicts both rule %d, ", symbol_label(grammar, token),
                        rules->items[0]);
            write_brief_rule(&reason, grammar, rules->items[0]);
            text_printf(&reason, ", and rule %d, ", rules->items[1]);
            write_brief_rule(&reason, grammar, rules->items[1]);
            return text_string(&reason);
        }
    }
    return NULL;
}

static void write_numbers(Text *out, const IntVec *rules, const char *separator) {
    for (int i = 0; i < rules->count; i++) {
        text_add(out, i > 0 ? separator : "");
        text_add_int(out, rules->items[i]);
    }
}

static void add_row(Grid *grid, const int *column_of, const Predictor *predictor, Text *conflicts) {
    const char *head = symbol_label(predictor->grammar, predictor->head);
    Text cell = {.arena = grid->arena};
    grid_add_row(grid, head);
    BITSET_EACH (token, predictor->tokens) {
        const IntVec *rules = &predictor->rules_on[token];
        if (!is_shown_symbol(predictor->grammar, token))
            continue;
        cell.length = 0;
        text_add(&cell, rules->count > 1 ? "!" : "");
        write_numbers(&cell, rules, "/");
        grid_add_cell(grid, column_of[token], text_string(&cell));
        if (rules->count > 1) {
            text_printf(conflicts, "  %s on %s: rules ", head,
                        symbol_label(predictor->grammar, token));
            write_numbers(conflicts, rules, " ");
            text_add_char(conflicts, '\n');
        }
    }
}

void write_ll1(Text *out, const Grammar *grammar, const Sets *sets, int width) {
    Arena scratch = {0};
    Grid grid = grid_new(&scratch, "");
    const int *column_of = grid_add_symbols(&grid, grammar, "rule to predict", NULL);
    Text conflicts = {.arena = &scratch};
    for (Predictor row = new_predictor(&scratch, grammar, sets); predict_next_row(&row);)
        if (grammar->symbols[row.head].is_useful && is_shown_symbol(grammar, row.head))
            add_row(&grid, column_of, &row, &conflicts);
    write_grid(out, &grid, width);
    if (conflicts.length > 0)
        text_printf(out, "\nConflicts\n%s", text_string(&conflicts));

    IntVec recursive = left_recursive_rules(&scratch, grammar, sets);
    text_add(out, recursive.count > 0 ? "\nLeft recursion\n" : "");
    for (int i = 0; i < recursive.count; i++) {
        text_printf(out, "  %*d  ", number_width(VEC_LAST(&recursive)), recursive.items[i]);
        write_rule(out, grammar, recursive.items[i]);
        text_add_char(out, '\n');
    }
    arena_free(&scratch);
}
