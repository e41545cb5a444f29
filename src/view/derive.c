#include "view/derive.h"

typedef int NodeId;

typedef struct {
    SymbolId symbol;
    NodeId first_child; // the others follow it
    int child_count;
} Node;

typedef struct {
    Arena *arena;
    DerivationRequest request;
    VEC(Node) nodes;
    IntVec open; // nonterminals that have no rule yet
    RuleId last_wanted;
} Deriver;

// Leaves the child that an errand leads to for the caller to expand.
static void expand(Deriver *deriver, NodeId node, Errand choice) {
    const Grammar *grammar = deriver->request.grammar;
    const Rule *rule = &grammar->rules[choice.rule];
    deriver->nodes.items[node].first_child = deriver->nodes.count;
    deriver->nodes.items[node].child_count = rule->length;
    for (int i = 0; i < rule->length; i++) {
        if (i != choice.child && !is_token(grammar, rule->body[i]))
            VEC_PUSH(deriver->arena, &deriver->open, deriver->nodes.count);
        VEC_PUSH(deriver->arena, &deriver->nodes, (Node){.symbol = rule->body[i]});
    }
}

static RuleId rule_by_chance(DerivationRequest *request, SymbolId nonterminal) {
    const Yields *yields = request->yields;
    const IntVec *rules = &request->grammar->symbols[nonterminal].rules;
    RuleId rule = rules->items[random_below(request->random, rules->count)];
    int excess = yields->rule_sizes[rule] - yields->symbol_sizes[nonterminal];
    if (yields->rule_sizes[rule] == NO_YIELD || excess > request->slack)
        return yields->smallest_rules[nonterminal];
    request->slack -= max_int(excess, 0);
    return rule;
}

// An errand is run to its end before any sibling is expanded, or a list would repeat for ever.
static void expand_open_node(Deriver *deriver, NodeId node) {
    DerivationRequest *request = &deriver->request;
    for (;;) {
        SymbolId symbol = deriver->nodes.items[node].symbol;
        Errand errand;
        if (!request->errands || request->quota == 0 ||
            !take_errand(request->errands, symbol, &errand)) {
            expand(deriver, node, (Errand){rule_by_chance(request, symbol), NO_CHILD});
            return;
        }
        expand(deriver, node, errand);
        if (errand.child == NO_CHILD) {
            request->quota--;
            deriver->last_wanted = errand.rule;
            return;
        }
        node = deriver->nodes.items[node].first_child + errand.child;
    }
}

static IntVec leaves(const Deriver *deriver) {
    IntVec tokens = {0}, waiting = {0};
    VEC_PUSH(deriver->arena, &waiting, 0);
    while (waiting.count > 0) {
        Node node = deriver->nodes.items[VEC_POP(&waiting)];
        if (is_token(deriver->request.grammar, node.symbol) && node.symbol != SYMBOL_END)
            VEC_PUSH(deriver->arena, &tokens, node.symbol);
        for (int i = node.child_count - 1; i >= 0; i--)
            VEC_PUSH(deriver->arena, &waiting, node.first_child + i);
    }
    return tokens;
}

Derived derive_sentence(Arena *arena, DerivationRequest request) {
    Deriver deriver = {.arena = arena, .request = request, .last_wanted = NO_RULE};
    VEC_PUSH(arena, &deriver.nodes, (Node){.symbol = request.grammar->start});
    VEC_PUSH(arena, &deriver.open, 0);
    while (deriver.open.count > 0) {
        if (deriver.nodes.count > 2 * YIELD_SIZE_LIMIT)
            return (Derived){.last_wanted = deriver.last_wanted, .is_too_large = true};
        NodeId *chosen = &deriver.open.items[random_below(request.random, deriver.open.count)];
        NodeId node = *chosen;
        *chosen = VEC_POP(&deriver.open);
        expand_open_node(&deriver, node);
    }
    return (Derived){.tokens = leaves(&deriver), .last_wanted = deriver.last_wanted};
}
