// One way to read an example: a derivation that grows outwards from the conflict.
#ifndef SLRC_EXPLAIN_READING_H
#define SLRC_EXPLAIN_READING_H

#include "explain/explorer.h"

// Leaves that are no symbols: where the parser stands, and all that a vanishing symbol derives.
enum { LEAF_DOT = -2, LEAF_EMPTY = -3 };

const char *leaf_label(const Grammar *grammar, SymbolId leaf);

typedef struct Node Node;

struct Node {
    SymbolId symbol;
    Node *child, *next; // the first child, and the next sibling
};

typedef struct {
    Arena *arena;
    const Grammar *grammar;
    Choice choice;
    Node *root;       // of a shift that has not yet climbed, the dot and then the token
    VEC(Node *) open; // leaves after the dot that may still grow, the leftmost last
} Reading;

// A shifted token, or the end marker of an acceptance, is left open.
Reading reading_begin(const Explorer *explorer, Choice choice, SymbolId token);

// Makes the root the symbol before the item's dot. What follows that dot is then all that is open.
void reading_climb(Reading *reading, ItemId item);

// These three close the leftmost open leaf.
void reading_keep(Reading *reading);
void reading_erase(Reading *reading);
void reading_expand(Reading *reading, RuleId rule);

typedef struct {
    SymbolId symbol;
    int first, last; // leaves
} Phrase;

// A reading laid flat.
typedef struct {
    IntVec leaves;
    VEC(Phrase) phrases; // each after those inside it; S' is left out
} Outline;

Outline reading_outline(Arena *arena, const Reading *reading);

#endif
