// Checks what was decided in each cell, the lists and counts of conflicts, the default reductions,
// and which states are reachable.
#include "lr/verify/audit.h"

typedef struct {
    Audit *audit;
    IntVec rules, rivals; // of the cell at hand: all, and those that precedence leaves
    int next_conflict, next_settlement;
    int shift_reduce_count, reduce_reduce_count;
} Tally;

enum { UNSETTLED = -1 };

static bool offers_shift(const State *state, SymbolId token) {
    return (state->accepts && token == SYMBOL_END) || audited_edge(state, token);
}

// An Outcome, or UNSETTLED.
static int weigh(const Grammar *grammar, RuleId rule, SymbolId token) {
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

Action required_action(const Audit *audit, StateId state, SymbolId token, IntVec rules) {
    const State *row = &audit->table->states[state];
    if (!offers_shift(row, token))
        return rules.count > 0 ? (Action){ACTION_REDUCE, rules.items[0]} : (Action){ACTION_NONE, 0};
    RuleId first_standing = NO_RULE;
    for (int i = 0; i < rules.count; i++) {
        int outcome = weigh(audit->grammar, rules.items[i], token);
        if (outcome != SETTLED_SHIFT && first_standing == NO_RULE)
            first_standing = rules.items[i];
        if (outcome == SETTLED_ERROR)
            return (Action){ACTION_ERROR, 0};
        if (outcome == SETTLED_REDUCE)
            return (Action){ACTION_REDUCE, first_standing};
    }
    if (row->accepts && token == SYMBOL_END)
        return (Action){ACTION_ACCEPT, 0};
    return (Action){ACTION_SHIFT, audited_edge(row, token)->target};
}

static bool is_next_settlement(Tally *tally, Settlement expected) {
    const Table *table = tally->audit->table;
    if (tally->next_settlement == table->settlements.count)
        return false;
    Settlement listed = table->settlements.items[tally->next_settlement++];
    return listed.state == expected.state && listed.token == expected.token &&
           listed.rule == expected.rule && listed.outcome == expected.outcome;
}

static bool is_next_conflict(Tally *tally, StateId state, SymbolId token, bool has_shift) {
    const Table *table = tally->audit->table;
    tally->shift_reduce_count += has_shift;
    tally->reduce_reduce_count += tally->rivals.count - 1;
    if (tally->next_conflict == table->conflicts.count)
        return false;
    Conflict listed = table->conflicts.items[tally->next_conflict++];
    bool is_same = listed.state == state && listed.token == token &&
                   listed.has_shift == has_shift && listed.rule_count == tally->rivals.count;
    for (int i = 0; is_same && i < listed.rule_count; i++)
        is_same = listed.rules[i] == tally->rivals.items[i];
    return is_same;
}

static bool is_cell_listed(Tally *tally, StateId state, SymbolId token) {
    bool has_shift = offers_shift(&tally->audit->table->states[state], token);
    tally->rivals.count = 0;
    for (int i = 0; i < tally->rules.count; i++) {
        RuleId rule = tally->rules.items[i];
        int outcome = has_shift ? weigh(tally->audit->grammar, rule, token) : UNSETTLED;
        if (outcome != UNSETTLED &&
            !is_next_settlement(tally, (Settlement){state, token, rule, (Outcome)outcome}))
            return false;
        if (outcome == UNSETTLED || outcome == SETTLED_REDUCE)
            VEC_PUSH(tally->audit->scratch, &tally->rivals, rule);
        if (outcome == SETTLED_REDUCE || outcome == SETTLED_ERROR)
            has_shift = false;
    }
    return tally->rivals.count < (has_shift ? 1 : 2) ||
           is_next_conflict(tally, state, token, has_shift);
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

static bool check_cell(Tally *tally, StateId id, SymbolId token) {
    Audit *audit = tally->audit;
    const State *state = &audit->table->states[id];
    const char *name = symbol_label(audit->grammar, token);
    tally->rules.count = 0;
    for (int i = 0; i < state->reduction_count; i++)
        if (bitset_has(state->reductions[i].lookaheads, token))
            VEC_PUSH(audit->scratch, &tally->rules, state->reductions[i].rule);
    if (!row_holds(state, token, required_action(audit, id, token, tally->rules)))
        return audit_fails(audit, id, "the action on %s is wrong", name);
    return !state->is_reachable || is_cell_listed(tally, id, token) ||
           audit_fails(audit, id, "the conflict on %s is not listed as it is", name);
}

// A token that one rule alone claims, and is given, needs no closer look.
static BitSet tokens_to_check(Audit *audit, const State *state) {
    if (state->reduction_count != 1 ||
        !bitset_equal(state->reductions[0].lookaheads, state->reductions[0].chosen))
        for (int i = 0; i < state->reduction_count; i++) {
            bitset_add_all(&audit->tokens, state->reductions[i].lookaheads);
            bitset_add_all(&audit->tokens, state->reductions[i].chosen);
        }
    if (state->accepts)
        bitset_add(&audit->tokens, SYMBOL_END);
    for (int i = 0; state->reduction_count > 0 && i < state->shift_count; i++)
        bitset_add(&audit->tokens, state->edges[i].symbol);
    bitset_add_all(&audit->tokens, state->lost_shifts);
    bitset_add_all(&audit->tokens, state->errors);
    return bitset_finish(&audit->tokens);
}

static RuleId required_default(const Audit *audit, const State *state) {
    DefaultReductions asked = audit->grammar->settings.default_reductions;
    bool has_choice = state->reduction_count + state->shift_count + state->accepts > 1;
    if (asked == DEFAULTS_ACCEPTING || (asked == DEFAULTS_CONSISTENT && has_choice) ||
        (asked == DEFAULTS_BY_METHOD && audit->table->method == LR_CANONICAL) ||
        (offers_shift(state, SYMBOL_ERROR) && !bitset_has(state->lost_shifts, SYMBOL_ERROR)))
        return NO_RULE;
    Reduction best = {.rule = NO_RULE};
    for (int i = 0; i < state->reduction_count; i++)
        if (bitset_size(state->reductions[i].chosen) > bitset_size(best.chosen))
            best = state->reductions[i];
    return best.rule;
}

static bool check_reachability(Audit *audit) {
    const Table *table = audit->table;
    bool *is_met = ARENA_ARRAY(audit->scratch, bool, table->state_count);
    StateId *queue = ARENA_ARRAY(audit->scratch, StateId, table->state_count);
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
            (is_met[id] || audit->grammar->settings.keep_unreachable_states))
            return audit_fails(audit, id, "reachability is marked wrongly");
    return true;
}

bool audit_actions(Audit *audit) {
    const Table *table = audit->table;
    Tally tally = {.audit = audit};
    if (!check_reachability(audit))
        return false;
    for (StateId id = 0; id < table->state_count; id++) {
        BitSet tokens = tokens_to_check(audit, &table->states[id]);
        BITSET_EACH (token, tokens)
            if (!check_cell(&tally, id, token))
                return false;
        if (table->states[id].default_rule != required_default(audit, &table->states[id]))
            return audit_fails(audit, id, "the default reduction is wrong");
    }
    if (tally.next_conflict != table->conflicts.count ||
        tally.next_settlement != table->settlements.count)
        return audit_fails(audit, NO_STATE, "a conflict is listed that no cell has");
    return (tally.shift_reduce_count == table->shift_reduce_count &&
            tally.reduce_reduce_count == table->reduce_reduce_count) ||
           audit_fails(audit, NO_STATE, "the conflicts are miscounted");
}
