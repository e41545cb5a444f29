// The canonical automaton is too large to build, but tokens flow through it independently. So for
// each token in an inadequate cell, this visits every context as that token sees it: a state, and
// which of its kernel items have the token as a lookahead.
#include "lr/verify/check_merges.h"

#include "lr/verify/check_actions.h"

typedef struct {
    Verifier *verifier;
    SymbolId token;
    Arena arena;       // for this token
    Interner contexts; // each a state, then the items of its kernel that have the token
    IntVec key, rules;
    int *marks; // by item, and for nonkernel items by head: the last context that gave it the token
    int *head_marks;
    int context;
} TokenWalk;

static bool has_token(const TokenWalk *walk, ItemId item) {
    const Grammar *grammar = walk->verifier->grammar;
    const Rule *rule = &grammar->rules[grammar->item_rules[item]];
    bool is_nonkernel = item == rule->first_item && rule != grammar->rules;
    return (is_nonkernel ? walk->head_marks[rule->head] : walk->marks[item]) == walk->context;
}

static bool gets_token(const TokenWalk *walk, StateId state, Edge edge) {
    const Verifier *verifier = walk->verifier;
    const State *target = &verifier->table->states[edge.target];
    for (int i = 0; i < target->kernel_count; i++) {
        ItemId item = target->kernel[i];
        RuleId rule = verifier->grammar->item_rules[item];
        if (item - verifier->grammar->rules[rule].first_item >= verifier->nullable_from[rule] &&
            has_token(walk, item - 1))
            return true;
    }
    return bitset_has(verifier->reads[goto_number(verifier, state, edge.symbol)], walk->token);
}

static void mark_nonkernel_items(TokenWalk *walk, StateId id) {
    const State *state = &walk->verifier->table->states[id];
    for (bool has_changed = true; has_changed;) {
        has_changed = false;
        for (int i = state->shift_count; i < state->edge_count; i++) {
            int *mark = &walk->head_marks[state->edges[i].symbol];
            if (*mark != walk->context && gets_token(walk, id, state->edges[i])) {
                *mark = walk->context;
                has_changed = true;
            }
        }
    }
}

static bool acts_canonically(TokenWalk *walk, StateId id) {
    Verifier *verifier = walk->verifier;
    const State *state = &verifier->table->states[id];
    walk->rules.count = 0;
    for (int i = 0; i < state->reduction_count; i++) {
        const Rule *rule = &verifier->grammar->rules[state->reductions[i].rule];
        if (has_token(walk, rule->first_item + rule->length))
            VEC_PUSH(&walk->arena, &walk->rules, state->reductions[i].rule);
    }
    Action required = required_action(verifier, id, walk->token, walk->rules);
    Action taken = table_action(verifier->table, id, walk->token);
    return required.kind == ACTION_NONE ||
           (required.kind == taken.kind && required.target == taken.target);
}

static void add_context(TokenWalk *walk, StateId id) {
    const State *state = &walk->verifier->table->states[id];
    if (state->edge_count == 0 && is_consistent(state))
        return;
    walk->key.count = 0;
    VEC_PUSH(&walk->arena, &walk->key, id);
    for (int i = 0; i < state->kernel_count; i++)
        if (id == START_STATE ? walk->token == SYMBOL_END : has_token(walk, state->kernel[i] - 1))
            VEC_PUSH(&walk->arena, &walk->key, state->kernel[i]);
    intern(&walk->contexts, walk->key.items, (size_t)walk->key.count * sizeof(int));
}

static bool visit_context(TokenWalk *walk) {
    Verifier *verifier = walk->verifier;
    InternKey key = walk->contexts.keys.items[walk->context];
    const int *numbers = key.bytes;
    StateId id = numbers[0];
    for (size_t i = 1; i < key.size / sizeof(int); i++)
        walk->marks[numbers[i]] = walk->context;
    mark_nonkernel_items(walk, id);
    for (int i = 0; i < verifier->table->states[id].edge_count; i++)
        add_context(walk, verifier->table->states[id].edges[i].target);
    return acts_canonically(walk, id) ||
           record_fault(verifier, id, "merging has changed the action on %s",
                        symbol_label(verifier->grammar, walk->token));
}

static bool check_token(Verifier *verifier, SymbolId token) {
    TokenWalk walk = {.verifier = verifier, .token = token, .contexts = {.arena = &walk.arena}};
    walk.marks = ints_filled(&walk.arena, verifier->grammar->item_count, -1);
    walk.head_marks = ints_filled(&walk.arena, verifier->grammar->symbol_count, -1);
    add_context(&walk, START_STATE);
    bool is_sound = true;
    for (; is_sound && walk.context < walk.contexts.keys.count; walk.context++)
        is_sound = visit_context(&walk);
    arena_free(&walk.arena);
    return is_sound;
}

// Where the shift wins over all its rivals, or a rule has none, fewer rivals change nothing.
static BitSet tokens_at_stake(Verifier *verifier) {
    BitSetBuilder at_stake = bitset_builder(verifier->scratch, verifier->grammar->token_count);
    for (StateId id = 0; id < verifier->table->state_count; id++) {
        const State *state = &verifier->table->states[id];
        bitset_add_all(&at_stake, state->lost_shifts);
        for (int i = 0; i < state->reduction_count; i++) {
            bitset_add_common(&at_stake, &verifier->tokens, state->reductions[i].lookaheads);
            bitset_add_all(&verifier->tokens, state->reductions[i].lookaheads);
        }
        bitset_clear(&verifier->tokens);
    }
    return bitset_finish(&at_stake);
}

bool check_merges(Verifier *verifier) {
    BitSet tokens = tokens_at_stake(verifier);
    BITSET_EACH (token, tokens)
        if (!check_token(verifier, token))
            return false;
    return true;
}
