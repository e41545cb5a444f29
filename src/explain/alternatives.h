// The alternatives of each nonterminal, seen through the names that only stand for some of them.
//
// With stmt → if_stmt and no other use of if_stmt, its rules are alternatives of stmt in all but
// name. Here stmt is the owner of if_stmt, and any other nonterminal is its own.
#ifndef SLRC_EXPLAIN_ALTERNATIVES_H
#define SLRC_EXPLAIN_ALTERNATIVES_H

#include "explain/item_rest.h"

typedef struct {
    const SymbolId *owners; // by symbol
    Interner bodies;        // each an owner, and then the body of a rule
    IntVec key;
} Alternatives;

Alternatives index_alternatives(Arena *arena, const Grammar *grammar);

// Whether `front` and then `back` is an alternative of the owner.
bool has_alternative(Alternatives *alternatives, SymbolId owner, Rest front, Rest back);

#endif
