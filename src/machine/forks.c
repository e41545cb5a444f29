#include "machine/forks.h"

#include "machine/loops.h"

typedef struct {
    Arena *arena;
    const Table *table;
    GlrForks *forks;
    BitSetBuilder tokens;
    const Conflict *next_conflict;
} ForkFinder;

static const Conflict *take_conflict(ForkFinder *finder, StateId state, SymbolId token) {
    const Conflict *next = finder->next_conflict;
    bool is_left = next < finder->table->conflicts.items + finder->table->conflicts.count;
    return is_left && next->state == state && next->token == token ? finder->next_conflict++ : NULL;
}

// Where the parser might reduce for ever, every reduction is a fork: split stacks come to an end.
static void add_fork(ForkFinder *finder, StateId state, SymbolId token, bool may_loop) {
    const Conflict *conflict = take_conflict(finder, state, token);
    if ((!conflict && !may_loop) || token == SYMBOL_ERROR)
        return;
    Action action = table_action(finder->table, state, token);
    GlrFork fork = {state, token, .has_shift = conflict && conflict->has_shift};
    for (int i = 0; conflict && i < conflict->rule_count; i++)
        VEC_PUSH(finder->arena, &fork.rules, conflict->rules[i]);
    if (!conflict && action.kind == ACTION_REDUCE)
        VEC_PUSH(finder->arena, &fork.rules, action.target);
    if (fork.rules.count == 0)
        return;
    VEC_PUSH(finder->arena, &finder->forks->cells, fork);
    bitset_add(&finder->tokens, token);
}

static BitSet without(BitSetBuilder *builder, BitSet set, BitSet unwanted) {
    bitset_add_all(builder, set);
    BITSET_EACH (token, unwanted)
        bitset_remove(builder, token);
    return bitset_finish(builder);
}

// Makes an error of every token that has no action, so that the state reads one before it acts.
static void require_lookahead(ForkFinder *finder, StateId id, State *state) {
    for (SymbolId token = 0; token < finder->table->grammar->token_count; token++)
        if (table_action(finder->forks->table, id, token).kind == ACTION_NONE)
            bitset_add(&finder->tokens, token);
    bitset_add_all(&finder->tokens, state->errors);
    state->errors = bitset_finish(&finder->tokens);
    state->default_rule = state->reductions[0].rule; // which no token is left to take
}

static void make_errors(ForkFinder *finder, State *state, BitSet forked) {
    size_t size = (size_t)state->reduction_count * sizeof *state->reductions;
    state->reductions = arena_copy(finder->arena, state->reductions, size);
    for (int i = 0; i < state->reduction_count; i++)
        state->reductions[i].chosen = without(&finder->tokens, state->reductions[i].chosen, forked);
    state->errors = bitset_union(&finder->tokens, state->errors, forked);
    state->lost_shifts = bitset_union(&finder->tokens, state->lost_shifts, forked);
}

static bool has_conflict_in(const ForkFinder *finder, StateId state) {
    const Conflict *end = finder->table->conflicts.items + finder->table->conflicts.count;
    return finder->next_conflict < end && finder->next_conflict->state == state;
}

const GlrForks *find_forks(Arena *arena, const Table *table) {
    int token_count = table->grammar->token_count;
    State *states = arena_copy(arena, table->states, (size_t)table->state_count * sizeof *states);
    Table *copy = arena_copy(arena, table, sizeof *table);
    copy->states = states;
    ForkFinder finder = {arena, table, ARENA_NEW(arena, GlrForks),
                         bitset_builder(arena, token_count), table->conflicts.items};
    finder.forks->table = copy;
    const bool *may_loop = find_looping_states(arena, table);
    for (StateId id = 0; id < table->state_count; id++) {
        if (!states[id].is_reachable || (!may_loop[id] && !has_conflict_in(&finder, id)))
            continue;
        for (SymbolId token = 0; token < token_count; token++)
            add_fork(&finder, id, token, may_loop[id]);
        BitSet forked = bitset_finish(&finder.tokens);
        if (forked.count > 0)
            make_errors(&finder, &states[id], forked);
        if (may_loop[id] || !state_needs_lookahead(&states[id]))
            require_lookahead(&finder, id, &states[id]);
    }
    return finder.forks;
}

static StateId shift_target(const Table *table, const GlrFork *fork) {
    bool accepts = fork->token == SYMBOL_END && table->states[fork->state].accepts;
    return fork->has_shift && !accepts ? table_successor(table, fork->state, fork->token)
                                       : NO_STATE;
}

const bool *passing_rules_beside_forks(Arena *arena, const GlrForks *forks,
                                       const bool *passes_through) {
    const Table *table = forks->table;
    const Grammar *grammar = table->grammar;
    bool *passes = ARENA_ARRAY(arena, bool, grammar->rule_count);
    for (RuleId id = 0; id < grammar->rule_count; id++)
        passes[id] =
            passes_through[id] && grammar->rules[id].dprec == 0 && !grammar->rules[id].merger.text;
    for (int i = 0; i < forks->cells.count; i++) {
        const GlrFork *fork = &forks->cells.items[i];
        for (int j = 0; j < fork->rules.count; j++)
            passes[fork->rules.items[j]] = false;
        StateId target = shift_target(table, fork);
        if (target != NO_STATE && !state_needs_lookahead(&table->states[target]) &&
            table->states[target].default_rule != NO_RULE)
            passes[table->states[target].default_rule] = false;
    }
    return passes;
}

const StepId *steps_of_states(Arena *arena, const Machine *machine) {
    StepId *steps = ints_filled(arena, machine->table->state_count, NO_STEP);
    for (StepId id = 0; id < machine->steps.count; id++)
        if (machine->steps.items[id].state != NO_STATE)
            steps[machine->steps.items[id].state] = id;
    return steps;
}

static Move shift_move(const Machine *machine, const StepId *state_steps, const GlrFork *fork) {
    StateId target = shift_target(machine->table, fork);
    if (target == NO_STATE)
        return machine->accept;
    return state_steps[target] != NO_STEP
               ? state_steps[target]
               : machine->rule_steps[machine->table->states[target].default_rule];
}

IntVec fork_moves(Arena *arena, const Machine *machine, const StepId *state_steps,
                  const GlrFork *fork) {
    IntVec moves = {0};
    for (int i = !fork->has_shift; i < fork->rules.count; i++)
        VEC_PUSH(arena, &moves, -machine->rule_steps[fork->rules.items[i]]);
    VEC_PUSH(arena, &moves,
             fork->has_shift ? shift_move(machine, state_steps, fork)
                             : -machine->rule_steps[fork->rules.items[0]]);
    return moves;
}
