// What the steps of the analysis share. They run in this order, on the written grammar.
#ifndef SLRC_AST_ANALYSIS_H
#define SLRC_AST_ANALYSIS_H

#include "ast/ast.h"
#include "base/intern.h"

typedef struct {
    Arena *arena;
    const Grammar *grammar;
    Diagnostics *diagnostics;
    Ast *ast;
    bool *is_unclear; // by rule: it has no labels, and several symbols that it could pass on
    Interner *faulty_spans;
} Analysis;

// Sets each rule's `passed`, and the symbols' `is_wanted`.
void choose_values(const Analysis *analysis);

void infer_types(const Analysis *analysis);

// Sets each rule's `kind`.
void gather_kinds(const Analysis *analysis);

// The label that makes a field of the rule's symbol, or NULL. That of an action only names it.
const char *field_label(const Grammar *grammar, const Rule *rule, int index);

bool makes_node(const Grammar *grammar, const Rule *rule);

// Whether this is the first fault at the span. `x+` and templates make several rules of one text.
bool is_news(const Analysis *analysis, Span span);

// As in "a list of tokens".
const char *describe_type(Arena *arena, AstType type);

#endif
