// Finds text around a conflict in which each choice is right: the same before the dot, the same
// token after it, and free from there on.
#ifndef SLRC_EXPLAIN_CONTEXT_H
#define SLRC_EXPLAIN_CONTEXT_H

#include "explain/reading.h"

enum { ANY_TOKEN = -1 };

typedef struct {
    ForkId fork;
    SymbolId token;    // or ANY_TOKEN, for whatever truly follows a single reduction
    Reading *readings; // as far as `fork`; two readings of a lone fork both grow in the same way
    int reading_count;
    bool wants_sentence; // to go on up to S'
} ContextRequest;

// Grows the readings until they hold the token and meet in one nonterminal. After a failure they
// are of no use.
bool find_context(Explorer *explorer, ContextRequest request);

#endif
