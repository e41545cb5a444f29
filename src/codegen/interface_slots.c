#include "codegen/interface_slots.h"

#include "base/escape.h"
#include "base/path.h"
#include "codegen/user_code.h"
#include "front/c_text.h"
#include "grammar/features.h"

#include <string.h>

enum { NO_TOKEN_CODE = -2 };

static void write_banner(Output *out, const Blueprint *blueprint) {
    // Some builds look for the word in the first line.
    bool names_bison = is_drop_in(&blueprint->grammar->settings);
    text_printf(&out->text, GENERATED_MARK " " SLRC_VERSION "%s from ",
                names_bison ? ", in place of Bison," : "");
    text_add_c_comment_text(&out->text, path_file_name(blueprint->options->grammar_name));
    text_add(&out->text,
             " - edit that, not this.\n"
             "   What slrc added to the grammar is free of any obligation (0BSD). */\n");
}

static void write_nothing(Output *out, const Blueprint *blueprint) {
    (void)out;
    (void)blueprint;
}

static void write_prefix(Output *out, const Blueprint *blueprint) {
    text_add(&out->text, blueprint->prefix);
}

static void write_type_prefix(Output *out, const Blueprint *blueprint) {
    text_add(&out->text, blueprint->type_prefix);
}

static void write_macro_prefix(Output *out, const Blueprint *blueprint) {
    text_add(&out->text, blueprint->macro_prefix);
}

static void write_guard(Output *out, const Blueprint *blueprint) {
    const EmitOptions *options = blueprint->options;
    const char *file =
        path_file_name(options->header_name ? options->header_name : options->parser_name);
    const char *words =
        string_printf(blueprint->arena, "YY_%s_%s_INCLUDED", blueprint->prefix, file);
    for (const char *c = c_macro_name(blueprint->arena, words); *c; c++)
        if (c[0] != '_' || c[1] != '_') // C++ reserves names with two in a row
            text_add_char(&out->text, *c);
}

static void write_header_include(Output *out, const Blueprint *blueprint) {
    const char *include = blueprint->grammar->settings.header_include;
    text_add(&out->text, include ? include : "");
}

static void write_trace_default(Output *out, const Blueprint *blueprint) {
    text_add_int(&out->text, blueprint->grammar->settings.trace);
}

static void write_calling_convention(Output *out, const Blueprint *blueprint) {
    const Settings *settings = &blueprint->grammar->settings;
    text_printf(&out->text, "#define YYPURE %d\n#define YYPUSH %d\n#define YYPULL %d\n",
                (int)settings->purity, settings->push_pull != PULL, settings->push_pull != PUSH);
}

static void write_renames(Output *out, const Blueprint *blueprint) {
    const Grammar *grammar = blueprint->grammar;
    bool has_globals = !is_pure(grammar), is_push = grammar->settings.push_pull != PULL;
    const struct {
        const char *usual, *prefix, *name;
        bool exists;
    } names[] = {
        {"YY", blueprint->macro_prefix, "STYPE", true},
        {"YY", blueprint->macro_prefix, "LTYPE", grammar->settings.locations},
        {"yy", blueprint->type_prefix, "symbol_kind_t", grammar->settings.tree},
        {"yy", blueprint->prefix, "parse", true},
        {"yy", blueprint->prefix, "lex", true},
        {"yy", blueprint->prefix, "error", true},
        {"yy", blueprint->prefix, "debug", true},
        {"yy", blueprint->prefix, "nerrs", true},
        {"yy", blueprint->prefix, "char", has_globals},
        {"yy", blueprint->prefix, "lval", has_globals},
        {"yy", blueprint->prefix, "lloc", has_globals && grammar->settings.locations},
        {"yy", blueprint->prefix, "push_parse", is_push},
        {"yy", blueprint->prefix, "pull_parse", is_push},
        {"yy", blueprint->prefix, "pstate", is_push},
        {"yy", blueprint->prefix, "pstate_new", is_push},
        {"yy", blueprint->prefix, "pstate_delete", is_push},
    };
    for (int i = 0; i < COUNT_OF(names); i++)
        if (names[i].exists && !string_equal(names[i].usual, names[i].prefix))
            text_printf(&out->text, "#define %s%s %s%s\n", names[i].usual, names[i].name,
                        names[i].prefix, names[i].name);
}

// A token's constant without api.token.prefix, or NULL. NO_SYMBOL stands for no token at all.
static const char *constant_of(const Blueprint *blueprint, SymbolId token) {
    static const char *const built_in[] = {"EMPTY", "EOF", "error", "UNDEF"};
    const Symbol *symbols = blueprint->grammar->symbols;
    if (token >= FIRST_USER_TOKEN || (token == SYMBOL_END && symbols[token].origin == ORIGIN_NAME))
        return has_c_name(&symbols[token]) ? symbols[token].name : NULL;
    const char *token_prefix = blueprint->grammar->settings.token_prefix;
    if (token == SYMBOL_END && token_prefix && *token_prefix) // Bison then ignores api.prefix
        return "YYEOF";
    // With a prefix in capitals, the error token would take the name of the error function.
    bool clashes =
        token == SYMBOL_ERROR && string_equal(blueprint->prefix, blueprint->macro_prefix);
    return string_printf(blueprint->arena, "%s%s", blueprint->macro_prefix,
                         clashes ? "error_token" : built_in[token - NO_SYMBOL]);
}

static void write_token_constants(Output *out, const Blueprint *blueprint, const char *before,
                                  const char *between, const char *after) {
    const Grammar *grammar = blueprint->grammar;
    for (SymbolId token = NO_SYMBOL; token < grammar->token_count; token++) {
        const char *name = constant_of(blueprint, token);
        if (!name)
            continue;
        text_add(&out->text, before);
        text_add(&out->text, grammar->settings.token_prefix ? grammar->settings.token_prefix : "");
        text_add(&out->text, name);
        text_add(&out->text, between);
        text_add_int(&out->text, token == NO_SYMBOL ? NO_TOKEN_CODE : grammar->symbols[token].code);
        text_add(&out->text, after);
    }
}

static void write_token_enumerators(Output *out, const Blueprint *blueprint) {
    write_token_constants(out, blueprint, "    ", " = ", ",\n");
}

// C89 allows no comma after the last.
static void write_token_constant_list(Output *out, const Blueprint *blueprint) {
    write_token_enumerators(out, blueprint);
    out->text.bytes[--out->text.length - 1] = '\n';
}

static void write_token_macros(Output *out, const Blueprint *blueprint) {
    if (blueprint->grammar->settings.yacc)
        write_token_constants(out, blueprint, "#define ", " ", "\n");
}

static void write_typedef(Output *out, const Blueprint *blueprint, const Code *type,
                          const char *name) {
    if (!type->text)
        return;
    text_add(&out->text, "typedef");
    output_verbatim(out, type);
    text_printf(&out->text, "%s%s;\n", blueprint->macro_prefix, name);
}

static void write_typed_members(Output *out, const Grammar *grammar) {
    size_t length = out->text.length;
    for (SymbolId symbol = 0; symbol < grammar->symbol_count; symbol++) {
        if (!grammar->symbols[symbol].tag)
            continue;
        text_printf(&out->text, "    %s ", grammar->symbols[symbol].tag);
        write_member_name(&out->text, grammar, symbol);
        text_add(&out->text, ";\n");
    }
    if (out->text.length == length)
        text_add(&out->text, "    int yynothing;\n"); // C has no empty unions
}

static void write_union(Output *out, const Blueprint *blueprint) {
    const Grammar *grammar = blueprint->grammar;
    const char *type = string_printf(blueprint->arena, "%sSTYPE", blueprint->macro_prefix);
    const char *name = grammar->settings.union_name ? grammar->settings.union_name : type;
    output_enter_grammar(out, grammar->settings.union_name_span, (int)strlen("union "));
    text_printf(&out->text, "union %s {\n", name);
    output_leave_grammar(out, grammar->settings.union_name_span);
    if (grammar->settings.value_kind == VALUE_UNION_OF_TAGS)
        write_typed_members(out, grammar);
    for (int i = 0; i < grammar->code.union_members.count; i++)
        output_verbatim(out, &grammar->code.union_members.items[i]);
    text_add(&out->text, "};\n");
    output_enter_grammar(out, grammar->settings.union_name_span, (int)strlen("typedef union "));
    text_printf(&out->text, "typedef union %s %s;\n", name, type);
    output_leave_grammar(out, grammar->settings.union_name_span);
}

static void write_value_type(Output *out, const Blueprint *blueprint) {
    const Settings *settings = &blueprint->grammar->settings;
    if (settings->value_kind == VALUE_INT)
        text_printf(&out->text, "typedef int %sSTYPE;\n", blueprint->macro_prefix);
    else if (settings->value_kind == VALUE_TYPE)
        write_typedef(out, blueprint, &settings->value_type, "STYPE");
    else
        write_union(out, blueprint);
}

static void write_location_type(Output *out, const Blueprint *blueprint) {
    write_typedef(out, blueprint, &blueprint->grammar->settings.location_type, "LTYPE");
}

const Slot interface_slots[] = {
    {"nothing", write_nothing},
    {"prefix", write_prefix},
    {"type_prefix", write_type_prefix},
    {"macro_prefix", write_macro_prefix},
    {"banner", write_banner},
    {"guard", write_guard},
    {"header_include", write_header_include},
    {"trace_default", write_trace_default},
    {"calling_convention", write_calling_convention},
    {"renames", write_renames},
    {"token_enumerators", write_token_enumerators},
    {"token_constants", write_token_constant_list},
    {"token_macros", write_token_macros},
    {"value_type", write_value_type},
    {"location_type", write_location_type},
    {NULL, NULL},
};
