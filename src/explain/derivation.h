// One way to read an example: a parse tree that grows outwards from the conflict. The dot is a leaf
// of it, and nonterminals stay leaves unless the example needs them expanded.
#ifndef SLRC_EXPLAIN_DERIVATION_H
#define SLRC_EXPLAIN_DERIVATION_H

#include "explain/explorer.h"

// Leaves that are no symbols: where the parser stands, and all that a vanishing symbol derives.
enum { LEAF_DOT = -2, LEAF_EMPTY = -3 };

const char *leaf_label(const Grammar *grammar, SymbolId leaf);

typedef struct DerivationNode DerivationNode;

struct DerivationNode {
    SymbolId symbol;
    DerivationNode *child, *next; // the first child, and the next sibling
};

typedef struct {
    Arena *arena;
    const Grammar *grammar;
    ConflictChoice choice;
    DerivationNode *root;       // of a shift that has no parent yet, the dot and then the token
    VEC(DerivationNode *) open; // leaves after the dot that may still grow, the leftmost last
    RuleId root_rule;           // or NO_RULE, for that shift
    RuleId joined_rule;         // in an ambiguity, the root's rule when the two trees first met
} Derivation;

// A shifted token, or the end marker of an acceptance, is left open.
Derivation derivation_begin(const Explorer *explorer, ConflictChoice choice, SymbolId token);

// Puts the item's rule above the root, which is the symbol before its dot. What follows that dot is
// then all that is open.
void derivation_add_parent(Derivation *derivation, ItemId item);

// These three close the leftmost open leaf.
void derivation_keep(Derivation *derivation);
void derivation_erase(Derivation *derivation);
void derivation_expand(Derivation *derivation, RuleId rule);

typedef struct {
    SymbolId symbol;
    int first, last; // leaves
} OutlinePhrase;

// A derivation laid flat, with only what the user wrote.
typedef struct {
    SymbolId entry_token; // that would come first, or NO_SYMBOL
    IntVec leaves;
    VEC(OutlinePhrase) phrases; // each after those inside it
} Outline;

Outline derivation_outline(Arena *arena, const Derivation *derivation);

#endif
