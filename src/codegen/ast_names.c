#include "codegen/ast_names.h"

#include "ast/ast.h"
#include "ast/member_names.h"

const char *kind_constant(const Blueprint *blueprint, const AstKind *kind) {
    return string_printf(blueprint->arena, "%sNODE_%s", blueprint->macro_prefix, kind->c_name);
}

const char *kind_member(const Blueprint *blueprint, const AstKind *kind) {
    return string_printf(blueprint->arena, "%s%s", kind->c_name,
                         needs_underscore(kind->c_name) ? "_" : "");
}

const char *field_member(const Blueprint *blueprint, const AstField *field) {
    return is_cxx_keyword(field->name)
               ? string_printf(blueprint->arena, "YYCXX_LABEL(%s)", field->name)
               : field->name;
}

const char *payload_member(const Blueprint *blueprint, AstType type) {
    return string_printf(blueprint->arena, "yyas_%s", ast_type_name(blueprint->arena, type));
}
