#include "sentences/errands.h"

typedef VEC(Errand) ErrandVec;

// The order in which a nonterminal's errands are run. A list does all that it can by repeating,
// before a rule that ends it is used.
typedef enum { RANK_REPEATS, RANK_LEADS_ON, RANK_ENDS, RANK_COUNT } Rank;

struct Errands {
    Arena *arena;
    const Grammar *grammar;
    Errand *way_to;    // by nonterminal; its rule is NO_RULE until there is one
    ErrandVec *stacks; // by nonterminal; may hold errands to children that have none left
    int *pending;      // by nonterminal: its errands that are still good
    int left;
};

static Rank rank_of_rule(const Grammar *grammar, RuleId id) {
    const Rule *rule = &grammar->rules[id];
    Rank rank = RANK_ENDS;
    for (int i = 0; i < rule->length; i++) {
        if (rule->body[i] == rule->head)
            return RANK_REPEATS;
        if (!is_token(grammar, rule->body[i]))
            rank = RANK_LEADS_ON;
    }
    return rank;
}

static SymbolId head_of(const Errands *errands, Errand errand) {
    return errands->grammar->rules[errand.rule].head;
}

static SymbolId child_of(const Errands *errands, Errand errand) {
    return errands->grammar->rules[errand.rule].body[errand.child];
}

static Errand remove_at_random(ErrandVec *errands, Random *random) {
    Errand *chosen = &errands->items[random_below(random, errands->count)], errand = *chosen;
    *chosen = VEC_POP(errands);
    return errand;
}

// Grows a spanning tree over the nonterminals.
static void choose_ways(Errands *errands, const Yields *yields, const Rank *ranks,
                        bool prefers_lists, Random *random) {
    const Grammar *grammar = errands->grammar;
    ErrandVec repeating = {0}, others = {0};
    VEC_PUSH(errands->arena, &others, (Errand){0, 0});
    while (repeating.count + others.count > 0) {
        Errand way = remove_at_random(repeating.count > 0 ? &repeating : &others, random);
        SymbolId reached = child_of(errands, way);
        if (errands->way_to[reached].rule != NO_RULE)
            continue;
        errands->way_to[reached] = way;
        const IntVec *rules = &grammar->symbols[reached].rules;
        for (int i = 0; i < rules->count; i++) {
            RuleId id = rules->items[i];
            const Rule *rule = &grammar->rules[id];
            ErrandVec *ways = prefers_lists && ranks[id] == RANK_REPEATS ? &repeating : &others;
            for (int child = 0; yields->rule_sizes[id] != NO_YIELD && child < rule->length; child++)
                if (!is_token(grammar, rule->body[child]))
                    VEC_PUSH(errands->arena, ways, (Errand){id, child});
        }
    }
}

// Adds a wanted rule, and the ways to it that nothing else needs yet.
static void add_wanted(Errands *errands, RuleId rule, const Rank *ranks, ErrandVec *by_rank) {
    errands->left++;
    for (Errand errand = {rule, NO_CHILD}; errand.rule != 0;) {
        VEC_PUSH(errands->arena, &by_rank[ranks[errand.rule]], errand);
        SymbolId head = head_of(errands, errand);
        if (errands->pending[head]++ > 0)
            break;
        errand = errands->way_to[head];
    }
}

Errands *plan_errands(Arena *arena, const Grammar *grammar, const Yields *yields,
                      const bool *is_wanted, bool prefers_lists, Random *random) {
    Errands *errands = ARENA_NEW(arena, Errands);
    *errands = (Errands){.arena = arena,
                         .grammar = grammar,
                         .way_to = ARENA_ARRAY(arena, Errand, grammar->symbol_count),
                         .stacks = ARENA_ARRAY(arena, ErrandVec, grammar->symbol_count),
                         .pending = ARENA_ARRAY(arena, int, grammar->symbol_count)};
    for (SymbolId symbol = 0; symbol < grammar->symbol_count; symbol++)
        errands->way_to[symbol].rule = NO_RULE;
    Rank *ranks = ARENA_ARRAY(arena, Rank, grammar->rule_count);
    for (RuleId rule = 0; rule < grammar->rule_count; rule++)
        ranks[rule] = rank_of_rule(grammar, rule);
    choose_ways(errands, yields, ranks, prefers_lists, random);

    ErrandVec by_rank[RANK_COUNT] = {0};
    for (RuleId rule = 0; rule < grammar->rule_count; rule++)
        if (is_wanted[rule] && errands->way_to[grammar->rules[rule].head].rule != NO_RULE)
            add_wanted(errands, rule, ranks, by_rank);
    for (int rank = RANK_COUNT - 1; rank >= 0; rank--) {
        while (by_rank[rank].count > 0) {
            Errand errand = remove_at_random(&by_rank[rank], random);
            VEC_PUSH(arena, &errands->stacks[head_of(errands, errand)], errand);
        }
    }
    return errands;
}

int errands_left(const Errands *errands) {
    return errands->left;
}

static void finish_errand(Errands *errands, SymbolId nonterminal) {
    errands->left--;
    while (--errands->pending[nonterminal] == 0 && errands->way_to[nonterminal].rule != 0)
        nonterminal = head_of(errands, errands->way_to[nonterminal]);
}

bool take_errand(Errands *errands, SymbolId nonterminal, Errand *errand) {
    for (ErrandVec *stack = &errands->stacks[nonterminal]; stack->count > 0;) {
        *errand = VEC_LAST(stack);
        if (errand->child != NO_CHILD && errands->pending[child_of(errands, *errand)] > 0)
            return true;
        stack->count--;
        if (errand->child == NO_CHILD) {
            finish_errand(errands, nonterminal);
            return true;
        }
    }
    return false;
}
