#include "front/definitions.h"

#include "base/c_name.h"
#include "base/suggest.h"

#include <string.h>

enum { MOST_KEYWORDS = 6, NO_KEYWORD = -1 };

typedef struct {
    const char *word;
    int meaning;
} Keyword;

#define TRUTH_KEYWORDS {"true", true}, {"false", false}, {"", true},

// A variable without keywords takes any text. The keyword "" is a definition without a value.
static const struct {
    const char *name;
    Keyword keywords[MOST_KEYWORDS + 1];
} variables[VARIABLE_COUNT] = {
    [VARIABLE_HEADER_INCLUDE] = {.name = "api.header.include"},
    [VARIABLE_LOCATION_TYPE] = {.name = "api.location.type"},
    [VARIABLE_PREFIX] = {.name = "api.prefix"},
    [VARIABLE_PURE] = {"api.pure",
                       {{"full", PURE_FULL}, {"true", PURE}, {"false", IMPURE}, {"", PURE}}},
    [VARIABLE_PUSH_PULL] = {"api.push-pull",
                            {{"pull", PULL}, {"push", PUSH}, {"both", PUSH_AND_PULL}}},
    [VARIABLE_SYMBOL_PREFIX] = {.name = "api.symbol.prefix"},
    [VARIABLE_TOKEN_PREFIX] = {.name = "api.token.prefix"},
    [VARIABLE_RAW_TOKENS] = {"api.token.raw", {TRUTH_KEYWORDS}},
    [VARIABLE_VALUE_TYPE] = {"api.value.type",
                             {{"{TYPE}", VALUE_TYPE},
                              {"union", VALUE_UNION_OF_TAGS},
                              {"union-directive", VALUE_UNION_DIRECTIVE},
                              {"yystype", VALUE_INT}}},
    [VARIABLE_UNION_NAME] = {.name = "api.value.union.name"},
    [VARIABLE_LOCATIONS] = {"locations", {TRUTH_KEYWORDS}},
    [VARIABLE_DEFAULT_REDUCTION] = {"lr.default-reduction",
                                    {{"most", DEFAULTS_MOST},
                                     {"consistent", DEFAULTS_CONSISTENT},
                                     {"accepting", DEFAULTS_ACCEPTING}}},
    [VARIABLE_KEEP_UNREACHABLE] = {"lr.keep-unreachable-state", {TRUTH_KEYWORDS}},
    [VARIABLE_METHOD] = {"lr.type",
                         {{"auto", LR_AUTO},
                          {"lr0", LR_LR0},
                          {"slr", LR_SLR},
                          {"lalr", LR_LALR},
                          {"ielr", LR_IELR},
                          {"canonical-lr", LR_CANONICAL}}},
    [VARIABLE_ASSERT] = {"parse.assert", {TRUTH_KEYWORDS}},
    [VARIABLE_BACKEND] = {"parse.backend", {{"table", BACKEND_TABLE}, {"direct", BACKEND_DIRECT}}},
    [VARIABLE_MESSAGES] = {"parse.error",
                           {{"simple", MESSAGES_SIMPLE},
                            {"verbose", MESSAGES_VERBOSE},
                            {"detailed", MESSAGES_DETAILED},
                            {"custom", MESSAGES_CUSTOM},
                            {"precise", MESSAGES_PRECISE}}},
    [VARIABLE_LAC] = {"parse.lac", {{"none", false}, {"full", true}}},
    [VARIABLE_LAC_CAPACITY] = {.name = "parse.lac.es-capacity-initial"},
    [VARIABLE_LAC_TRACE] = {"parse.lac.memory-trace", {{"failures", false}, {"full", true}}},
    [VARIABLE_REPAIR] = {"parse.repair", {TRUTH_KEYWORDS}},
    [VARIABLE_TRACE] = {"parse.trace", {TRUTH_KEYWORDS}},
    [VARIABLE_COMPACT_TREE] = {"tree.compact", {TRUTH_KEYWORDS}},
    [VARIABLE_NODE_DATA] = {.name = "tree.data"},
    [VARIABLE_TRIVIA] = {"tree.trivia", {TRUTH_KEYWORDS}},
};

static const struct {
    const char *name;
    Variable variable;
} old_names[] = {
    {"api.push_pull", VARIABLE_PUSH_PULL},
    {"api.tokens.prefix", VARIABLE_TOKEN_PREFIX},
    {"location_type", VARIABLE_LOCATION_TYPE},
    {"lr.default-reductions", VARIABLE_DEFAULT_REDUCTION},
    {"lr.keep-unreachable-states", VARIABLE_KEEP_UNREACHABLE},
    {"lr.keep_unreachable_states", VARIABLE_KEEP_UNREACHABLE},
    {"stype", VARIABLE_VALUE_TYPE},
};

static const char *const foreign_prefixes[] = {
    "api.namespace",      "api.parser.",          "api.package",       "api.filename.type",
    "api.location.file",  "api.location.include", "api.position.type", "api.token.constructor",
    "api.value.automove", "parser_class_name",    "namespace",
};

VariableValue make_value(Draft *draft, Code code, bool is_braced, Span span) {
    static const char blanks[] = " \t\n\f\v";
    int first = (int)strspn(code.text, blanks), end = code.length;
    while (end > first && strchr(blanks, code.text[end - 1]))
        end--;
    Code trimmed = {.text = arena_copy(draft->arena, code.text + first, (size_t)(end - first)),
                    .length = end - first};
    if (span_is_somewhere(code.span))
        trimmed.span = span_trimmed(code.span, first, code.length - end);
    return (VariableValue){.code = trimmed, .is_braced = is_braced, .span = span};
}

static void note_origin(Draft *draft, const VariableValue *value, const char *what) {
    report_note(draft->diagnostics, value->span, "%s %s", what,
                span_is_somewhere(value->span) ? "here" : "on the command line");
}

// A later flag replaces an earlier one, and -F silently beats the file.
void define(Draft *draft, Definitions *definitions, Variable variable, VariableValue value) {
    VariableValue *held = &definitions->of[variable];
    const char *name = variables[variable].name;
    if (!is_defined(definitions, variable) || !span_is_somewhere(value.span)) {
        *held = value;
        return;
    }
    if (held->is_forced)
        return;
    if (string_equal(held->code.text, value.code.text))
        report_warning(draft->diagnostics, WARNING_OTHER, value.span, "%s is defined twice", name);
    else
        report_error(draft->diagnostics, value.span, "%s is defined twice, with different values",
                     name);
    note_origin(draft, held, "it is first defined");
}

static void report_unknown_variable(Draft *draft, const char *name, Span span) {
    for (int i = 0; i < COUNT_OF(foreign_prefixes); i++) {
        if (string_starts_with(name, foreign_prefixes[i])) {
            report_error(draft->diagnostics, span, "%s is for parsers in other languages than C",
                         name);
            report_fix(draft->diagnostics, "remove it; slrc's parsers also compile as C++");
            return;
        }
    }
    report_error(draft->diagnostics, span, "there is no variable '%s' to define", name);
    Suggestion suggestion = {.misspelt = name};
    for (int variable = 0; variable < VARIABLE_COUNT; variable++)
        suggestion_offer(&suggestion, variables[variable].name);
    if (suggestion.best)
        report_fix(draft->diagnostics, "did you mean %s?", suggestion.best);
    else
        report_fix(draft->diagnostics, "remove the definition");
}

void define_by_name(Draft *draft, Definitions *definitions, const char *name, Span name_span,
                    VariableValue value) {
    for (int i = 0; i < COUNT_OF(old_names); i++) {
        if (string_equal(name, old_names[i].name)) {
            name = variables[old_names[i].variable].name;
            report_warning(draft->diagnostics, WARNING_DEPRECATED, name_span,
                           "%s is an old spelling of %s", old_names[i].name, name);
        }
    }
    for (Variable variable = 0; variable < VARIABLE_COUNT; variable++) {
        if (string_equal(name, variables[variable].name)) {
            define(draft, definitions, variable, value);
            return;
        }
    }
    report_unknown_variable(draft, name, name_span);
}

void define_from_command_line(Draft *draft, Definitions *definitions, Definition definition) {
    Code code = {.text = definition.value, .length = (int)strlen(definition.value)};
    bool is_braced = code.text[0] == '{' && string_ends_with(code.text, "}");
    if (is_braced || (code.text[0] == '"' && string_ends_with(code.text + 1, "\""))) {
        code.length -= 2;
        code.text = arena_copy(draft->scratch, code.text + 1, (size_t)code.length);
    }
    VariableValue value = make_value(draft, code, is_braced, NO_SPAN);
    value.is_forced = definition.is_forced;
    define_by_name(draft, definitions, definition.name, NO_SPAN, value);
}

static void report_bad_keyword(Draft *draft, Variable variable, const VariableValue *value) {
    const char *name = variables[variable].name;
    if (value->code.length == 0)
        report_error(draft->diagnostics, value->span, "%s needs a value", name);
    else
        report_error(draft->diagnostics, value->span, "%s cannot be '%s'", name, value->code.text);
    Text list = {.arena = draft->scratch};
    for (const Keyword *keyword = variables[variable].keywords; keyword->word && *keyword->word;
         keyword++)
        text_printf(&list, "%s%s", list.length > 0 ? ", " : "", keyword->word);
    report_fix(draft->diagnostics, "choose one of: %s", text_string(&list));
}

// Returns NO_KEYWORD after reporting an error.
static int chosen_meaning(Draft *draft, Variable variable, const VariableValue *value) {
    const char *word = value->code.text;
    if (variable == VARIABLE_VALUE_TYPE && value->is_braced && *word)
        return VALUE_TYPE;
    if (variable == VARIABLE_METHOD && string_equal(word, "lr(0)"))
        return LR_LR0;
    for (const Keyword *keyword = variables[variable].keywords; keyword->word; keyword++)
        if (string_equal(word, keyword->word))
            return keyword->meaning;
    report_bad_keyword(draft, variable, value);
    return NO_KEYWORD;
}

static void apply_keyword(Settings *settings, Variable variable, const VariableValue *value,
                          int meaning) {
    switch (variable) {
    case VARIABLE_PURE:
        settings->purity = (Purity)meaning;
        break;
    case VARIABLE_PUSH_PULL:
        settings->push_pull = (PushPull)meaning;
        break;
    case VARIABLE_RAW_TOKENS:
        settings->raw_tokens = meaning;
        break;
    case VARIABLE_VALUE_TYPE:
        settings->value_kind = (ValueKind)meaning;
        settings->value_type = meaning == VALUE_TYPE ? value->code : (Code){0};
        break;
    case VARIABLE_LOCATIONS:
        settings->locations |= meaning;
        break;
    case VARIABLE_DEFAULT_REDUCTION:
        settings->default_reductions = (DefaultReductions)meaning;
        break;
    case VARIABLE_KEEP_UNREACHABLE:
        settings->keep_unreachable_states = meaning;
        break;
    case VARIABLE_METHOD:
        settings->method = (LrMethod)meaning;
        break;
    case VARIABLE_BACKEND:
        settings->backend = (Backend)meaning;
        settings->backend_span = value->span;
        break;
    case VARIABLE_MESSAGES:
        settings->messages = (Messages)meaning;
        settings->has_messages_choice = true;
        break;
    case VARIABLE_LAC:
        settings->lac = meaning;
        break;
    case VARIABLE_REPAIR:
        settings->repair = meaning;
        settings->repair_span = value->span;
        break;
    case VARIABLE_TRACE:
        settings->trace = meaning;
        break;
    case VARIABLE_COMPACT_TREE:
        settings->compact_tree = meaning;
        settings->full_tree = !meaning;
        break;
    case VARIABLE_TRIVIA:
        settings->trivia = meaning;
        settings->trivia_span = value->span;
        break;
    default: // The others tune the insides of Bison's parsers, and change no result.
        break;
    }
}

// The text goes into the parser as the first part of C names.
static const char *checked_prefix(Draft *draft, Variable variable, const VariableValue *value) {
    if (!is_c_name_prefix(value->code.text))
        report_error(draft->diagnostics, value->span, "%s cannot be '%s', which begins no C name",
                     variables[variable].name, value->code.text);
    return value->code.text;
}

static void apply_text(Draft *draft, Variable variable, const VariableValue *value) {
    Settings *settings = &draft->grammar->settings;
    const char *text = value->code.text;
    switch (variable) {
    case VARIABLE_HEADER_INCLUDE:
        settings->header_include = *text == '"' || *text == '<' || *text == '\0' || value->is_braced
                                       ? text
                                       : string_printf(draft->arena, "\"%s\"", text);
        break;
    case VARIABLE_LOCATION_TYPE:
        if (*text == '\0')
            report_error(draft->diagnostics, value->span, "api.location.type needs a value");
        settings->location_type = value->code;
        break;
    case VARIABLE_NODE_DATA:
        if (*text == '\0')
            report_error(draft->diagnostics, value->span, "tree.data needs a type, as in {void *}");
        settings->node_data_type = text;
        break;
    case VARIABLE_PREFIX:
        settings->api_prefix = checked_prefix(draft, variable, value);
        break;
    case VARIABLE_SYMBOL_PREFIX:
        settings->symbol_prefix = checked_prefix(draft, variable, value);
        break;
    case VARIABLE_TOKEN_PREFIX:
        settings->token_prefix = checked_prefix(draft, variable, value);
        break;
    case VARIABLE_UNION_NAME:
        settings->union_name = *text ? checked_prefix(draft, variable, value) : NULL;
        settings->union_name_span =
            span_is_somewhere(value->code.span) ? value->code.span : value->span;
        break;
    default: // As in apply_keyword.
        break;
    }
}

// A keyword is written as a bare word, and C in braces. Like Bison, this lets most flags pass.
static void check_form(Draft *draft, Variable variable, const VariableValue *value) {
    bool is_keyword = variables[variable].keywords[0].word && variable != VARIABLE_VALUE_TYPE &&
                      (variable == VARIABLE_KEEP_UNREACHABLE ||
                       !string_equal(variables[variable].keywords[0].word, "true"));
    bool is_code = variable == VARIABLE_PREFIX || variable == VARIABLE_TOKEN_PREFIX ||
                   variable == VARIABLE_LOCATION_TYPE;
    if (span_is_somewhere(value->span) && value->code.length > 0 &&
        (is_code ? !value->is_braced : is_keyword && (value->is_braced || value->is_quoted)))
        report_warning(draft->diagnostics, WARNING_DEPRECATED, value->span,
                       "this is an old spelling of %%define %s %s%s%s", variables[variable].name,
                       is_code ? "{" : "", value->code.text, is_code ? "}" : "");
}

void apply_definitions(Draft *draft, const Definitions *definitions) {
    for (Variable variable = 0; variable < VARIABLE_COUNT; variable++) {
        const VariableValue *value = &definitions->of[variable];
        if (!is_defined(definitions, variable))
            continue;
        check_form(draft, variable, value);
        if (!variables[variable].keywords[0].word) {
            apply_text(draft, variable, value);
            continue;
        }
        int meaning = chosen_meaning(draft, variable, value);
        if (meaning != NO_KEYWORD)
            apply_keyword(&draft->grammar->settings, variable, value, meaning);
    }
}
