// Checks that an IELR(1) table acts as the canonical one would, wherever that one acts at all.
//
// The canonical automaton is too large to build, but tokens flow through it independently. So for
// each token in a contested cell, this visits every context as that token sees it: a state, and
// which of its kernel items have the token as a lookahead.
#include "lr/verify/audit.h"

typedef struct {
    Audit *audit;
    SymbolId token;
    Arena arena;       // for this token
    Interner contexts; // each a state, then the items of its kernel that have the token
    IntVec key, rules;
    int *marks; // by item, and for predicted items by head: the last context that gave it the token
    int *head_marks;
    int context;
} Tour;

static bool has_token(const Tour *tour, ItemId item) {
    const Grammar *grammar = tour->audit->grammar;
    const Rule *rule = &grammar->rules[grammar->item_rules[item]];
    bool is_predicted = item == rule->first_item && rule != grammar->rules;
    return (is_predicted ? tour->head_marks[rule->head] : tour->marks[item]) == tour->context;
}

static bool gets_token(const Tour *tour, StateId state, Edge edge) {
    const Audit *audit = tour->audit;
    const State *target = &audit->table->states[edge.target];
    for (int i = 0; i < target->kernel_count; i++) {
        ItemId item = target->kernel[i];
        RuleId rule = audit->grammar->item_rules[item];
        if (item - audit->grammar->rules[rule].first_item >= audit->nullable_from[rule] &&
            has_token(tour, item - 1))
            return true;
    }
    return bitset_has(audit->reads[audited_goto(audit, state, edge.symbol)], tour->token);
}

static void mark_predictions(Tour *tour, StateId id) {
    const State *state = &tour->audit->table->states[id];
    for (bool has_changed = true; has_changed;) {
        has_changed = false;
        for (int i = state->shift_count; i < state->edge_count; i++) {
            int *mark = &tour->head_marks[state->edges[i].symbol];
            if (*mark != tour->context && gets_token(tour, id, state->edges[i])) {
                *mark = tour->context;
                has_changed = true;
            }
        }
    }
}

static bool acts_canonically(Tour *tour, StateId id) {
    Audit *audit = tour->audit;
    const State *state = &audit->table->states[id];
    tour->rules.count = 0;
    for (int i = 0; i < state->reduction_count; i++) {
        const Rule *rule = &audit->grammar->rules[state->reductions[i].rule];
        if (has_token(tour, rule->first_item + rule->length))
            VEC_PUSH(&tour->arena, &tour->rules, state->reductions[i].rule);
    }
    Action required = required_action(audit, id, tour->token, tour->rules);
    Action taken = table_action(audit->table, id, tour->token);
    return required.kind == ACTION_NONE ||
           (required.kind == taken.kind && required.target == taken.target);
}

static void add_context(Tour *tour, StateId id) {
    const State *state = &tour->audit->table->states[id];
    if (state->edge_count == 0 && is_consistent(state))
        return;
    tour->key.count = 0;
    VEC_PUSH(&tour->arena, &tour->key, id);
    for (int i = 0; i < state->kernel_count; i++)
        if (id == START_STATE ? tour->token == SYMBOL_END : has_token(tour, state->kernel[i] - 1))
            VEC_PUSH(&tour->arena, &tour->key, state->kernel[i]);
    intern(&tour->contexts, tour->key.items, (size_t)tour->key.count * sizeof(int));
}

static bool visit_context(Tour *tour) {
    Audit *audit = tour->audit;
    InternKey key = tour->contexts.keys.items[tour->context];
    const int *numbers = key.bytes;
    StateId id = numbers[0];
    for (size_t i = 1; i < key.size / sizeof(int); i++)
        tour->marks[numbers[i]] = tour->context;
    mark_predictions(tour, id);
    for (int i = 0; i < audit->table->states[id].edge_count; i++)
        add_context(tour, audit->table->states[id].edges[i].target);
    return acts_canonically(tour, id) ||
           audit_fails(audit, id, "merging has changed the action on %s",
                       symbol_label(audit->grammar, tour->token));
}

static bool check_token(Audit *audit, SymbolId token) {
    Tour tour = {.audit = audit, .token = token, .contexts = {.arena = &tour.arena}};
    tour.marks = ints_filled(&tour.arena, audit->grammar->item_count, -1);
    tour.head_marks = ints_filled(&tour.arena, audit->grammar->symbol_count, -1);
    add_context(&tour, START_STATE);
    bool is_sound = true;
    for (; is_sound && tour.context < tour.contexts.keys.count; tour.context++)
        is_sound = visit_context(&tour);
    arena_free(&tour.arena);
    return is_sound;
}

// Where the shift wins over all its rivals, or a rule has none, fewer rivals change nothing.
static BitSet tokens_at_stake(Audit *audit) {
    BitSetBuilder at_stake = bitset_builder(audit->scratch, audit->grammar->token_count);
    for (StateId id = 0; id < audit->table->state_count; id++) {
        const State *state = &audit->table->states[id];
        bitset_add_all(&at_stake, state->lost_shifts);
        for (int i = 0; i < state->reduction_count; i++) {
            bitset_add_common(&at_stake, &audit->tokens, state->reductions[i].lookaheads);
            bitset_add_all(&audit->tokens, state->reductions[i].lookaheads);
        }
        bitset_clear(&audit->tokens);
    }
    return bitset_finish(&at_stake);
}

bool audit_merges(Audit *audit) {
    BitSet tokens = tokens_at_stake(audit);
    BITSET_EACH (token, tokens)
        if (!check_token(audit, token))
            return false;
    return true;
}
