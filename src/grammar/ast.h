// The typed tree that %ast describes: its kinds of node, and what each written rule gives.
#ifndef SLRC_GRAMMAR_AST_H
#define SLRC_GRAMMAR_AST_H

#include "grammar/code.h"

typedef int AstKindId;

enum { NO_KIND = -1 };

// A node or a token, inside `depth` lists. A zeroed one is a node.
typedef struct {
    bool is_token;
    int depth;
} AstType;

typedef struct {
    const char *name;
    AstType type;
    Span span;         // of its first label
    bool always_leads; // it is a token, and the first symbol of each alternative of its kind
} AstField;

typedef struct {
    const char *name;   // as printed
    const char *c_name; // the same, with `_` for what C does not allow
    VEC(AstField) fields;
    bool is_wrapper; // stands at the root for a token or a list, which is its one field
} AstKind;

// A rule makes a node, passes on a symbol's value, or gives nothing. A list's rule then adds that
// to the list.
typedef struct {
    AstKindId kind; // or NO_KIND
    int passed;     // an index into its body, or NO_INDEX
} AstRule;

// Symbols and rules are those of the written grammar.
typedef struct Ast {
    VEC(AstKind) kinds;
    AstRule *rules;
    AstType *types;  // by symbol
    bool *is_wanted; // by symbol: its value can get into the tree
} Ast;

static inline bool same_ast_type(AstType a, AstType b) {
    return a.is_token == b.is_token && a.depth == b.depth;
}

#endif
