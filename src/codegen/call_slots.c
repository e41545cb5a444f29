#include "codegen/call_slots.h"

#include "grammar/features.h"

// Each item is written after `, `; so a whole list drops the first of those.
static void write_list(Output *out, Text *items, const char *if_empty) {
    text_add(&out->text, items->length > 0 ? text_string(items) + 2 : if_empty);
}

static void add_parameters(Text *items, const ParameterVec *parameters, bool with_types) {
    for (int i = 0; i < parameters->count; i++) {
        const Parameter *parameter = &parameters->items[i];
        text_printf(items, ", %s", with_types ? parameter->declaration : parameter->name);
    }
}

static const ParameterVec *parse_parameters(const Blueprint *blueprint) {
    return &blueprint->grammar->code.parse_parameters;
}

static void write_parameters(Output *out, const Blueprint *blueprint) {
    add_parameters(&out->text, parse_parameters(blueprint), true);
}

static void write_arguments(Output *out, const Blueprint *blueprint) {
    add_parameters(&out->text, parse_parameters(blueprint), false);
}

static void write_use_parameters(Output *out, const Blueprint *blueprint) {
    const ParameterVec *parameters = parse_parameters(blueprint);
    for (int i = 0; i < parameters->count; i++)
        text_printf(&out->text, "(void)%s; ", parameters->items[i].name);
}

static void write_parse_parameters(Output *out, const Blueprint *blueprint) {
    Text items = {.arena = blueprint->arena};
    add_parameters(&items, parse_parameters(blueprint), true);
    write_list(out, &items, "void");
}

// A push parser also frees its stack in yypstate_delete, which has no parameters to pass.
static bool memory_sees_parameters(const Blueprint *blueprint) {
    return blueprint->grammar->settings.push_pull == PULL;
}

static void write_memory_parameters(Output *out, const Blueprint *blueprint) {
    if (memory_sees_parameters(blueprint))
        write_parameters(out, blueprint);
}

static void write_memory_arguments(Output *out, const Blueprint *blueprint) {
    if (memory_sees_parameters(blueprint))
        write_arguments(out, blueprint);
}

static void write_use_memory_parameters(Output *out, const Blueprint *blueprint) {
    if (memory_sees_parameters(blueprint))
        write_use_parameters(out, blueprint);
}

static bool passes_location(const Grammar *grammar) {
    return is_pure(grammar) && grammar->settings.locations;
}

static void write_push_parameters(Output *out, const Blueprint *blueprint) {
    text_printf(&out->text, "%spstate *yyps", blueprint->prefix);
    if (is_pure(blueprint->grammar))
        text_printf(&out->text, ", int yypushed_char, %sSTYPE const *yypushed_value",
                    blueprint->macro_prefix);
    if (passes_location(blueprint->grammar))
        text_printf(&out->text, ", %sLTYPE *yypushed_location", blueprint->macro_prefix);
    write_parameters(out, blueprint);
}

static void write_push_arguments(Output *out, const Blueprint *blueprint) {
    text_add(&out->text, is_pure(blueprint->grammar) ? "yyps, yychar, &yylval" : "yyps");
    if (passes_location(blueprint->grammar))
        text_add(&out->text, ", &yylloc");
    write_arguments(out, blueprint);
}

static void write_lex_list(Output *out, const Blueprint *blueprint, bool with_types) {
    Text items = {.arena = blueprint->arena};
    if (is_pure(blueprint->grammar))
        text_add(&items, with_types ? ", YYSTYPE *" : ", &yylval");
    if (passes_location(blueprint->grammar))
        text_add(&items, with_types ? ", YYLTYPE *" : ", &yylloc");
    add_parameters(&items, &blueprint->grammar->code.lex_parameters, with_types);
    write_list(out, &items, with_types ? "void" : "");
}

static void write_lex_arguments(Output *out, const Blueprint *blueprint) {
    write_lex_list(out, blueprint, false);
}

void write_lex_parameters(Output *out, const Blueprint *blueprint) {
    write_lex_list(out, blueprint, true);
}

// What comes before the message. Without GLR or api.pure `full`, the location comes only with more.
static void write_error_list(Output *out, const Blueprint *blueprint, bool with_types) {
    const Grammar *grammar = blueprint->grammar;
    Text items = {.arena = blueprint->arena};
    if (passes_location(grammar) &&
        (grammar->settings.purity == PURE_FULL || grammar->settings.glr ||
         parse_parameters(blueprint)->count > 0))
        text_add(&items, with_types ? ", YYLTYPE *" : ", &yylloc");
    add_parameters(&items, parse_parameters(blueprint), with_types);
    if (items.length > 0)
        text_add(&items, ", ");
    write_list(out, &items, "");
}

static void write_error_arguments(Output *out, const Blueprint *blueprint) {
    write_error_list(out, blueprint, false);
}

void write_error_parameters(Output *out, const Blueprint *blueprint) {
    write_error_list(out, blueprint, true);
    text_add(&out->text, "const char *");
}

const Slot call_slots[] = {
    {"parameters", write_parameters},
    {"arguments", write_arguments},
    {"use_parameters", write_use_parameters},
    {"parse_parameters", write_parse_parameters},
    {"memory_parameters", write_memory_parameters},
    {"memory_arguments", write_memory_arguments},
    {"use_memory_parameters", write_use_memory_parameters},
    {"push_parameters", write_push_parameters},
    {"push_arguments", write_push_arguments},
    {"lex_arguments", write_lex_arguments},
    {"error_arguments", write_error_arguments},
    {NULL, NULL},
};
