#include "codegen/prototypes.h"

#include "codegen/call_slots.h"
#include "front/c_text.h"
#include "grammar/features.h"

#include <string.h>

static const char known_words[] =
    "char const double enum extern float inline int long register restrict short signed size_t "
    "static struct union unsigned void volatile YYLTYPE YYSTYPE";

typedef VEC(CToken) CTokenVec;

// The head of a function that the epilogue defines.
typedef struct {
    CTokenVec tokens; // up to its closing parenthesis
    int name;         // a place in the tokens
} Definition;

// One of the two functions, by the names that the user may call it.
typedef struct {
    const char *usual, *prefixed;
} Function;

// Reads the next declaration at the top level, up to its `;` or past its body. Returns how deep
// in `#if` that ends.
static int read_declaration(Arena *arena, const char **cursor, int if_depth, CTokenVec *tokens) {
    int brace_depth = 0;
    tokens->count = 0;
    for (CToken token = next_c_token(cursor); token.kind != C_END; token = next_c_token(cursor)) {
        if_depth += is_c_directive(token, "if") - is_c_directive(token, "endif");
        brace_depth += c_token_is(token, "{") - c_token_is(token, "}");
        if (brace_depth <= 0 && token.kind != C_DIRECTIVE)
            VEC_PUSH(arena, tokens, token);
        if (brace_depth <= 0 && (c_token_is(token, ";") || c_token_is(token, "}")))
            break;
    }
    return if_depth;
}

// Cuts the tokens down to the head of `function`, if they define it.
static bool defines(Definition *definition, Function function) {
    const CToken *tokens = definition->tokens.items;
    int count = definition->tokens.count, name = 0;
    while (name + 1 < count && !c_token_is(tokens[name + 1], "("))
        name++;
    if (!c_token_is(tokens[name], function.usual) && !c_token_is(tokens[name], function.prefixed))
        return false;
    int end = name + 1, depth = 0;
    while (end < count &&
           (depth += c_token_is(tokens[end], "(") - c_token_is(tokens[end], ")")) > 0)
        end++;
    if (end + 1 >= count || (tokens[end + 1].kind != C_WORD && !c_token_is(tokens[end + 1], "}")))
        return false;
    // An old-style definition lists only names, which a declaration may not.
    bool is_old_style = tokens[end + 1].kind == C_WORD;
    if (is_old_style)
        definition->tokens.items[name + 2] = tokens[end];
    definition->tokens.count = is_old_style ? name + 3 : end + 1;
    definition->name = name;
    return true;
}

static bool find_definition(const Blueprint *blueprint, Function function, Definition *definition) {
    const char *cursor = blueprint->grammar->code.epilogue.text;
    for (int if_depth = 0;;) {
        if_depth = read_declaration(blueprint->arena, &cursor, if_depth, &definition->tokens);
        if (definition->tokens.count == 0)
            return false;
        if (if_depth == 0 && defines(definition, function))
            return true;
    }
}

static bool is_known_type(const Blueprint *blueprint, CToken token) {
    const char *word = arena_copy(blueprint->arena, token.text, (size_t)token.length);
    const ParameterVec *parameters = &blueprint->grammar->code.parse_parameters;
    for (int i = 0; i < parameters->count; i++)
        if (c_text_mentions(parameters->items[i].declaration, word))
            return true;
    return c_text_mentions(known_words, word) || string_ends_with(word, "STYPE") ||
           string_ends_with(word, "LTYPE") ||
           any_prologue(blueprint->grammar, c_text_mentions, word);
}

// Whether the head can stand before the driver: its types may be the epilogue's own.
static bool can_be_moved(const Blueprint *blueprint, const Definition *definition) {
    const CToken *tokens = definition->tokens.items;
    for (int i = 0; i + 1 < definition->tokens.count; i++) {
        bool is_declared_name = strchr("(,)[", *tokens[i + 1].text) != NULL;
        if (tokens[i].kind == C_WORD && !is_declared_name && !is_known_type(blueprint, tokens[i]))
            return false;
    }
    return true;
}

static void write_head(Text *out, const Definition *definition) {
    const CToken *tokens = definition->tokens.items;
    if (definition->name == 0 || (definition->name == 1 && c_token_is(tokens[0], "static")))
        text_add(out, "int ");
    for (int i = 0; i < definition->tokens.count; i++) {
        if (i > 0 && (tokens[i - 1].kind == C_WORD || *tokens[i - 1].text == ',') &&
            !strchr("(,)[", *tokens[i].text))
            text_add_char(out, ' ');
        text_add_bytes(out, tokens[i].text, (size_t)tokens[i].length);
    }
    text_add(out, ";\n");
}

static bool text_names(const char *text, Function function) {
    return c_text_mentions(text, function.usual) || c_text_mentions(text, function.prefixed);
}

static bool any_action_names(const Grammar *grammar, Function function) {
    for (RuleId rule = 0; rule < grammar->rule_count; rule++)
        if (text_names(grammar->rules[rule].action.text, function))
            return true;
    return false;
}

// Whether the text declares the function or a macro of its name. To call it is not to.
static bool declares(const char *text, const char *name) {
    int depth = 0;
    if (!strstr(text, name))
        return false;
    for (CToken token = next_c_token(&text); token.kind != C_END; token = next_c_token(&text)) {
        depth += c_token_is(token, "{") - c_token_is(token, "}");
        if (token.kind == C_DIRECTIVE)
            text = token.text + 1;
        else if (depth <= 0 && c_token_is(token, name))
            return true;
    }
    return false;
}

static void declare(Output *out, const Blueprint *blueprint, const char *type, const char *name,
                    void (*write_parameters)(Output *, const Blueprint *)) {
    const Grammar *grammar = blueprint->grammar;
    Function function = {string_printf(blueprint->arena, "yy%s", name),
                         string_printf(blueprint->arena, "%s%s", blueprint->prefix, name)};
    if (any_prologue(grammar, declares, function.usual) ||
        any_prologue(grammar, declares, function.prefixed))
        return;
    Definition definition = {0};
    if (text_names(grammar->code.epilogue.text, function) &&
        find_definition(blueprint, function, &definition)) {
        if (can_be_moved(blueprint, &definition))
            write_head(&out->text, &definition);
    } else if (!prologue_has_own_include(grammar) &&
               !has_own_include(grammar->code.epilogue.text) &&
               !text_names(grammar->code.epilogue.text, function) &&
               !any_prologue(grammar, c_text_mentions, function.usual) &&
               !any_action_names(grammar, function)) {
        text_printf(&out->text, "%s %s(", type, function.usual);
        write_parameters(out, blueprint);
        text_add(&out->text, ");\n");
    }
}

static void write_prototypes(Output *out, const Blueprint *blueprint) {
    if (has_scanner(blueprint->grammar))
        return;
    if (blueprint->grammar->settings.push_pull != PUSH)
        declare(out, blueprint, "int", "lex", write_lex_parameters);
    declare(out, blueprint, "void", "error", write_error_parameters);
}

const Slot prototype_slots[] = {
    {"prototypes", write_prototypes},
    {NULL, NULL},
};
