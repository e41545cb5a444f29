// Finds the typed tree in a grammar's labels and `-> name`s.
#ifndef SLRC_AST_AST_H
#define SLRC_AST_AST_H

#include "base/diagnostics.h"
#include "grammar/ast.h"
#include "grammar/grammar.h"

// The result is of no use if errors were reported.
const Ast *analyse_ast(Arena *arena, const Grammar *grammar, Diagnostics *diagnostics);

// Under %tree, helpers have no nodes to bear a name.
void warn_of_unused_node_names(const Grammar *grammar, Diagnostics *diagnostics);

// Whether the rule adds an element to a list, or starts one.
bool is_list_rule(const Grammar *grammar, const Rule *rule);

// The index of the rule's first symbol from `first` on with this label, or NO_INDEX.
int find_label(const Grammar *grammar, const Rule *rule, const char *label, int first);

// As in "token_list".
const char *ast_type_name(Arena *arena, AstType type);

#endif
