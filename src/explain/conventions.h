// How programming languages rank their operators, and where they disagree.
#ifndef SLRC_EXPLAIN_CONVENTIONS_H
#define SLRC_EXPLAIN_CONVENTIONS_H

#include "grammar/grammar.h"

// Loosest first.
typedef enum {
    NO_RANK,
    RANK_SEQUENCE,
    RANK_SHORT_FORM,   // `if` without its `else`
    RANK_BINDER,       // a lambda or a `let`, whose body reaches as far right as it can
    RANK_CONTINUATION, // `else`
    RANK_ASSIGNMENT,
    RANK_EQUALS_SIGN, // assigns in some languages, and compares in others
    RANK_CONDITIONAL,
    RANK_OR,
    RANK_AND,
    RANK_NOT_WORD,
    RANK_BAR,
    RANK_AMPERSAND,
    RANK_EQUALITY,
    RANK_RELATION,
    RANK_BIT_SHIFT,
    RANK_SUM,
    RANK_PRODUCT,
    RANK_UNKNOWN_INFIX,
    RANK_UNKNOWN_PREFIX,
    RANK_UNKNOWN_POSTFIX,
    RANK_PREFIX,
    RANK_POWER,
    RANK_CARET, // a power, or exclusive or
    RANK_JUXTAPOSITION,
    RANK_POSTFIX,
    RANK_COUNT,
} Rank;

// Operators of a known rank share a line; each of the others has its own.
static inline bool is_known_rank(Rank rank) {
    return rank < RANK_UNKNOWN_INFIX || rank > RANK_UNKNOWN_POSTFIX;
}

Assoc rank_associativity(Rank rank);

// Whether languages differ on where operators of `rank` stand to those of `other`, or nothing is
// known. It holds only for the odd one of the two.
bool is_rank_disputed(Rank rank, Rank other);

typedef struct {
    const Grammar *grammar;
    const char **words; // by token: how it is spelt or named, in small letters, between spaces
    bool has_double_equals;
} Spellings;

Spellings find_spellings(Arena *arena, const Grammar *grammar);

// Of `token` where it follows the operand that the rule begins with.
Rank rank_after_operand(const Spellings *spellings, const Rule *rule, SymbolId token);

// Of a rule that ends with an operand and begins with something else.
Rank rank_before_operand(const Spellings *spellings, const Rule *rule);

#endif
