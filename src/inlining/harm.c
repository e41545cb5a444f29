#include "inlining/harm.h"

#include "inlining/locations.h"
#include "inlining/obstacles.h"
#include "inlining/precedence.h"

// A token on which a helper's rule could be reduced, and for which the state has another action
// too.
typedef struct {
    SymbolId token;
    HarmKind kind;
    bool has_site;
} RivalLookahead;

typedef VEC(RivalLookahead) RivalLookaheadVec;

typedef struct {
    Arena *arena;
    const Table *table;
    const Grammar *grammar;
    Harm harm;
    Interner counted;
    int *kinds;           // by item: the first kind that it is suspected of, or HARM_KIND_COUNT
    bool *is_in_conflict; // by helper
    bool *is_compared;    // by rule: it meets a token that has a precedence
    Interner reductions;  // each a state and a helper's rule
    VEC(RivalLookaheadVec) lookaheads; // for each of those
} HarmFinder;

static void count(HarmFinder *finder, RuleId rule, HarmKind kind, SymbolId token) {
    int key[] = {finder->grammar->rules[rule].inlining.written, (int)kind, token};
    int known_count = finder->counted.keys.count;
    if (intern(&finder->counted, key, sizeof key) == known_count) {
        finder->harm.by_rule[key[0]].of[kind]++;
        finder->harm.total.of[kind]++;
    }
}

static void suspect(HarmFinder *finder, ItemId site, HarmKind kind, SymbolId token) {
    count(finder, finder->grammar->item_rules[site], kind, token);
    finder->kinds[site] = min_int(finder->kinds[site], (int)kind);
}

// Inlining `x*` does away with its empty rule alone.
static bool goes_with_inlining(const Grammar *grammar, const Rule *rule) {
    const Symbol *head = &grammar->symbols[rule->head];
    return is_inlinable(head) && (head->construct->kind != HELPER_STAR || rule->length == 0);
}

static void add_lookahead(HarmFinder *finder, StateId state, RuleId id, SymbolId token,
                          HarmKind kind) {
    const Rule *rule = &finder->grammar->rules[id];
    finder->is_compared[id] |=
        kind != HARM_REDUCE_REDUCE && finder->grammar->symbols[token].precedence > 0;
    if (!goes_with_inlining(finder->grammar, rule)) {
        if (kind != HARM_PRECEDENCE)
            count(finder, id, kind, token);
        return;
    }
    if (kind == HARM_PRECEDENCE && rule->has_prec_directive)
        return;
    int key[] = {state, id}, number = intern(&finder->reductions, key, sizeof key);
    if (number == finder->lookaheads.count)
        VEC_PUSH(finder->arena, &finder->lookaheads, (RivalLookaheadVec){0});
    VEC_PUSH(finder->arena, &finder->lookaheads.items[number],
             (RivalLookahead){token, kind, false});
    finder->is_in_conflict[rule->head] = true;
}

static void add_lookaheads(HarmFinder *finder) {
    const Table *table = finder->table;
    for (int i = 0; i < table->conflicts.count; i++) {
        const Conflict *conflict = &table->conflicts.items[i];
        for (int j = 0; j < conflict->rule_count; j++) {
            RuleId rule = conflict->rules[j];
            if (conflict->has_shift)
                add_lookahead(finder, conflict->state, rule, conflict->token, HARM_SHIFT_REDUCE);
            if (conflict->rule_count > 1)
                add_lookahead(finder, conflict->state, rule, conflict->token, HARM_REDUCE_REDUCE);
        }
    }
    for (int i = 0; i < table->settlements.count; i++) {
        const Settlement *settled = &table->settlements.items[i];
        add_lookahead(finder, settled->state, settled->rule, settled->token, HARM_PRECEDENCE);
    }
}

// At the end of a rule, precedence decides for a helper as it would for the rule, but for %prec.
static bool explains(const HarmFinder *finder, ItemId after_site, const RivalLookahead *lookahead) {
    const Grammar *grammar = finder->grammar;
    const Sets *sets = finder->table->sets;
    return bitset_has(sets->first_of_rest[after_site], lookahead->token) ||
           (sets->is_rest_nullable[after_site] &&
            (lookahead->kind != HARM_PRECEDENCE ||
             grammar->rules[grammar->item_rules[after_site]].has_prec_directive));
}

// `target` is the state that the parser goes to after the reduction, so its kernel holds the sites.
// A method weaker than LALR(1) can have a conflict on a token that follows none of them; the last
// resort is then to suspect them all.
static void blame_sites(HarmFinder *finder, const State *target, RivalLookahead *lookahead,
                        bool is_last_resort) {
    const Grammar *grammar = finder->grammar;
    if (is_last_resort && (lookahead->has_site || lookahead->kind == HARM_PRECEDENCE))
        return;
    // Where the token begins the next element of `x*`, every use of the list is to blame.
    bool blames_all = is_last_resort;
    for (int i = 0; i < target->kernel_count; i++)
        blames_all |=
            is_list_so_far(grammar, target->kernel[i] - 1) &&
            bitset_has(finder->table->sets->first_of_rest[target->kernel[i]], lookahead->token);
    for (int i = 0; i < target->kernel_count; i++) {
        ItemId site = target->kernel[i] - 1;
        if (!is_list_so_far(grammar, site) &&
            (blames_all || explains(finder, site + 1, lookahead))) {
            suspect(finder, site, lookahead->kind, lookahead->token);
            lookahead->has_site |= !is_last_resort;
        }
    }
}

// Follows each rule of the edge's helper to the state that reduces it: the lookback relation of
// DeRemer and Pennello, walked forwards.
static void blame_edge(HarmFinder *finder, StateId from, Edge edge, bool is_last_resort) {
    const IntVec *rules = &finder->grammar->symbols[edge.symbol].rules;
    for (int i = 0; i < rules->count; i++) {
        const Rule *rule = &finder->grammar->rules[rules->items[i]];
        int key[] = {from, rules->items[i]};
        for (int j = 0; j < rule->length; j++)
            key[0] = table_successor(finder->table, key[0], rule->body[j]);
        int number = intern_find(&finder->reductions, key, sizeof key);
        for (int j = 0; number >= 0 && j < finder->lookaheads.items[number].count; j++)
            blame_sites(finder, &finder->table->states[edge.target],
                        &finder->lookaheads.items[number].items[j], is_last_resort);
    }
}

static void blame_lookaheads(HarmFinder *finder, bool is_last_resort) {
    for (StateId id = 0; id < finder->table->state_count; id++) {
        const State *state = &finder->table->states[id];
        for (int i = state->shift_count; i < state->edge_count; i++)
            if (finder->is_in_conflict[state->edges[i].symbol])
                blame_edge(finder, id, state->edges[i], is_last_resort);
    }
}

static void find_hidden_operators(HarmFinder *finder) {
    const Grammar *grammar = finder->grammar;
    for (ItemId item = 0; item < grammar->item_count; item++)
        if (finder->is_compared[grammar->item_rules[item]] &&
            grammar->item_symbols[item] != NO_SYMBOL && hides_precedence(grammar, item))
            suspect(finder, item, HARM_PRECEDENCE, NO_SYMBOL);
}

static void find_dragged_locations(HarmFinder *finder) {
    IntVec sites = find_dragging_sites(finder->arena, finder->grammar, finder->table->sets);
    for (int i = 0; i < sites.count; i++)
        suspect(finder, sites.items[i], HARM_LOCATION, NO_SYMBOL);
}

Harm find_harm(Arena *arena, const Table *table) {
    const Grammar *grammar = table->grammar;
    HarmFinder finder = {arena,
                         table,
                         grammar,
                         .harm.by_rule =
                             ARENA_ARRAY(arena, HarmCounts, grammar->written->rule_count),
                         .counted.arena = arena,
                         .kinds = ints_filled(arena, grammar->item_count, HARM_KIND_COUNT),
                         .is_in_conflict = ARENA_ARRAY(arena, bool, grammar->symbol_count),
                         .is_compared = ARENA_ARRAY(arena, bool, grammar->rule_count),
                         .reductions.arena = arena};
    add_lookaheads(&finder);
    if (finder.lookaheads.count > 0) {
        blame_lookaheads(&finder, false);
        blame_lookaheads(&finder, true);
    }
    find_hidden_operators(&finder);
    find_dragged_locations(&finder);
    for (ItemId item = 0; item < grammar->item_count; item++)
        if (finder.kinds[item] != HARM_KIND_COUNT)
            VEC_PUSH(arena, &finder.harm.suspects,
                     (SuspectSite){item, (HarmKind)finder.kinds[item]});
    return finder.harm;
}
