#include "codegen/prototypes.h"

#include "codegen/c_definitions.h"
#include "codegen/call_slots.h"
#include "grammar/features.h"

#include <string.h>

static const char known_words[] =
    "char const double enum extern float inline int long register restrict short signed size_t "
    "static struct union unsigned void volatile YYLTYPE YYSTYPE";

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
static bool can_be_moved(const Blueprint *blueprint, const CFunctionHead *head) {
    const CToken *tokens = head->tokens.items;
    for (int i = 0; i + 1 < head->tokens.count; i++) {
        bool is_declared_name = strchr("(,)[", *tokens[i + 1].text) != NULL;
        if (tokens[i].kind == C_WORD && !is_declared_name && !is_known_type(blueprint, tokens[i]))
            return false;
    }
    return !is_changed_by_macros(blueprint->grammar->code.epilogue.text, head);
}

static void write_head(Text *out, const CFunctionHead *head, bool with_parameters) {
    const CToken *tokens = head->tokens.items;
    if (head->name == 0 || (head->name == 1 && c_token_is(tokens[0], "static")))
        text_add(out, "int ");
    for (int i = 0; i < (with_parameters ? head->tokens.count : head->name + 1); i++) {
        if (i > 0 && (tokens[i - 1].kind == C_WORD || *tokens[i - 1].text == ',') &&
            !strchr("(,)[", *tokens[i].text))
            text_add_char(out, ' ');
        text_add_bytes(out, tokens[i].text, (size_t)tokens[i].length);
    }
    text_add(out, with_parameters ? ";\n" : "();\n");
}

static bool text_names(const char *text, CFunction function) {
    return c_text_mentions(text, function.usual) || c_text_mentions(text, function.prefixed);
}

static bool any_action_names(const Grammar *grammar, CFunction function) {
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

// yylex or yyerror, as the parser calls it.
typedef struct {
    CFunction function;
    const char *type, *parameters;
    int argument_count;
} Callee;

static bool has_word(const CFunctionHead *head, const char *word) {
    for (int i = 0; i < head->name; i++)
        if (c_token_is(head->tokens.items[i], word))
            return true;
    return false;
}

// For a declaration that a header may have too, or that leaves its parameters open.
static void write_without_warning(Text *out, const char *declaration) {
    static const char if_gnu[] = "#if defined __clang__ || (defined __GNUC__ && __GNUC__ >= 5)\n";
    text_printf(out,
                "%s#pragma GCC diagnostic push\n"
                "#pragma GCC diagnostic ignored \"-Wpragmas\"\n"
                "#pragma GCC diagnostic ignored \"-Wredundant-decls\"\n"
                "#pragma GCC diagnostic ignored \"-Wstrict-prototypes\"\n#endif\n"
                "%s%s#pragma GCC diagnostic pop\n#endif\n",
                if_gnu, declaration, if_gnu);
}

// A function that is called without a declaration may be called in any way, so the declaration
// must allow all that the actions do.
static void declare_as_defined(Text *out, const Grammar *grammar, Callee callee,
                               const CFunctionHead *head) {
    CCalls calls = {callee.argument_count, false};
    for (RuleId rule = 0; rule < grammar->rule_count; rule++)
        note_c_calls(grammar->rules[rule].action.text, callee.function, &calls);
    bool fits = head->parameter_count == ANY_COUNT || head->parameter_count == calls.argument_count;
    bool may_be_declared = prologue_has_own_include(grammar);
    if ((calls.use_result && has_word(head, "void")) ||
        (may_be_declared && (head->is_old_style || !fits) && !has_word(head, "static")))
        return;
    Text declaration = {.arena = out->arena};
    write_head(&declaration, head, fits);
    if (may_be_declared || !fits)
        write_without_warning(out, text_string(&declaration));
    else
        text_add(out, text_string(&declaration));
}

// The parentheses keep a macro from the command line away from the name.
static void declare_as_called(Text *out, const Grammar *grammar, Callee callee) {
    const char *prototype = string_printf(out->arena, "%s (%s)(%s);\n", callee.type,
                                          callee.function.usual, callee.parameters);
    bool returns_int = string_equal(callee.type, "int");
    if (!has_own_include(grammar->code.epilogue.text) ||
        (returns_int && callee.argument_count == 0)) {
        text_add(out, prototype);
        return;
    }
    // An included file may define it in any way that a call without a declaration allows. Only
    // where the language has no such calls can a guess do no harm.
    text_printf(
        out,
        "#if defined __cplusplus || (defined __STDC_VERSION__ && __STDC_VERSION__ >= 202311L)\n%s",
        prototype);
    if (returns_int) {
        text_add(out, "#else\n");
        write_without_warning(out,
                              string_printf(out->arena, "int (%s)();\n", callee.function.usual));
    }
    text_add(out, "#endif\n");
}

static void declare(Text *out, const Blueprint *blueprint, Callee callee) {
    const Grammar *grammar = blueprint->grammar;
    const char *epilogue = grammar->code.epilogue.text;
    CFunction function = callee.function;
    if (any_prologue(grammar, declares, function.usual) ||
        any_prologue(grammar, declares, function.prefixed))
        return;
    CFunctionHead head = {0};
    if (text_names(epilogue, function)) {
        if (find_c_definition(blueprint->arena, epilogue, function, &head) &&
            can_be_moved(blueprint, &head))
            declare_as_defined(out, grammar, callee, &head);
    } else if (!prologue_has_own_include(grammar) &&
               !any_prologue(grammar, c_text_mentions, function.usual) &&
               !any_action_names(grammar, function)) {
        declare_as_called(out, grammar, callee);
    }
}

static Callee callee_named(const Blueprint *blueprint, const char *type, const char *name,
                           void (*write_parameters)(Output *, const Blueprint *)) {
    Arena *arena = blueprint->arena;
    Output list = {.text = {.arena = arena}};
    write_parameters(&list, blueprint);
    const char *parameters = text_string(&list.text);
    return (Callee){
        {string_printf(arena, "yy%s", name), string_printf(arena, "%s%s", blueprint->prefix, name)},
        type,
        parameters,
        string_equal(parameters, "void") ? 0
                                         : count_c_items(string_printf(arena, "(%s)", parameters))};
}

static void write_prototypes(Output *out, const Blueprint *blueprint) {
    if (has_scanner(blueprint->grammar))
        return;
    if (blueprint->grammar->settings.push_pull != PUSH)
        declare(&out->text, blueprint, callee_named(blueprint, "int", "lex", write_lex_parameters));
    declare(&out->text, blueprint,
            callee_named(blueprint, "void", "error", write_error_parameters));
}

const Slot prototype_slots[] = {
    {"prototypes", write_prototypes},
    {NULL, NULL},
};
