#include "explain/derivation.h"

#include "explain/item_rest.h"

const char *leaf_label(const Grammar *grammar, SymbolId leaf) {
    if (leaf == LEAF_DOT)
        return "•";
    return leaf == LEAF_EMPTY ? "ε" : symbol_label(grammar, leaf);
}

static DerivationNode *new_node(Derivation *derivation, SymbolId symbol, DerivationNode *next) {
    DerivationNode *node = ARENA_NEW(derivation->arena, DerivationNode);
    *node = (DerivationNode){symbol, NULL, next};
    return node;
}

static DerivationNode *open_leaves(Derivation *derivation, Rest rest) {
    DerivationNode *first = NULL;
    for (int i = rest.count - 1; i >= 0; i--) {
        first = new_node(derivation, rest.symbols[i], first);
        VEC_PUSH(derivation->arena, &derivation->open, first);
    }
    return first;
}

// The new root has `kept` symbols of the item's rule, the old root, and what follows the dot.
static void wrap_root(Derivation *derivation, ItemId item, int kept) {
    const Rule *rule = rule_of_item(derivation->grammar, item);
    DerivationNode *first = derivation->root, *last = first->next ? first->next : first;
    derivation->open.count = 0;
    last->next = open_leaves(derivation, rest_of_item(derivation->grammar, item));
    for (int i = kept - 1; i >= 0; i--)
        first = new_node(derivation, rule->body[i], first);
    derivation->root = new_node(derivation, rule->head, NULL);
    derivation->root->child = first;
    derivation->root_rule = derivation->grammar->item_rules[item];
}

Derivation derivation_begin(const Explorer *explorer, ConflictChoice choice, SymbolId token) {
    const Grammar *grammar = explorer->table->grammar;
    Derivation derivation = {.arena = explorer->arena,
                             .grammar = grammar,
                             .choice = choice,
                             .root_rule = NO_RULE,
                             .joined_rule = NO_RULE};
    derivation.root = new_node(&derivation, LEAF_DOT, NULL);
    if (choice == CHOOSE_SHIFT) {
        derivation.root->next = open_leaves(&derivation, (Rest){&token, 1});
    } else {
        const Rule *rule = &grammar->rules[choice];
        wrap_root(&derivation, rule->first_item + rule->length, rule->length);
    }
    return derivation;
}

void derivation_add_parent(Derivation *derivation, ItemId item) {
    wrap_root(derivation, item, dot_of_item(derivation->grammar, item) - 1);
}

void derivation_keep(Derivation *derivation) {
    derivation->open.count--;
}

void derivation_erase(Derivation *derivation) {
    DerivationNode *leaf = VEC_POP(&derivation->open);
    leaf->child = new_node(derivation, LEAF_EMPTY, NULL);
}

void derivation_expand(Derivation *derivation, RuleId rule) {
    DerivationNode *leaf = VEC_POP(&derivation->open);
    const Rule *expansion = &derivation->grammar->rules[rule];
    leaf->child = open_leaves(derivation, rule_body(expansion));
}

Outline derivation_outline(Arena *arena, const Derivation *derivation) {
    typedef struct {
        const DerivationNode *node;
        int first_leaf;
    } Ancestor;
    VEC(Ancestor) ancestors = {0};
    const Grammar *grammar = derivation->grammar;
    Outline outline = {.entry_token = NO_SYMBOL};
    for (const DerivationNode *node = derivation->root; node || ancestors.count > 0;) {
        if (!node) {
            Ancestor done = VEC_POP(&ancestors);
            if (!is_whole_input(grammar, done.node->symbol))
                VEC_PUSH(
                    arena, &outline.phrases,
                    (OutlinePhrase){done.node->symbol, done.first_leaf, outline.leaves.count - 1});
            node = done.node->next;
        } else if (node->child) {
            VEC_PUSH(arena, &ancestors, (Ancestor){node, outline.leaves.count});
            node = node->child;
        } else if (node->symbol >= 0 && is_entry_token(grammar, node->symbol)) {
            outline.entry_token = node->symbol;
            node = node->next;
        } else {
            VEC_PUSH(arena, &outline.leaves, node->symbol);
            node = node->next;
        }
    }
    return outline;
}
