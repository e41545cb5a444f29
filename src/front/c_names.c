#include "front/c_names.h"

#include "base/c_name.h"
#include "front/c_text.h"
#include "grammar/features.h"

#include <string.h>

// Each list has a space on both sides of every name. A NULL header means C itself.
static const struct {
    const char *header, *names;
} taken_names[] = {
    {NULL, " auto break case char const continue default do double else enum extern float for goto"
           " if inline int long register restrict return short signed sizeof static struct switch"
           " typedef union unsigned void volatile while NULL "},
    {"<stdio.h>",
     " BUFSIZ EOF FILE FILENAME_MAX SEEK_CUR SEEK_END SEEK_SET TMP_MAX getc printf putc"
     " puts remove rename stderr stdin stdout "},
    {"<stdlib.h>", " EXIT_FAILURE EXIT_SUCCESS RAND_MAX abort abs div exit free rand system "},
    {"<stdbool.h>", " bool false true "},
    {"<limits.h>", " CHAR_BIT CHAR_MAX CHAR_MIN INT_MAX INT_MIN LONG_MAX LONG_MIN "},
    {"<math.h>", " HUGE_VAL INFINITY NAN cos exp log pow sin sqrt tan "},
    {"<errno.h>", " EDOM ERANGE errno "},
};

enum { LONGEST_TAKEN_NAME = 16 };

// Comments do not count.
static bool mentions(const Draft *draft, const CodeVec *blocks, const char *words) {
    for (int i = 0; i < blocks->count; i++)
        if (strstr(c_on_one_line(draft->scratch, blocks->items[i].text), words))
            return true;
    return false;
}

// Whether the code that stands before the parser's declarations holds the word.
static bool early_code_mentions(const Draft *draft, const char *word) {
    const UserCode *code = &draft->grammar->code;
    return mentions(draft, &code->top, word) || mentions(draft, &code->requires, word) ||
           mentions(draft, &code->before_union, word);
}

// A parser with a scanner, a tree or a main includes these itself.
static bool is_included(const Draft *draft, const char *header) {
    return early_code_mentions(draft, header) ||
           (has_session(draft->grammar) &&
            strstr("<stdio.h> <stdlib.h> <limits.h> <errno.h>", header));
}

static bool is_listed(const char *names, const char *name) {
    size_t length = strlen(name);
    if (length > LONGEST_TAKEN_NAME)
        return false;
    for (const char *at = names; (at = strstr(at, name)) != NULL; at++)
        if (at[-1] == ' ' && at[length] == ' ')
            return true;
    return false;
}

static void check_token_name(const Draft *draft, const Symbol *token) {
    for (int i = 0; i < COUNT_OF(taken_names); i++) {
        const char *header = taken_names[i].header;
        if (!is_listed(taken_names[i].names, token->name) ||
            (header && !is_included(draft, header)) ||
            early_code_mentions(draft, string_printf(draft->scratch, "undef %s", token->name)))
            continue;
        report_warning(draft->diagnostics, WARNING_C_NAMES, token->span,
                       "the token name %s is taken by %s, so the parser will not compile",
                       token->name, header ? header : "C");
        report_fix(draft->diagnostics, "rename the token, or add %%define api.token.prefix {TOK_}");
    }
}

static bool may_define_scanner_type(const Draft *draft) {
    return early_code_mentions(draft, "yyscan_t") || early_code_mentions(draft, "include \"") ||
           mentions(draft, &draft->grammar->code.requires, "include");
}

// flex defines yyscan_t in its own header, which in turn needs the parser's.
static void check_scanner_type(const Draft *draft) {
    const UserCode *code = &draft->grammar->code;
    for (int i = 0; i < code->parse_parameters.count; i++) {
        const Parameter *parameter = &code->parse_parameters.items[i];
        if (string_starts_with(parameter->declaration, "yyscan_t") &&
            !may_define_scanner_type(draft)) {
            report_warning(draft->diagnostics, WARNING_C_NAMES, parameter->span,
                           "the parser's header will use yyscan_t, which nothing defines for it");
            report_fix(draft->diagnostics, "add %%code requires { typedef void *yyscan_t; }");
            return;
        }
    }
}

// Each member of the union is named after its symbol, and yacc's tokens are macros.
static void check_member_names(const Draft *draft) {
    const Grammar *grammar = draft->grammar;
    if (!grammar->settings.yacc || grammar->settings.value_kind != VALUE_UNION_OF_TAGS)
        return;
    for (SymbolId id = 0; id < grammar->token_count; id++) {
        const Symbol *token = &grammar->symbols[id];
        if (!token->tag || token->origin != ORIGIN_NAME || !is_c_name(token->name))
            continue;
        report_error(draft->diagnostics, token->span,
                     "api.value.type union cannot go with -y or %%yacc: %s would be both a macro "
                     "and a member of the union",
                     token->name);
        report_fix(draft->diagnostics, "use --bison in place of -y, or declare a %%union");
        return;
    }
}

void check_c_names(const Draft *draft) {
    const Grammar *grammar = draft->grammar;
    const char *prefix = grammar->settings.token_prefix;
    for (SymbolId id = 0; id < grammar->token_count && !(prefix && *prefix); id++)
        if (grammar->symbols[id].origin == ORIGIN_NAME)
            check_token_name(draft, &grammar->symbols[id]);
    check_scanner_type(draft);
    check_member_names(draft);
}
