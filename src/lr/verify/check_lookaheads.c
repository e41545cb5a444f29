// The lookaheads are found from the automaton alone, with no FIRST sets: DeRemer and Pennello's
// `reads`, `includes` and `lookback` are taken to the letter, and solved by sweeping until nothing
// changes.
#include "lr/verify/check_lookaheads.h"

// One set takes in another.
typedef struct {
    int taker, giver;
} Link;

typedef VEC(Link) LinkVec;

typedef struct {
    Verifier *verifier;
    bool *nullable;       // by symbol
    int *first_reduction; // by state: the reductions of all states are numbered in order
    int goto_count, reduction_count;
    LinkVec includes;    // gotos from gotos
    LinkVec lookbacks;   // reductions from gotos
    BitSet *goto_follow; // by goto: the tokens that can follow it
    BitSet *exact;       // by reduction
    BitSet *follow;      // by symbol
} Relations;

// Sweeps alternate in direction, so that a chain written either way settles in two.
static int sweep_place(int sweep, int step, int count) {
    return sweep % 2 == 0 ? count - 1 - step : step;
}

static void find_nullable(Relations *relations) {
    const Grammar *grammar = relations->verifier->grammar;
    int *from = relations->verifier->nullable_from;
    for (RuleId id = 0; id < grammar->rule_count; id++)
        from[id] = grammar->rules[id].length;
    bool has_changed = true;
    for (int sweep = 0; has_changed; sweep++) {
        has_changed = false;
        for (int step = 0; step < grammar->rule_count; step++) {
            RuleId id = sweep_place(sweep, step, grammar->rule_count);
            const Rule *rule = &grammar->rules[id];
            while (from[id] > 0 && relations->nullable[rule->body[from[id] - 1]])
                from[id]--;
            if (from[id] == 0 && rule->is_useful && !relations->nullable[rule->head])
                has_changed = relations->nullable[rule->head] = true;
        }
    }
}

static bool take_in(Verifier *verifier, BitSet *taker, BitSet given) {
    if (taker->words == given.words || bitset_includes(*taker, given))
        return false;
    *taker = bitset_union(&verifier->tokens, *taker, given);
    return true;
}

static void solve(Verifier *verifier, BitSet *sets, LinkVec links) {
    bool has_changed = true;
    for (int sweep = 0; has_changed; sweep++) {
        has_changed = false;
        for (int step = 0; step < links.count; step++) {
            Link link = links.items[sweep_place(sweep, step, links.count)];
            has_changed |= take_in(verifier, &sets[link.taker], sets[link.giver]);
        }
    }
}

static void number_gotos_and_reductions(Relations *relations) {
    const Table *table = relations->verifier->table;
    for (StateId id = 0; id < table->state_count; id++) {
        relations->verifier->first_goto[id] = relations->goto_count;
        relations->goto_count += table->states[id].edge_count - table->states[id].shift_count;
        relations->first_reduction[id] = relations->reduction_count;
        relations->reduction_count += table->states[id].reduction_count;
    }
}

static BitSet shifted_tokens(Verifier *verifier, const State *state) {
    if (state->accepts)
        bitset_add(&verifier->tokens, SYMBOL_END);
    for (int i = 0; i < state->shift_count; i++)
        bitset_add(&verifier->tokens, state->edges[i].symbol);
    return bitset_finish(&verifier->tokens);
}

// What a goto reads depends only on the state that it enters.
static void find_reads(Relations *relations) {
    Verifier *verifier = relations->verifier;
    const Table *table = verifier->table;
    BitSet *readable = ARENA_ARRAY(verifier->scratch, BitSet, table->state_count);
    LinkVec links = {0};
    for (StateId id = 0; id < table->state_count; id++) {
        const State *state = &table->states[id];
        readable[id] = shifted_tokens(verifier, state);
        for (int i = state->shift_count; i < state->edge_count; i++)
            if (relations->nullable[state->edges[i].symbol])
                VEC_PUSH(verifier->scratch, &links, (Link){id, state->edges[i].target});
    }
    solve(verifier, readable, links);
    BitSet *read = verifier->reads = ARENA_ARRAY(verifier->scratch, BitSet, relations->goto_count);
    for (StateId id = 0; id < table->state_count; id++)
        for (int i = table->states[id].shift_count; i < table->states[id].edge_count; i++)
            *read++ = readable[table->states[id].edges[i].target];
}

static void walk_rule(Relations *relations, StateId state, int origin, RuleId id) {
    Verifier *verifier = relations->verifier;
    const Rule *rule = &verifier->grammar->rules[id];
    for (int i = 0; i < rule->length; i++) {
        if (i + 1 >= verifier->nullable_from[id] && !is_token(verifier->grammar, rule->body[i]))
            VEC_PUSH(verifier->scratch, &relations->includes,
                     (Link){goto_number(verifier, state, rule->body[i]), origin});
        state = find_edge(&verifier->table->states[state], rule->body[i])->target;
    }
    int place = 0;
    while (verifier->table->states[state].reductions[place].rule != id)
        place++;
    VEC_PUSH(verifier->scratch, &relations->lookbacks,
             (Link){relations->first_reduction[state] + place, origin});
}

static void find_exact(Relations *relations) {
    Verifier *verifier = relations->verifier;
    IntVec heads = {0}; // by goto
    for (StateId id = 0; id < verifier->table->state_count; id++) {
        const State *state = &verifier->table->states[id];
        for (int edge = state->shift_count; edge < state->edge_count; edge++) {
            IntVec rules = verifier->grammar->symbols[state->edges[edge].symbol].rules;
            for (int i = 0; i < rules.count; i++)
                walk_rule(relations, id, heads.count, rules.items[i]);
            VEC_PUSH(verifier->scratch, &heads, state->edges[edge].symbol);
        }
    }
    relations->goto_follow =
        arena_copy(verifier->scratch, verifier->reads, (size_t)heads.count * sizeof(BitSet));
    solve(verifier, relations->goto_follow, relations->includes);
    for (int i = 0; i < heads.count; i++)
        take_in(verifier, &relations->follow[heads.items[i]], relations->goto_follow[i]);
    relations->exact = ARENA_ARRAY(verifier->scratch, BitSet, relations->reduction_count);
    for (int i = 0; i < relations->lookbacks.count; i++) {
        Link link = relations->lookbacks.items[i];
        take_in(verifier, &relations->exact[link.taker], relations->goto_follow[link.giver]);
    }
}

static bool fills_row(const Grammar *grammar, BitSet lookaheads) {
    bool uses_error = grammar->symbols[SYMBOL_ERROR].is_useful;
    return bitset_has(lookaheads, SYMBOL_ERROR) == uses_error &&
           !bitset_has(lookaheads, SYMBOL_UNDEFINED) &&
           bitset_size(lookaheads) == grammar->token_count - (uses_error ? 1 : 2);
}

static bool is_as_method_gives(const Relations *relations, StateId id, int place) {
    Verifier *verifier = relations->verifier;
    const State *state = &verifier->table->states[id];
    const Reduction *reduction = &state->reductions[place];
    BitSet follow = relations->follow[verifier->grammar->rules[reduction->rule].head];
    LrMethod method = verifier->table->method;
    if (method == LR_LR0)
        return fills_row(verifier->grammar, reduction->lookaheads);
    if (method == LR_SLR)
        return bitset_equal(reduction->lookaheads, follow);
    if (bitset_equal(reduction->lookaheads,
                     relations->exact[relations->first_reduction[id] + place]))
        return true;
    bool is_hidden = state->reduction_count == 1 && state->default_rule == reduction->rule &&
                     !bitset_overlaps(follow, shifted_tokens(verifier, state));
    return method == LR_AUTO && is_hidden && bitset_equal(reduction->lookaheads, follow);
}

// States are canonical when no reduction has mixed the lookaheads of different contexts.
static bool are_contexts_apart(const Relations *relations) {
    for (int i = 0; i < relations->lookbacks.count; i++) {
        Link link = relations->lookbacks.items[i];
        if (!bitset_equal(relations->exact[link.taker], relations->goto_follow[link.giver]))
            return false;
    }
    return true;
}

bool check_lookaheads(Verifier *verifier) {
    const Table *table = verifier->table;
    verifier->nullable_from = ARENA_ARRAY(verifier->scratch, int, verifier->grammar->rule_count);
    verifier->first_goto = ARENA_ARRAY(verifier->scratch, int, table->state_count);
    Relations relations = {
        .verifier = verifier,
        .nullable = ARENA_ARRAY(verifier->scratch, bool, verifier->grammar->symbol_count),
        .first_reduction = ARENA_ARRAY(verifier->scratch, int, table->state_count),
        .follow = ARENA_ARRAY(verifier->scratch, BitSet, verifier->grammar->symbol_count),
    };
    number_gotos_and_reductions(&relations);
    find_nullable(&relations);
    find_reads(&relations);
    find_exact(&relations);
    for (StateId id = 0; id < table->state_count; id++)
        for (int i = 0; i < table->states[id].reduction_count; i++)
            if (!is_as_method_gives(&relations, id, i))
                return record_fault(verifier, id, "rule %d has the wrong lookaheads",
                                    table->states[id].reductions[i].rule);
    return table->method != LR_CANONICAL || are_contexts_apart(&relations) ||
           record_fault(verifier, NO_STATE, "states with different lookaheads are merged");
}
