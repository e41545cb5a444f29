// Checks each reduction's lookaheads against its method. They are found from the automaton alone,
// with no FIRST sets: DeRemer and Pennello's `reads`, `includes` and `lookback` are taken to the
// letter, and solved by sweeping until nothing changes.
#include "lr/verify/audit.h"

// One set takes in another.
typedef struct {
    int taker, giver;
} Link;

typedef VEC(Link) LinkVec;

typedef struct {
    Audit *audit;
    bool *nullable;       // by symbol
    int *first_reduction; // by state: the reductions of all states are numbered in order
    int goto_count, reduction_count;
    LinkVec includes;  // gotos from gotos
    LinkVec lookbacks; // reductions from gotos
    BitSet *after;     // by goto: the tokens that can follow it
    BitSet *exact;     // by reduction
    BitSet *follow;    // by symbol
} Relations;

// Sweeps alternate in direction, so that a chain written either way settles in two.
static int sweep_place(int sweep, int step, int count) {
    return sweep % 2 == 0 ? count - 1 - step : step;
}

static void find_nullable(Relations *relations) {
    const Grammar *grammar = relations->audit->grammar;
    int *from = relations->audit->nullable_from;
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

static bool take_in(Audit *audit, BitSet *taker, BitSet given) {
    if (taker->words == given.words || bitset_includes(*taker, given))
        return false;
    *taker = bitset_union(&audit->tokens, *taker, given);
    return true;
}

static void solve(Audit *audit, BitSet *sets, LinkVec links) {
    bool has_changed = true;
    for (int sweep = 0; has_changed; sweep++) {
        has_changed = false;
        for (int step = 0; step < links.count; step++) {
            Link link = links.items[sweep_place(sweep, step, links.count)];
            has_changed |= take_in(audit, &sets[link.taker], sets[link.giver]);
        }
    }
}

static void number_gotos_and_reductions(Relations *relations) {
    const Table *table = relations->audit->table;
    for (StateId id = 0; id < table->state_count; id++) {
        relations->audit->first_goto[id] = relations->goto_count;
        relations->goto_count += table->states[id].edge_count - table->states[id].shift_count;
        relations->first_reduction[id] = relations->reduction_count;
        relations->reduction_count += table->states[id].reduction_count;
    }
}

static BitSet shifted_tokens(Audit *audit, const State *state) {
    if (state->accepts)
        bitset_add(&audit->tokens, SYMBOL_END);
    for (int i = 0; i < state->shift_count; i++)
        bitset_add(&audit->tokens, state->edges[i].symbol);
    return bitset_finish(&audit->tokens);
}

// What a goto reads depends only on the state that it enters.
static void find_reads(Relations *relations) {
    Audit *audit = relations->audit;
    const Table *table = audit->table;
    BitSet *readable = ARENA_ARRAY(audit->scratch, BitSet, table->state_count);
    LinkVec links = {0};
    for (StateId id = 0; id < table->state_count; id++) {
        const State *state = &table->states[id];
        readable[id] = shifted_tokens(audit, state);
        for (int i = state->shift_count; i < state->edge_count; i++)
            if (relations->nullable[state->edges[i].symbol])
                VEC_PUSH(audit->scratch, &links, (Link){id, state->edges[i].target});
    }
    solve(audit, readable, links);
    BitSet *read = audit->reads = ARENA_ARRAY(audit->scratch, BitSet, relations->goto_count);
    for (StateId id = 0; id < table->state_count; id++)
        for (int i = table->states[id].shift_count; i < table->states[id].edge_count; i++)
            *read++ = readable[table->states[id].edges[i].target];
}

static void walk_rule(Relations *relations, StateId state, int origin, RuleId id) {
    Audit *audit = relations->audit;
    const Rule *rule = &audit->grammar->rules[id];
    for (int i = 0; i < rule->length; i++) {
        if (i + 1 >= audit->nullable_from[id] && !is_token(audit->grammar, rule->body[i]))
            VEC_PUSH(audit->scratch, &relations->includes,
                     (Link){audited_goto(audit, state, rule->body[i]), origin});
        state = audited_edge(&audit->table->states[state], rule->body[i])->target;
    }
    int place = 0;
    while (audit->table->states[state].reductions[place].rule != id)
        place++;
    VEC_PUSH(audit->scratch, &relations->lookbacks,
             (Link){relations->first_reduction[state] + place, origin});
}

static void find_exact(Relations *relations) {
    Audit *audit = relations->audit;
    IntVec heads = {0}; // by goto
    for (StateId id = 0; id < audit->table->state_count; id++) {
        const State *state = &audit->table->states[id];
        for (int edge = state->shift_count; edge < state->edge_count; edge++) {
            IntVec rules = audit->grammar->symbols[state->edges[edge].symbol].rules;
            for (int i = 0; i < rules.count; i++)
                walk_rule(relations, id, heads.count, rules.items[i]);
            VEC_PUSH(audit->scratch, &heads, state->edges[edge].symbol);
        }
    }
    relations->after =
        arena_copy(audit->scratch, audit->reads, (size_t)heads.count * sizeof(BitSet));
    solve(audit, relations->after, relations->includes);
    for (int i = 0; i < heads.count; i++)
        take_in(audit, &relations->follow[heads.items[i]], relations->after[i]);
    relations->exact = ARENA_ARRAY(audit->scratch, BitSet, relations->reduction_count);
    for (int i = 0; i < relations->lookbacks.count; i++) {
        Link link = relations->lookbacks.items[i];
        take_in(audit, &relations->exact[link.taker], relations->after[link.giver]);
    }
}

static bool fills_row(const Grammar *grammar, BitSet lookaheads) {
    bool uses_error = grammar->symbols[SYMBOL_ERROR].is_useful;
    return bitset_has(lookaheads, SYMBOL_ERROR) == uses_error &&
           !bitset_has(lookaheads, SYMBOL_UNDEFINED) &&
           bitset_size(lookaheads) == grammar->token_count - (uses_error ? 1 : 2);
}

static bool is_as_method_gives(const Relations *relations, StateId id, int place) {
    Audit *audit = relations->audit;
    const State *state = &audit->table->states[id];
    const Reduction *reduction = &state->reductions[place];
    BitSet follow = relations->follow[audit->grammar->rules[reduction->rule].head];
    LrMethod method = audit->table->method;
    if (method == LR_LR0)
        return fills_row(audit->grammar, reduction->lookaheads);
    if (method == LR_SLR)
        return bitset_equal(reduction->lookaheads, follow);
    if (bitset_equal(reduction->lookaheads,
                     relations->exact[relations->first_reduction[id] + place]))
        return true;
    bool is_hidden = state->reduction_count == 1 && state->default_rule == reduction->rule &&
                     !bitset_overlaps(follow, shifted_tokens(audit, state));
    return method == LR_AUTO && is_hidden && bitset_equal(reduction->lookaheads, follow);
}

// States are canonical when no reduction has mixed the lookaheads of different contexts.
static bool are_contexts_apart(const Relations *relations) {
    for (int i = 0; i < relations->lookbacks.count; i++) {
        Link link = relations->lookbacks.items[i];
        if (!bitset_equal(relations->exact[link.taker], relations->after[link.giver]))
            return false;
    }
    return true;
}

bool audit_lookaheads(Audit *audit) {
    const Table *table = audit->table;
    audit->nullable_from = ARENA_ARRAY(audit->scratch, int, audit->grammar->rule_count);
    audit->first_goto = ARENA_ARRAY(audit->scratch, int, table->state_count);
    Relations relations = {
        .audit = audit,
        .nullable = ARENA_ARRAY(audit->scratch, bool, audit->grammar->symbol_count),
        .first_reduction = ARENA_ARRAY(audit->scratch, int, table->state_count),
        .follow = ARENA_ARRAY(audit->scratch, BitSet, audit->grammar->symbol_count),
    };
    number_gotos_and_reductions(&relations);
    find_nullable(&relations);
    find_reads(&relations);
    find_exact(&relations);
    for (StateId id = 0; id < table->state_count; id++)
        for (int i = 0; i < table->states[id].reduction_count; i++)
            if (!is_as_method_gives(&relations, id, i))
                return audit_fails(audit, id, "rule %d has the wrong lookaheads",
                                   table->states[id].reductions[i].rule);
    return table->method != LR_CANONICAL || are_contexts_apart(&relations) ||
           audit_fails(audit, NO_STATE, "states with different lookaheads are merged");
}
