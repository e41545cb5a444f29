#include "explain/reading.h"

#include "explain/rest.h"

const char *leaf_label(const Grammar *grammar, SymbolId leaf) {
    if (leaf == LEAF_DOT)
        return "•";
    return leaf == LEAF_EMPTY ? "ε" : symbol_label(grammar, leaf);
}

static Node *new_node(Reading *reading, SymbolId symbol, Node *next) {
    Node *node = ARENA_NEW(reading->arena, Node);
    *node = (Node){symbol, NULL, next};
    return node;
}

static Node *open_leaves(Reading *reading, Rest rest) {
    Node *first = NULL;
    for (int i = rest.count - 1; i >= 0; i--) {
        first = new_node(reading, rest.symbols[i], first);
        VEC_PUSH(reading->arena, &reading->open, first);
    }
    return first;
}

// The new root has `kept` symbols of the item's rule, the old root, and what follows the dot.
static void wrap_root(Reading *reading, ItemId item, int kept) {
    const Rule *rule = rule_of_item(reading->grammar, item);
    Node *first = reading->root, *last = first->next ? first->next : first;
    reading->open.count = 0;
    last->next = open_leaves(reading, rest_of_item(reading->grammar, item));
    for (int i = kept - 1; i >= 0; i--)
        first = new_node(reading, rule->body[i], first);
    reading->root = new_node(reading, rule->head, NULL);
    reading->root->child = first;
}

Reading reading_begin(const Explorer *explorer, Choice choice, SymbolId token) {
    const Grammar *grammar = explorer->table->grammar;
    Reading reading = {.arena = explorer->arena, .grammar = grammar, .choice = choice};
    reading.root = new_node(&reading, LEAF_DOT, NULL);
    if (choice == CHOOSE_SHIFT) {
        reading.root->next = open_leaves(&reading, (Rest){&token, 1});
    } else {
        const Rule *rule = &grammar->rules[choice];
        wrap_root(&reading, rule->first_item + rule->length, rule->length);
    }
    return reading;
}

void reading_climb(Reading *reading, ItemId item) {
    wrap_root(reading, item, dot_of_item(reading->grammar, item) - 1);
}

void reading_keep(Reading *reading) {
    reading->open.count--;
}

void reading_erase(Reading *reading) {
    Node *leaf = VEC_POP(&reading->open);
    leaf->child = new_node(reading, LEAF_EMPTY, NULL);
}

void reading_expand(Reading *reading, RuleId rule) {
    Node *leaf = VEC_POP(&reading->open);
    const Rule *expansion = &reading->grammar->rules[rule];
    leaf->child = open_leaves(reading, (Rest){expansion->body, expansion->length});
}

Outline reading_outline(Arena *arena, const Reading *reading) {
    typedef struct {
        const Node *node;
        int first_leaf;
    } Ancestor;
    VEC(Ancestor) ancestors = {0};
    Outline outline = {0};
    for (const Node *node = reading->root; node || ancestors.count > 0;) {
        if (!node) {
            Ancestor done = VEC_POP(&ancestors);
            if (done.node->symbol != reading->grammar->rules[0].head)
                VEC_PUSH(arena, &outline.phrases,
                         (Phrase){done.node->symbol, done.first_leaf, outline.leaves.count - 1});
            node = done.node->next;
        } else if (node->child) {
            VEC_PUSH(arena, &ancestors, (Ancestor){node, outline.leaves.count});
            node = node->child;
        } else {
            VEC_PUSH(arena, &outline.leaves, node->symbol);
            node = node->next;
        }
    }
    return outline;
}
