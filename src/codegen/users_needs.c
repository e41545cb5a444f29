#include "codegen/users_needs.h"

#include "codegen/c_definitions.h"
#include "front/c_text.h"
#include "grammar/features.h"

#include <string.h>

bool may_use_bisons_helpers(const Grammar *grammar) {
    // Each is a name, or the beginning of several.
    static const char *const helpers[] = {"YYBACKUP",
                                          "YYERRCODE",
                                          "YYLEX",
                                          "YYLOCATION_PRINT",
                                          "YYPTRDIFF_",
                                          "YYSIZE",
                                          "YYSKELETON",
                                          "YYSTACK_",
                                          "YY_ASSERT",
                                          "YY_ATTRIBUTE_",
                                          "YY_IGNORE_",
                                          "YY_INITIAL_VALUE",
                                          "YY_LOCATION_PRINT",
                                          "YY_REINTERPRET_CAST",
                                          "YY_SYMBOL_PRINT",
                                          "YY_USE",
                                          "yy_state_t",
                                          "yyoverflow",
                                          "yystpcpy",
                                          "yystrlen",
                                          "yytype_"};
    if (is_drop_in(&grammar->settings) || prologue_has_own_include(grammar) ||
        has_own_include(grammar->code.epilogue.text))
        return true;
    for (int i = 0; i < COUNT_OF(helpers); i++)
        if (strstr(grammar->source->text, helpers[i]))
            return true;
    return false;
}

static bool uses_member(const Grammar *grammar, const Code *action) {
    for (int i = 0; i < action->references.count; i++) {
        const Reference *reference = &action->references.items[i];
        bool has_tag = reference->symbol != NO_SYMBOL && grammar->symbols[reference->symbol].tag;
        if (!reference->is_location && (reference->tag || has_tag))
            return true;
    }
    return false;
}

// Where no action uses a tag and nothing shows another type, `int` serves as it always has.
bool has_users_value_type(const Grammar *grammar) {
    if (grammar->settings.value_kind != VALUE_INT)
        return false;
    for (RuleId rule = 0; rule < grammar->rule_count; rule++)
        if (uses_member(grammar, &grammar->rules[rule].action))
            return true;
    for (SymbolId symbol = 0; symbol < grammar->symbol_count; symbol++)
        if (grammar->symbols[symbol].tag)
            return any_prologue(grammar, c_text_mentions, "YYSTYPE") ||
                   (is_drop_in(&grammar->settings) && prologue_has_own_include(grammar));
    return false;
}

// What <stdlib.h> declares in C or POSIX, and what the usual C libraries add. malloc and free are
// missing because every parser declares them.
static const char *const stdlib_names[] = {
    "BIG_ENDIAN",  "BYTE_ORDER", "EXIT_FAILURE",  "EXIT_SUCCESS", "FD_CLR",   "FD_ISSET",
    "FD_SET",      "FD_ZERO",    "LITTLE_ENDIAN", "MB_CUR_MAX",   "RAND_MAX", "WEXITED",
    "WEXITSTATUS", "WNOHANG",    "WSTOPPED",      "_Exit",        "abort",    "abs",
    "alloca",      "atexit",     "atof",          "atoi",         "atol",     "atoll",
    "bsearch",     "caddr_t",    "calloc",        "clock_t",      "dev_t",    "div",
    "div_t",       "drand48",    "ecvt",          "exit",         "fcvt",     "fd_set",
    "gcvt",        "getenv",     "id_t",          "initstate",    "int16_t",  "int32_t",
    "int64_t",     "int8_t",     "key_t",         "labs",         "ldiv",     "ldiv_t",
    "llabs",       "mblen",      "mbstowcs",      "mbtowc",       "mkstemp",  "mktemp",
    "mode_t",      "off_t",      "putenv",        "qsort",        "rand",     "random",
    "realloc",     "realpath",   "register_t",    "select",       "setenv",   "setstate",
    "srand",       "srandom",    "ssize_t",       "strtod",       "strtof",   "strtol",
    "strtold",     "strtoll",    "strtoul",       "strtoull",     "system",   "time_t",
    "timer_t",     "u_char",     "u_int",         "u_long",       "u_short",  "uint",
    "ulong",       "unsetenv",   "ushort",        "wcstombs",     "wctomb"};

static bool is_token_constant(const Grammar *grammar, const char *name) {
    const char *prefix = grammar->settings.token_prefix;
    for (SymbolId token = 0; token < grammar->token_count && !(prefix && *prefix); token++) {
        const Symbol *symbol = &grammar->symbols[token];
        if (symbol->origin == ORIGIN_NAME && *symbol->name == *name &&
            string_equal(symbol->name, name))
            return true;
    }
    return false;
}

static bool is_declared(const Grammar *grammar, const char *name) {
    return any_prologue(grammar, c_text_declares, name) ||
           c_text_declares(grammar->code.epilogue.text, name);
}

static bool is_mentioned(const Grammar *grammar, const char *name) {
    if (!strstr(grammar->source->text, name))
        return false;
    for (RuleId rule = 0; rule < grammar->rule_count; rule++)
        if (c_text_mentions(grammar->rules[rule].action.text, name))
            return true;
    return any_prologue(grammar, c_text_mentions, name) ||
           c_text_mentions(grammar->code.epilogue.text, name);
}

static bool counts_on_stdlib(const Grammar *grammar) {
    for (int i = 0; i < COUNT_OF(stdlib_names); i++)
        if (is_mentioned(grammar, stdlib_names[i]) && !is_declared(grammar, stdlib_names[i]))
            return true;
    return false;
}

bool may_include_stdlib(const Grammar *grammar) {
    bool as_bison = is_drop_in(&grammar->settings), may_clash = false;
    if (has_session(grammar))
        return true;
    if (as_bison &&
        (prologue_has_own_include(grammar) || has_own_include(grammar->code.epilogue.text)))
        return false;
    for (int i = 0; i < COUNT_OF(stdlib_names); i++) {
        if (is_token_constant(grammar, stdlib_names[i]))
            return false;
        may_clash = may_clash || is_declared(grammar, stdlib_names[i]);
    }
    return as_bison ? !may_clash && counts_on_stdlib(grammar)
                    : !may_clash || counts_on_stdlib(grammar);
}

bool has_number_values(const Grammar *grammar) {
    const Settings *settings = &grammar->settings;
    if (settings->value_kind != VALUE_TYPE || settings->locations ||
        strstr(grammar->source->text, "YYSTYPE"))
        return false;
    const char *cursor = settings->value_type.text;
    for (CToken token = next_c_token(&cursor); token.kind != C_END; token = next_c_token(&cursor)) {
        static const char *const words[] = {"char", "double", "float",  "int",
                                            "long", "short",  "signed", "unsigned"};
        bool is_known = false;
        for (int i = 0; i < COUNT_OF(words); i++)
            is_known |= c_token_is(token, words[i]);
        if (!is_known)
            return false;
    }
    return true;
}
