#include "lr/verify/check_actions.h"

typedef struct {
    Verifier *verifier;
    IntVec rules, remaining; // of the cell at hand: all, and those that precedence leaves
    int next_conflict, next_settlement;
    int shift_reduce_count, reduce_reduce_count;
} ActionCheck;

enum { UNSETTLED = -1 };

static bool offers_shift(const State *state, SymbolId token) {
    return (state->accepts && token == SYMBOL_END) || find_edge(state, token);
}

// An Outcome, or UNSETTLED.
static int precedence_outcome(const Grammar *grammar, RuleId rule, SymbolId token) {
    static const int on_a_tie[] = {
        [ASSOC_UNDECLARED] = UNSETTLED, [ASSOC_LEFT] = SETTLED_REDUCE,
        [ASSOC_RIGHT] = SETTLED_SHIFT,  [ASSOC_NONE] = SETTLED_ERROR,
        [ASSOC_PRECEDENCE] = UNSETTLED,
    };
    if (grammar->rules[rule].precedence_symbol == NO_SYMBOL)
        return UNSETTLED;
    int of_rule = grammar->symbols[grammar->rules[rule].precedence_symbol].precedence;
    int of_token = grammar->symbols[token].precedence;
    if (min_int(of_rule, of_token) == 0)
        return UNSETTLED;
    if (of_rule == of_token)
        return on_a_tie[grammar->symbols[token].assoc];
    return of_rule < of_token ? SETTLED_SHIFT : SETTLED_REDUCE;
}

Action required_action(const Verifier *verifier, StateId state, SymbolId token, IntVec rules) {
    const State *row = &verifier->table->states[state];
    if (!offers_shift(row, token))
        return rules.count > 0 ? (Action){ACTION_REDUCE, rules.items[0]} : (Action){ACTION_NONE, 0};
    RuleId first_standing = NO_RULE;
    for (int i = 0; i < rules.count; i++) {
        int outcome = precedence_outcome(verifier->grammar, rules.items[i], token);
        if (outcome != SETTLED_SHIFT && first_standing == NO_RULE)
            first_standing = rules.items[i];
        if (outcome == SETTLED_ERROR)
            return (Action){ACTION_ERROR, 0};
        if (outcome == SETTLED_REDUCE)
            return (Action){ACTION_REDUCE, first_standing};
    }
    if (row->accepts && token == SYMBOL_END)
        return (Action){ACTION_ACCEPT, 0};
    return (Action){ACTION_SHIFT, find_edge(row, token)->target};
}

static bool is_next_settlement(ActionCheck *check, Settlement expected) {
    const Table *table = check->verifier->table;
    if (check->next_settlement == table->settlements.count)
        return false;
    Settlement listed = table->settlements.items[check->next_settlement++];
    return listed.state == expected.state && listed.token == expected.token &&
           listed.rule == expected.rule && listed.outcome == expected.outcome;
}

static bool is_next_conflict(ActionCheck *check, StateId state, SymbolId token, bool has_shift) {
    const Table *table = check->verifier->table;
    check->shift_reduce_count += has_shift;
    check->reduce_reduce_count += check->remaining.count - 1;
    if (check->next_conflict == table->conflicts.count)
        return false;
    Conflict listed = table->conflicts.items[check->next_conflict++];
    bool is_same = listed.state == state && listed.token == token &&
                   listed.has_shift == has_shift && listed.rule_count == check->remaining.count;
    for (int i = 0; is_same && i < listed.rule_count; i++)
        is_same = listed.rules[i] == check->remaining.items[i];
    return is_same;
}

static bool is_cell_listed(ActionCheck *check, StateId state, SymbolId token) {
    bool has_shift = offers_shift(&check->verifier->table->states[state], token);
    check->remaining.count = 0;
    for (int i = 0; i < check->rules.count; i++) {
        RuleId rule = check->rules.items[i];
        int outcome =
            has_shift ? precedence_outcome(check->verifier->grammar, rule, token) : UNSETTLED;
        if (outcome != UNSETTLED &&
            !is_next_settlement(check, (Settlement){state, token, rule, (Outcome)outcome}))
            return false;
        if (outcome == UNSETTLED || outcome == SETTLED_REDUCE)
            VEC_PUSH(check->verifier->scratch, &check->remaining, rule);
        if (outcome == SETTLED_REDUCE || outcome == SETTLED_ERROR)
            has_shift = false;
    }
    return check->remaining.count < (has_shift ? 1 : 2) ||
           is_next_conflict(check, state, token, has_shift);
}

static bool row_holds(const State *state, SymbolId token, Action action) {
    bool is_shifted = action.kind == ACTION_SHIFT || action.kind == ACTION_ACCEPT;
    bool holds =
        bitset_has(state->errors, token) == (action.kind == ACTION_ERROR) &&
        bitset_has(state->lost_shifts, token) == (offers_shift(state, token) && !is_shifted);
    for (int i = 0; holds && i < state->reduction_count; i++)
        holds = bitset_has(state->reductions[i].chosen, token) ==
                (action.kind == ACTION_REDUCE && action.target == state->reductions[i].rule);
    return holds;
}

static bool check_cell(ActionCheck *check, StateId id, SymbolId token) {
    Verifier *verifier = check->verifier;
    const State *state = &verifier->table->states[id];
    const char *name = symbol_label(verifier->grammar, token);
    check->rules.count = 0;
    for (int i = 0; i < state->reduction_count; i++)
        if (bitset_has(state->reductions[i].lookaheads, token))
            VEC_PUSH(verifier->scratch, &check->rules, state->reductions[i].rule);
    if (!row_holds(state, token, required_action(verifier, id, token, check->rules)))
        return record_fault(verifier, id, "the action on %s is wrong", name);
    return !state->is_reachable || is_cell_listed(check, id, token) ||
           record_fault(verifier, id, "the conflict on %s is not listed as it is", name);
}

// A token that one rule alone claims, and is given, needs no closer look.
static BitSet tokens_to_check(Verifier *verifier, const State *state) {
    if (state->reduction_count != 1 ||
        !bitset_equal(state->reductions[0].lookaheads, state->reductions[0].chosen))
        for (int i = 0; i < state->reduction_count; i++) {
            bitset_add_all(&verifier->tokens, state->reductions[i].lookaheads);
            bitset_add_all(&verifier->tokens, state->reductions[i].chosen);
        }
    if (state->accepts)
        bitset_add(&verifier->tokens, SYMBOL_END);
    for (int i = 0; state->reduction_count > 0 && i < state->shift_count; i++)
        bitset_add(&verifier->tokens, state->edges[i].symbol);
    bitset_add_all(&verifier->tokens, state->lost_shifts);
    bitset_add_all(&verifier->tokens, state->errors);
    return bitset_finish(&verifier->tokens);
}

static RuleId required_default(const Verifier *verifier, const State *state) {
    DefaultReductions asked = verifier->grammar->settings.default_reductions;
    bool has_choice = state->reduction_count + state->shift_count + state->accepts > 1;
    if (asked == DEFAULTS_ACCEPTING || (asked == DEFAULTS_CONSISTENT && has_choice) ||
        (asked == DEFAULTS_BY_METHOD && verifier->table->method == LR_CANONICAL) ||
        (offers_shift(state, SYMBOL_ERROR) && !bitset_has(state->lost_shifts, SYMBOL_ERROR)))
        return NO_RULE;
    Reduction best = {.rule = NO_RULE};
    for (int i = 0; i < state->reduction_count; i++)
        if (bitset_size(state->reductions[i].chosen) > bitset_size(best.chosen))
            best = state->reductions[i];
    return best.rule;
}

static bool check_reachability(Verifier *verifier) {
    const Table *table = verifier->table;
    bool *is_met = ARENA_ARRAY(verifier->scratch, bool, table->state_count);
    StateId *queue = ARENA_ARRAY(verifier->scratch, StateId, table->state_count);
    is_met[START_STATE] = true;
    for (int next = 0, count = 1; next < count; next++) {
        const State *state = &table->states[queue[next]];
        for (const Edge *edge = state->edges; edge < state->edges + state->edge_count; edge++)
            if (!is_met[edge->target] && !bitset_has(state->lost_shifts, edge->symbol)) {
                is_met[edge->target] = true;
                queue[count++] = edge->target;
            }
    }
    for (StateId id = 0; id < table->state_count; id++)
        if (table->states[id].is_reachable !=
            (is_met[id] || verifier->grammar->settings.keep_unreachable_states))
            return record_fault(verifier, id, "reachability is marked wrongly");
    return true;
}

bool check_actions(Verifier *verifier) {
    const Table *table = verifier->table;
    ActionCheck check = {.verifier = verifier};
    if (!check_reachability(verifier))
        return false;
    for (StateId id = 0; id < table->state_count; id++) {
        BitSet tokens = tokens_to_check(verifier, &table->states[id]);
        BITSET_EACH (token, tokens)
            if (!check_cell(&check, id, token))
                return false;
        if (table->states[id].default_rule != required_default(verifier, &table->states[id]))
            return record_fault(verifier, id, "the default reduction is wrong");
    }
    if (check.next_conflict != table->conflicts.count ||
        check.next_settlement != table->settlements.count)
        return record_fault(verifier, NO_STATE, "a conflict is listed that no cell has");
    return (check.shift_reduce_count == table->shift_reduce_count &&
            check.reduce_reduce_count == table->reduce_reduce_count) ||
           record_fault(verifier, NO_STATE, "the conflicts are miscounted");
}
