// What the parts of the typed tree are called in C.
#ifndef SLRC_CODEGEN_AST_NAMES_H
#define SLRC_CODEGEN_AST_NAMES_H

#include "codegen/slots.h"
#include "grammar/ast.h"

const char *kind_constant(const Blueprint *blueprint, const AstKind *kind); // YYNODE_if
const char *kind_member(const Blueprint *blueprint, const AstKind *kind);   // if_
const char *field_member(const Blueprint *blueprint, const AstField *field);

// Of the union that holds any value while the tree is built: yyas_token_list.
const char *payload_member(const Blueprint *blueprint, AstType type);

// The number that stands for the type at run time: see YYSHAPE_LIST in the skeleton.
static inline int shape_of_type(AstType type) {
    return 2 * type.depth + type.is_token;
}

#endif
