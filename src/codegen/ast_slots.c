#include "codegen/ast_slots.h"

#include "ast/ast.h"
#include "ast/member_names.h"
#include "base/escape.h"
#include "codegen/ast_names.h"
#include "grammar/features.h"

#include <string.h>

// A skeleton of the user's may have these slots where there is no %ast.
static const Ast *ast_of(const Grammar *grammar) {
    static const Ast none = {0};
    return grammar->ast ? grammar->ast : &none;
}

bool has_cxx_labels(const Grammar *grammar) {
    const Ast *ast = ast_of(grammar);
    for (int i = 0; i < ast->kinds.count; i++)
        for (int j = 0; j < ast->kinds.items[i].fields.count; j++)
            if (is_cxx_keyword(ast->kinds.items[i].fields.items[j].name))
                return true;
    return false;
}

// With the space or the star that goes before a name.
static const char *c_type(const Blueprint *blueprint, AstType type) {
    const char *ending = type.depth > 0 ? " " : type.is_token ? "_t " : " *";
    return string_printf(blueprint->arena, "%s%s%s", blueprint->prefix,
                         ast_type_name(blueprint->arena, type), ending);
}

static int deepest_list(const Grammar *grammar, bool is_token) {
    const Ast *ast = grammar->ast;
    int depth = 1;
    for (SymbolId id = 0; ast && id < grammar->written->symbol_count; id++)
        if (ast->is_wanted[id] && ast->types[id].is_token == is_token)
            depth = max_int(depth, ast->types[id].depth);
    return depth;
}

static void each_list_type(Text *out, const Blueprint *blueprint,
                           void (*write)(Text *out, const Blueprint *blueprint, AstType list)) {
    for (int is_token = 0; is_token < 2; is_token++) {
        int deepest = deepest_list(blueprint->grammar, is_token);
        for (int depth = 1; depth <= deepest; depth++)
            write(out, blueprint, (AstType){is_token, depth});
    }
}

static void write_list_type(Text *out, const Blueprint *blueprint, AstType list) {
    text_printf(out, "typedef struct {\n    %s*items;\n    %stree_offset_t count, yyspare;\n",
                c_type(blueprint, (AstType){list.is_token, list.depth - 1}), blueprint->prefix);
    text_printf(out, "} %s%s;\n\n", blueprint->prefix, ast_type_name(blueprint->arena, list));
}

void write_ast_list_types(Output *out, const Blueprint *blueprint) {
    each_list_type(&out->text, blueprint, write_list_type);
}

static void write_value_member(Text *out, const Blueprint *blueprint, AstType list) {
    text_printf(out, "    %s%s;\n", c_type(blueprint, list), payload_member(blueprint, list));
}

void write_ast_value_members(Output *out, const Blueprint *blueprint) {
    each_list_type(&out->text, blueprint, write_value_member);
}

void write_ast_kinds(Output *out, const Blueprint *blueprint) {
    const Ast *ast = ast_of(blueprint->grammar);
    for (int i = 0; i < ast->kinds.count; i++)
        text_printf(&out->text, "    %s%s\n", kind_constant(blueprint, &ast->kinds.items[i]),
                    i + 1 < ast->kinds.count ? "," : "");
}

// The field that has room for the node's start, or NULL. An inserted token lies before its node.
static const AstField *host_of_start(const Grammar *grammar, const AstKind *kind) {
    for (int i = 0; i < kind->fields.count; i++) {
        const AstField *field = &kind->fields.items[i];
        if (field->type.depth > 0 || (field->always_leads && !grammar->settings.repair))
            return field;
    }
    return NULL;
}

static const char *structure_tag(const Blueprint *blueprint, const AstKind *kind) {
    return string_printf(blueprint->arena, "%sfields_of_%s", blueprint->prefix, kind->c_name);
}

void write_ast_structures(Output *out, const Blueprint *blueprint) {
    const Ast *ast = ast_of(blueprint->grammar);
    for (int i = 0; i < ast->kinds.count; i++) {
        const AstKind *kind = &ast->kinds.items[i];
        text_printf(&out->text, "struct %s {\n", structure_tag(blueprint, kind));
        for (int j = 0; j < kind->fields.count; j++)
            text_printf(&out->text, "    %s%s;\n", c_type(blueprint, kind->fields.items[j].type),
                        field_member(blueprint, &kind->fields.items[j]));
        if (!host_of_start(blueprint->grammar, kind))
            text_printf(&out->text, "    %stree_offset_t yystart;\n", blueprint->prefix);
        text_add(&out->text, "};\n\n");
    }
}

void write_ast_members(Output *out, const Blueprint *blueprint) {
    const Ast *ast = ast_of(blueprint->grammar);
    for (int i = 0; i < ast->kinds.count; i++)
        text_printf(&out->text, "        struct %s %s;\n",
                    structure_tag(blueprint, &ast->kinds.items[i]),
                    kind_member(blueprint, &ast->kinds.items[i]));
}

void write_ast_kind_facts(Output *out, const Blueprint *blueprint) {
    const Ast *ast = ast_of(blueprint->grammar);
    for (int i = 0, first_field = 0; i < ast->kinds.count; i++) {
        const AstKind *kind = &ast->kinds.items[i];
        const AstField *host = host_of_start(blueprint->grammar, kind);
        const char *tag = structure_tag(blueprint, kind);
        text_add(&out->text, "    {");
        text_add_c_string(&out->text, kind->name, strlen(kind->name));
        text_printf(&out->text, ", YYNODE_SIZE(%s),\n     YYFIELD_AT(%s, ", tag, tag);
        if (host)
            text_printf(&out->text, "%s.%s", field_member(blueprint, host),
                        host->type.depth > 0 ? "yyspare" : "start");
        else
            text_add(&out->text, "yystart");
        text_printf(&out->text, "), %d, %d},\n", first_field, kind->fields.count);
        first_field += kind->fields.count;
    }
}

void write_ast_field_facts(Output *out, const Blueprint *blueprint) {
    const Ast *ast = ast_of(blueprint->grammar);
    for (int i = 0; i < ast->kinds.count; i++) {
        const AstKind *kind = &ast->kinds.items[i];
        for (int j = 0; j < kind->fields.count; j++) {
            const AstField *field = &kind->fields.items[j];
            text_printf(&out->text, "    {%s, YYFIELD_AT(%s, %s), %d},\n",
                        kind->is_wrapper ? "YY_NULLPTR"
                                         : string_printf(blueprint->arena, "\"%s\"", field->name),
                        structure_tag(blueprint, kind), field_member(blueprint, field),
                        shape_of_type(field->type));
        }
    }
    text_add(&out->text, "    {YY_NULLPTR, 0, 0}\n");
}

// With the grammar's own lexer, an alias may be a description, but serves only where it gives none.
static bool *find_fixed_tokens(Arena *arena, const Grammar *grammar) {
    bool *is_fixed = ARENA_ARRAY(arena, bool, grammar->token_count);
    for (SymbolId id = 0; id < grammar->token_count; id++) {
        const Symbol *token = &grammar->symbols[id];
        is_fixed[id] = token->literal && (has_scanner(grammar) || token->origin != ORIGIN_NAME);
    }
    for (int i = 0; i < grammar->patterns.count; i++) {
        const Pattern *pattern = &grammar->patterns.items[i];
        if (pattern->token != NO_SYMBOL &&
            (pattern->kind != PATTERN_LITERAL || pattern->is_caseless))
            is_fixed[pattern->token] = false;
    }
    return is_fixed;
}

void write_ast_fixed_texts(Output *out, const Blueprint *blueprint) {
    const Grammar *grammar = blueprint->grammar;
    const bool *is_fixed = find_fixed_tokens(blueprint->arena, grammar);
    for (SymbolId id = 0; id < grammar->token_count; id++) {
        const Symbol *token = &grammar->symbols[id];
        if (!is_fixed[id]) {
            text_add(&out->text, "    YY_NULLPTR,\n");
            continue;
        }
        text_printf(&out->text, "    \"\\%o", id % 256);
        if (grammar->token_count > 256)
            text_printf(&out->text, "\\%o", id / 256);
        text_add(&out->text, "\" ");
        text_add_c_string(&out->text, token->literal, (size_t)token->literal_length);
        text_add(&out->text, ",\n");
    }
}

void write_ast_token_codes(Output *out, const Blueprint *blueprint) {
    const Grammar *grammar = blueprint->grammar;
    int *codes = ARENA_ARRAY(blueprint->arena, int, grammar->token_count);
    for (SymbolId id = 0; id < grammar->token_count; id++)
        codes[id] = grammar->symbols[id].code;
    output_array(out, "yytoken_codes", codes, grammar->token_count);
}
