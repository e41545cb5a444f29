#include "lr/shortest_derivations.h"

typedef struct {
    Arena *arena;
    const Grammar *grammar;
    int *symbol_sizes;
    RuleId *rules;
    int *missing;     // by rule: the symbols of its body that have no size yet
    IntVec *users;    // by symbol: the rules that wait for it
    IntVec completed; // rules that wait for nothing
} SizeSearch;

static const bool *find_reduced_rules(Arena *arena, const Table *table) {
    bool *is_reduced = ARENA_ARRAY(arena, bool, table->grammar->rule_count);
    for (StateId id = 0; id < table->state_count; id++) {
        const State *state = &table->states[id];
        for (int i = 0; state->is_reachable && i < state->reduction_count; i++)
            if (state->reductions[i].chosen.count > 0)
                is_reduced[state->reductions[i].rule] = true;
    }
    for (int i = 0; table->grammar->settings.glr && i < table->conflicts.count; i++)
        for (int j = 0; j < table->conflicts.items[i].rule_count; j++)
            is_reduced[table->conflicts.items[i].rules[j]] = true;
    return is_reduced;
}

static int rule_size(const SizeSearch *search, RuleId id) {
    const Rule *rule = &search->grammar->rules[id];
    int size = 1;
    for (int i = 0; i < rule->length && size <= DERIVATION_SIZE_LIMIT; i++)
        size += search->symbol_sizes[rule->body[i]];
    return size <= DERIVATION_SIZE_LIMIT ? size : NO_DERIVATION;
}

static void await_body(SizeSearch *search, RuleId id) {
    const Rule *rule = &search->grammar->rules[id];
    for (int i = 0; i < rule->length; i++) {
        if (search->symbol_sizes[rule->body[i]] == NO_DERIVATION) {
            search->missing[id]++;
            VEC_PUSH(search->arena, &search->users[rule->body[i]], id);
        }
    }
    if (search->missing[id] == 0)
        VEC_PUSH(search->arena, &search->completed, id);
}

// Rules come lowest derivation first, which is nearly smallest first and needs no heap. A head is
// always larger than the symbols of its chosen rule, so those rules form no cycle.
static void offer_rule(SizeSearch *search, RuleId rule) {
    SymbolId head = search->grammar->rules[rule].head;
    int size = rule_size(search, rule), old_size = search->symbol_sizes[head];
    if (size == NO_DERIVATION || (old_size != NO_DERIVATION && old_size <= size))
        return;
    search->symbol_sizes[head] = size;
    search->rules[head] = rule;
    for (int i = 0; old_size == NO_DERIVATION && i < search->users[head].count; i++) {
        RuleId user = search->users[head].items[i];
        if (--search->missing[user] == 0)
            VEC_PUSH(search->arena, &search->completed, user);
    }
}

ShortestDerivations find_shortest_derivations(Arena *arena, const Table *table) {
    const Grammar *grammar = table->grammar;
    SizeSearch search = {.arena = arena,
                         .grammar = grammar,
                         .symbol_sizes = ARENA_ARRAY(arena, int, grammar->symbol_count),
                         .rules = ARENA_ARRAY(arena, RuleId, grammar->symbol_count),
                         .missing = ARENA_ARRAY(arena, int, grammar->rule_count),
                         .users = ARENA_ARRAY(arena, IntVec, grammar->symbol_count)};
    for (SymbolId token = 0; token < grammar->token_count; token++)
        search.symbol_sizes[token] = token == SYMBOL_END || token >= FIRST_USER_TOKEN;
    const bool *is_reduced = find_reduced_rules(arena, table);
    for (RuleId rule = 0; rule < grammar->rule_count; rule++)
        if (is_reduced[rule])
            await_body(&search, rule);
    for (int i = 0; i < search.completed.count; i++)
        offer_rule(&search, search.completed.items[i]);

    int *rule_sizes = ARENA_ARRAY(arena, int, grammar->rule_count);
    for (int i = 0; i < search.completed.count; i++)
        rule_sizes[search.completed.items[i]] = rule_size(&search, search.completed.items[i]);
    return (ShortestDerivations){search.symbol_sizes, rule_sizes, search.rules};
}
