// Searches for a nonunifying counterexample: text around a conflict in which each choice is right.
// It is the same before the dot, has the same token after it, and is free from there on, as are
// `LET • NAME ';'` and `LET • NAME '=' NAME ';'`.
#ifndef SLRC_EXPLAIN_CONTEXT_H
#define SLRC_EXPLAIN_CONTEXT_H

#include "explain/derivation.h"

enum { ANY_TOKEN = -1, ANY_ITEM = 0 };

typedef struct {
    ForkId fork;
    SymbolId token; // or ANY_TOKEN, for whatever truly follows a single reduction
    // As far as `fork`. Two derivations of a lone fork both grow in the same way.
    Derivation *derivations;
    int derivation_count;
    bool wants_sentence; // to go on up to S'
    ItemId token_item;   // whose rest must begin with the token, or ANY_ITEM
} ContextRequest;

// Grows the derivations until they hold the token and meet in one nonterminal. After a failure they
// are of no use.
bool find_context(Explorer *explorer, ContextRequest request);

#endif
