#include "repair/table_view.h"

#include "grammar/features.h"
#include "repair/way_out.h"

static int step_reducing(const TableView *view, RuleId rule) {
    return rule == NO_RULE ? view->reject : view->table->state_count + rule;
}

static void number_states(TableView *view) {
    const Table *table = view->table;
    for (StateId id = 0; id < table->state_count; id++)
        view->deciding_count += state_needs_lookahead(&table->states[id]);
    for (int id = 0, deciding = 0, other = view->deciding_count; id < table->state_count; id++) {
        const State *state = &table->states[id];
        int step = state_needs_lookahead(state) ? deciding++ : other++;
        view->state_steps[id] = step;
        view->states[step] = id;
        view->rules[step] = state->default_rule;
    }
}

TableView view_table(Arena *arena, const Table *table) {
    const Grammar *grammar = table->grammar;
    int reject = table->state_count + grammar->rule_count, count = reject + 2;
    TableView view = {.table = table,
                      .reject = reject,
                      .accept = reject + 1,
                      .state_steps = ARENA_ARRAY(arena, int, table->state_count),
                      .states = ARENA_ARRAY(arena, int, count),
                      .rules = ints_filled(arena, count, NO_RULE),
                      .lengths = ARENA_ARRAY(arena, int, count),
                      .ways_out = ARENA_ARRAY(arena, int, count),
                      .openers = ARENA_ARRAY(arena, int, count),
                      .tokens = find_token_facts(arena, table),
                      .phrases = find_phrases(arena, table),
                      .has_error_rules = has_recovery(grammar)};
    number_states(&view);
    for (RuleId rule = 1; rule < grammar->rule_count; rule++)
        view.rules[step_reducing(&view, rule)] = rule;
    for (int step = 0; step < count; step++)
        view.lengths[step] =
            view.rules[step] == NO_RULE ? -1 : grammar->rules[view.rules[step]].length;
    const int *ways = find_ways_out(arena, table);
    for (StateId id = 0; id < table->state_count; id++) {
        int step = view.state_steps[id];
        view.ways_out[step] = ways[id] >= 0 ? ways[id] : -step_reducing(&view, -ways[id]);
        view.openers[step] = opener_in_state(&view.tokens, table, id);
    }
    view.phrase_names = ARENA_ARRAY(arena, const char *, view.phrases.all.count);
    for (int id = 0; id < view.phrases.all.count; id++)
        view.phrase_names[id] = view.phrases.all.items[id].name;
    return view;
}

int view_move(const TableView *view, int step, SymbolId token) {
    Action action = table_action(view->table, view->states[step], token);
    switch (action.kind) {
    case ACTION_SHIFT:
        return view->state_steps[action.target];
    case ACTION_ACCEPT:
        return view->accept;
    case ACTION_REDUCE:
        return -step_reducing(view, action.target);
    case ACTION_NONE:
        return -step_reducing(view, view->rules[step]);
    default:
        return -view->reject;
    }
}

int view_goto(const TableView *view, int step, int uncovered) {
    SymbolId head = view->table->grammar->rules[view->rules[step]].head;
    return view->state_steps[table_successor(view->table, view->states[uncovered], head)];
}
