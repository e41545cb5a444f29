#include "lr/decide.h"

#include "lr/inadequacy.h"

#include <assert.h>

typedef struct {
    Construction *construction;
    InadequacyFinder finder;
    BitSetBuilder lost_shifts, errors;
    RuleId *winners; // by inadequate token of the state at hand: the rule reduced, or NO_RULE
} Decider;

bool may_reduce_by_default(const Table *table, StateId state) {
    DefaultReductions where = table->grammar->settings.default_reductions;
    if (where == DEFAULTS_BY_METHOD)
        where = table->method == LR_CANONICAL ? DEFAULTS_ACCEPTING : DEFAULTS_MOST;
    if (where != DEFAULTS_MOST)
        return where == DEFAULTS_CONSISTENT && is_consistent(&table->states[state]);
    // A default reduction would leave the state before recovery could use it.
    return table_action(table, state, SYMBOL_ERROR).kind != ACTION_SHIFT;
}

// The default reduction is the one on most tokens, and of equals the earlier rule, as in yacc.
static RuleId commonest_reduction(const State *state) {
    if (state->reduction_count == 1 && state->reductions[0].chosen.count > 0)
        return state->reductions[0].rule;
    RuleId commonest = NO_RULE;
    for (int i = 0, most = 0; i < state->reduction_count; i++) {
        int size = bitset_size(state->reductions[i].chosen);
        if (size > most) {
            most = size;
            commonest = state->reductions[i].rule;
        }
    }
    return commonest;
}

static void record_conflict(Construction *construction, const Inadequacy *cell) {
    if (cell->has_shift + cell->rule_count < 2)
        return;
    Table *table = construction->table;
    size_t size = (size_t)cell->rule_count * sizeof *cell->rules;
    VEC_PUSH(construction->arena, &table->conflicts,
             (Conflict){cell->state, cell->token, cell->has_shift,
                        arena_copy(construction->arena, cell->rules, size), cell->rule_count});
}

static void decide_cell(Decider *decider, Inadequacy *cell) {
    Construction *construction = decider->construction;
    bool had_shift = cell->has_shift;
    apply_precedence(&decider->finder, cell);
    if (had_shift && !cell->has_shift)
        bitset_add(&decider->lost_shifts, cell->token);
    if (cell->is_error)
        bitset_add(&decider->errors, cell->token);
    Action winner = winning_action(cell);
    decider->winners[cell->token] = winner.kind == ACTION_REDUCE ? winner.target : NO_RULE;

    for (int i = 0; i < decider->finder.settlements.count; i++)
        VEC_PUSH(construction->arena, &construction->table->settlements,
                 decider->finder.settlements.items[i]);
    record_conflict(construction, cell);
}

static BitSet tokens_won(Decider *decider, const Reduction *reduction, BitSet inadequate) {
    BitSetBuilder *tokens = &decider->construction->tokens;
    BitSet at_stake = bitset_intersection(tokens, reduction->lookaheads, inadequate);
    bitset_add_all(tokens, reduction->lookaheads);
    BITSET_EACH (token, at_stake)
        if (decider->winners[token] != reduction->rule)
            bitset_remove(tokens, token);
    return bitset_finish(tokens);
}

static void decide_row(Decider *decider, StateId id) {
    Construction *construction = decider->construction;
    State *state = &construction->states[id];
    // Whichever method made the row, the rules rise: that is how the earlier one wins.
    assert(state->kernel_count > 0 && state->shift_count <= state->edge_count);
    for (int i = 0; i < state->reduction_count; i++)
        assert(state->reductions[i].rule > (i == 0 ? 0 : state->reductions[i - 1].rule));
    InadequacyVec cells = find_inadequacies(&decider->finder, id);
    for (int i = 0; i < cells.count; i++) {
        decide_cell(decider, &cells.items[i]);
        bitset_add(&construction->tokens, cells.items[i].token);
    }
    BitSet inadequate = bitset_finish(&construction->tokens);
    state->lost_shifts = bitset_finish(&decider->lost_shifts);
    state->errors = bitset_finish(&decider->errors);
    for (int i = 0; i < state->reduction_count; i++) {
        Reduction *reduction = &state->reductions[i];
        reduction->chosen =
            cells.count > 0 ? tokens_won(decider, reduction, inadequate) : reduction->lookaheads;
    }
    state->default_rule = commonest_reduction(state);
    if (state->default_rule != NO_RULE && !may_reduce_by_default(construction->table, id))
        state->default_rule = NO_RULE;
}

static bool is_any_shift_lost(const Table *table) {
    for (int i = 0; i < table->settlements.count; i++)
        if (table->settlements.items[i].outcome != SETTLED_SHIFT)
            return true;
    return false;
}

static const bool *find_reachable(Arena *arena, const Table *table) {
    bool *is_reached = ARENA_ARRAY(arena, bool, table->state_count);
    IntVec pending = {0};
    VEC_PUSH(arena, &pending, START_STATE);
    is_reached[START_STATE] = true;
    while (pending.count > 0) {
        const State *state = &table->states[VEC_POP(&pending)];
        for (int i = 0; i < state->edge_count; i++) {
            Edge edge = state->edges[i];
            if (is_reached[edge.target] || bitset_has(state->lost_shifts, edge.symbol))
                continue;
            is_reached[edge.target] = true;
            VEC_PUSH(arena, &pending, edge.target);
        }
    }
    return is_reached;
}

static void mark_reachable(Construction *construction, Arena *scratch) {
    const Table *table = construction->table;
    bool are_all = table->grammar->settings.keep_unreachable_states || !is_any_shift_lost(table);
    const bool *is_reached = are_all ? NULL : find_reachable(scratch, table);
    for (StateId id = 0; id < table->state_count; id++)
        construction->states[id].is_reachable = are_all || is_reached[id];
}

static void forget_unreachable(Table *table) {
    int kept = 0;
    for (int i = 0; i < table->conflicts.count; i++)
        if (table->states[table->conflicts.items[i].state].is_reachable)
            table->conflicts.items[kept++] = table->conflicts.items[i];
    table->conflicts.count = kept;
    kept = 0;
    for (int i = 0; i < table->settlements.count; i++)
        if (table->states[table->settlements.items[i].state].is_reachable)
            table->settlements.items[kept++] = table->settlements.items[i];
    table->settlements.count = kept;
}

// However many rules meet a shift, that is one conflict; each rule after the first is another.
static void count_conflicts(Table *table) {
    for (int i = 0; i < table->conflicts.count; i++) {
        const Conflict *conflict = &table->conflicts.items[i];
        // Reports walk this list in step with the rows.
        assert(i == 0 || conflict[-1].state < conflict->state ||
               (conflict[-1].state == conflict->state && conflict[-1].token < conflict->token));
        table->shift_reduce_count += conflict->has_shift;
        table->reduce_reduce_count += conflict->rule_count - 1;
    }
}

void decide_actions(Construction *construction) {
    Table *table = construction->table;
    int token_count = construction->grammar->token_count;
    Arena scratch = {0};
    Decider decider = {
        .construction = construction,
        .finder = inadequacy_finder(&scratch, table),
        .lost_shifts = bitset_builder(construction->arena, token_count),
        .errors = bitset_builder(construction->arena, token_count),
        .winners = ARENA_ARRAY(&scratch, RuleId, token_count),
    };
    for (StateId id = 0; id < table->state_count; id++) {
        decide_row(&decider, id);
        progress_step(&construction->progress, "deciding the actions of states", id);
    }
    mark_reachable(construction, &scratch);
    forget_unreachable(table);
    count_conflicts(table);
    arena_free(&scratch);
}
