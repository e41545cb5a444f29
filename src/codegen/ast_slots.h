// The slots that declare the typed tree and describe it to the generic walk.
#ifndef SLRC_CODEGEN_AST_SLOTS_H
#define SLRC_CODEGEN_AST_SLOTS_H

#include "codegen/slots.h"

bool has_cxx_labels(const Grammar *grammar);

void write_ast_list_types(Output *out, const Blueprint *blueprint);
void write_ast_value_members(Output *out, const Blueprint *blueprint);
void write_ast_kinds(Output *out, const Blueprint *blueprint);
void write_ast_structures(Output *out, const Blueprint *blueprint);
void write_ast_members(Output *out, const Blueprint *blueprint);
void write_ast_kind_facts(Output *out, const Blueprint *blueprint);
void write_ast_field_facts(Output *out, const Blueprint *blueprint);
void write_ast_fixed_texts(Output *out, const Blueprint *blueprint);
void write_ast_token_codes(Output *out, const Blueprint *blueprint);

#endif
