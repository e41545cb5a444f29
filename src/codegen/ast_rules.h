// The code that builds the typed tree at each reduction.
#ifndef SLRC_CODEGEN_AST_RULES_H
#define SLRC_CODEGEN_AST_RULES_H

#include "codegen/slots.h"

// Whether the rule has one symbol, and the tree is the same if the rule is never reduced.
bool leaves_ast_alone(const Grammar *grammar, const Rule *rule);

void write_ast_cases(Output *out, const Blueprint *blueprint);
void write_ast_root_cases(Output *out, const Blueprint *blueprint);
void write_ast_rule_shapes(Output *out, const Blueprint *blueprint);

#endif
