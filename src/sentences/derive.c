#include "sentences/derive.h"

#include <assert.h>

typedef int NodeId;

enum { ROOT = 0 };

typedef struct {
    SymbolId symbol;
    NodeId parent;      // the root is its own
    RuleId rule;        // for a nonterminal
    NodeId first_child; // the others follow it
} SentenceNode;

struct Deriver {
    Arena *arena;
    DerivationRequest request;
    VEC(SentenceNode) nodes;
    IntVec open; // nonterminals that have no rule yet
    RuleId last_wanted;
    IntVec tokens, leaves; // the sentence, and its nodes
};

// Leaves the child that a planned rule leads to for the caller to expand.
static void expand(Deriver *deriver, NodeId node, PlannedRule planned) {
    const Grammar *grammar = deriver->request.grammar;
    const Rule *rule = &grammar->rules[planned.rule];
    assert(rule->head == deriver->nodes.items[node].symbol);
    deriver->nodes.items[node].first_child = deriver->nodes.count;
    deriver->nodes.items[node].rule = planned.rule;
    for (int i = 0; i < rule->length; i++) {
        if (i != planned.child && !is_token(grammar, rule->body[i]))
            VEC_PUSH(deriver->arena, &deriver->open, deriver->nodes.count);
        VEC_PUSH(deriver->arena, &deriver->nodes,
                 (SentenceNode){.symbol = rule->body[i], .parent = node});
    }
}

static RuleId rule_by_chance(DerivationRequest *request, SymbolId nonterminal) {
    const ShortestDerivations *shortest = request->shortest;
    const IntVec *rules = &request->grammar->symbols[nonterminal].rules;
    RuleId rule = rules->items[random_below(request->random, rules->count)];
    int excess = shortest->rule_sizes[rule] - shortest->symbol_sizes[nonterminal];
    if (shortest->rule_sizes[rule] == NO_DERIVATION || excess > request->slack)
        return shortest->rules[nonterminal];
    request->slack -= max_int(excess, 0);
    return rule;
}

// The plan is followed down to a wanted rule before any sibling is expanded, or a list would repeat
// for ever.
static void expand_open_node(Deriver *deriver, NodeId node) {
    DerivationRequest *request = &deriver->request;
    for (;;) {
        SymbolId symbol = deriver->nodes.items[node].symbol;
        PlannedRule planned;
        if (!request->plan || request->quota == 0 ||
            !take_planned_rule(request->plan, symbol, &planned)) {
            expand(deriver, node, (PlannedRule){rule_by_chance(request, symbol), NO_CHILD});
            return;
        }
        expand(deriver, node, planned);
        if (planned.child == NO_CHILD) {
            request->quota--;
            deriver->last_wanted = planned.rule;
            return;
        }
        node = deriver->nodes.items[node].first_child + planned.child;
    }
}

Deriver *derive_sentence(Arena *arena, DerivationRequest request) {
    Deriver *deriver = ARENA_NEW(arena, Deriver);
    *deriver = (Deriver){.arena = arena, .request = request, .last_wanted = NO_RULE};
    IntVec *open = &deriver->open;
    VEC_PUSH(arena, &deriver->nodes, (SentenceNode){.symbol = request.grammar->start});
    VEC_PUSH(arena, open, ROOT);
    while (open->count > 0) {
        if (deriver->nodes.count > 2 * DERIVATION_SIZE_LIMIT)
            return NULL;
        NodeId *chosen = &open->items[random_below(request.random, open->count)], node = *chosen;
        *chosen = VEC_POP(open);
        expand_open_node(deriver, node);
    }
    return deriver;
}

RuleId last_wanted_rule(const Deriver *deriver) {
    return deriver->last_wanted;
}

IntVec derived_tokens(Deriver *deriver) {
    const Grammar *grammar = deriver->request.grammar;
    IntVec *waiting = &deriver->open;
    deriver->tokens.count = deriver->leaves.count = 0;
    VEC_PUSH(deriver->arena, waiting, ROOT);
    while (waiting->count > 0) {
        NodeId id = VEC_POP(waiting);
        SentenceNode node = deriver->nodes.items[id];
        if (!is_token(grammar, node.symbol)) {
            for (int i = grammar->rules[node.rule].length - 1; i >= 0; i--)
                VEC_PUSH(deriver->arena, waiting, node.first_child + i);
        } else if (node.symbol != SYMBOL_END) {
            VEC_PUSH(deriver->arena, &deriver->tokens, node.symbol);
            VEC_PUSH(deriver->arena, &deriver->leaves, id);
        }
    }
    return deriver->tokens;
}

bool simplify_around(Deriver *deriver, int position) {
    if (deriver->leaves.count == 0)
        return false;
    const RuleId *smallest = deriver->request.shortest->rules;
    const SentenceNode *nodes = deriver->nodes.items;
    NodeId node = nodes[deriver->leaves.items[min_int(position, deriver->leaves.count - 1)]].parent;
    for (; nodes[node].rule == smallest[nodes[node].symbol]; node = nodes[node].parent)
        if (node == ROOT)
            return false;
    VEC_PUSH(deriver->arena, &deriver->open, node);
    while (deriver->open.count > 0) {
        node = VEC_POP(&deriver->open);
        expand(deriver, node, (PlannedRule){smallest[deriver->nodes.items[node].symbol], NO_CHILD});
    }
    return true;
}
