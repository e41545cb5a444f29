// Finds the conflicts that precedence is made for, those of operators and of optional endings, and
// gives each rule and token in them a rank. With e → e '-' e | '-' e, the token '-' ranks as a sum,
// so the second rule gets a made-up token that ranks as a prefix. Settling conflicts in this way is
// from Aho, Johnson and Ullman, "Deterministic parsing of ambiguous grammars" (1975).
#ifndef SLRC_EXPLAIN_OPERATORS_H
#define SLRC_EXPLAIN_OPERATORS_H

#include "explain/conventions.h"
#include "lr/table.h"

// A rule's precedence against a token's. A conflict of e → e ('+' | '*') e • has two of these, as
// the group is written out in place once its tokens have precedence.
typedef struct {
    int conflict;        // its place in the table's list
    ItemId left, right;  // the rule that may end and one that may go on, as the author wrote them
    SymbolId rule_token; // whose precedence the left one has
    SymbolId token;
    bool must_shift; // as an `else` must, which otherwise could never be read
} Pairing;

// A rule gets a made-up token where it has none, or its own is needed for another rank. These are
// numbered on from the grammar's tokens.
typedef struct {
    const char *name;
    Rank rank;
} RankedToken;

typedef struct {
    const Table *table;
    VEC(RankedToken) tokens;
    const SymbolId *rule_tokens;  // by rule; where that is not its own, it needs a %prec
    VEC(Pairing) pairings;        // by conflict
    const IntVec *lost_sentences; // by conflict: one that its shift loses, or empty
} Operators;

Operators find_operators(Arena *arena, const Table *table);

#endif
