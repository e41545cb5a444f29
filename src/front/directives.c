#include "front/directives.h"

#include "base/c_name.h"
#include "base/suggest.h"
#include "front/literal.h"
#include "front/parameters.h"
#include "front/scanner_directives.h"
#include "front/symbol_lists.h"
#include "front/templates.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

typedef struct Directive Directive;

// A directive's row in the table below. Rows that share a function differ in `variant`.
struct Directive {
    const char *name;
    bool (*read)(DirectiveReader *reader, int variant);
    int variant;
    bool is_posix;
    bool passes_for_posix; // with Bison's -Wyacc, and so with ours where slrc stands in for it
    const char *successor; // if it is an old spelling
};

enum { FOR_PARSER = 1, FOR_LEXER = 2 };

static Draft *draft_of(const DirectiveReader *reader) {
    return reader->lexer->draft;
}

static Settings *settings_of(const DirectiveReader *reader) {
    return &draft_of(reader)->grammar->settings;
}

static Span span_so_far(const DirectiveReader *reader) {
    return (Span){reader->span.begin, reader->lexer->previous.end};
}

typedef enum { TOKENS, NONTERMINALS, TYPES, START, TEMPLATE } SymbolDirective;

static bool read_symbols(DirectiveReader *reader, int which) {
    static bool (*const readers[])(Lexer *) = {[TOKENS] = read_tokens,
                                               [NONTERMINALS] = read_nonterminals,
                                               [TYPES] = read_types,
                                               [START] = read_start,
                                               [TEMPLATE] = read_template};
    return readers[which](reader->lexer);
}

static bool read_scanner(DirectiveReader *reader, int which) {
    return read_scanner_directive(reader->lexer, (ScannerDirective)which);
}

static bool read_level(DirectiveReader *reader, int assoc) {
    return read_precedence(reader->lexer, (Assoc)assoc);
}

static bool read_handler_directive(DirectiveReader *reader, int kind) {
    return read_handler(reader->lexer, (HandlerKind)kind);
}

static bool read_code_into(DirectiveReader *reader, CodeVec *blocks) {
    if (!is_at(reader->lexer, LEX_CODE))
        return expect(reader->lexer, LEX_CODE, "code in braces");
    Code code = take_code(reader->lexer);
    VEC_PUSH(draft_of(reader)->arena, blocks, code);
    return true;
}

static void define_word(DirectiveReader *reader, Variable variable, const char *word) {
    Draft *draft = draft_of(reader);
    Code code = {.text = word, .length = (int)strlen(word)};
    define(draft, reader->definitions, variable,
           make_value(draft, code, false, span_so_far(reader)));
}

static CodeVec *qualified_blocks(DirectiveReader *reader) {
    Draft *draft = draft_of(reader);
    UserCode *code = &draft->grammar->code;
    if (!accept(reader->lexer, LEX_NAME))
        return &code->plain;
    const char *qualifier = draft_text(draft, reader->lexer->previous);
    const struct {
        const char *qualifier;
        CodeVec *blocks;
    } places[] = {{"top", &code->top},
                  {"requires", &code->requires},
                  {"provides", &code->provides},
                  {"pre-printer", &code->pre_printer},
                  {"post-printer", &code->post_printer}};
    for (int i = 0; i < COUNT_OF(places); i++)
        if (string_equal(qualifier, places[i].qualifier))
            return places[i].blocks;
    report_error(draft->diagnostics, reader->lexer->previous, "there is no %%code %s", qualifier);
    report_fix(draft->diagnostics, "write top, requires, provides or nothing after %%code");
    return &code->plain;
}

typedef enum { CODE_BLOCK, INITIAL_ACTION, UNION_MEMBERS } CodeDirective;

static bool read_code(DirectiveReader *reader, int which) {
    Draft *draft = draft_of(reader);
    if (which == CODE_BLOCK)
        return read_code_into(reader, qualified_blocks(reader));
    if (which == INITIAL_ACTION)
        return read_code_into(reader, &draft->grammar->code.initial_actions);
    draft->is_typed = true;
    if (accept(reader->lexer, LEX_NAME))
        define_word(reader, VARIABLE_UNION_NAME, draft_text(draft, reader->lexer->previous));
    return read_code_into(reader, &draft->grammar->code.union_members);
}

static bool read_parameters(DirectiveReader *reader, int receivers) {
    Draft *draft = draft_of(reader);
    UserCode *code = &draft->grammar->code;
    if (!is_at(reader->lexer, LEX_CODE))
        return expect(reader->lexer, LEX_CODE, "a parameter in braces");
    if (receivers == FOR_LEXER)
        draft->lex_param_span = reader->span;
    while (is_at(reader->lexer, LEX_CODE)) {
        ParameterVec found = split_parameters(draft, take_code(reader->lexer));
        for (int i = 0; i < found.count; i++) {
            if (receivers & FOR_PARSER)
                VEC_PUSH(draft->arena, &code->parse_parameters, found.items[i]);
            if (receivers & FOR_LEXER)
                VEC_PUSH(draft->arena, &code->lex_parameters, found.items[i]);
        }
    }
    return true;
}

static bool read_define(DirectiveReader *reader, int unused) {
    (void)unused;
    Lexer *lexer = reader->lexer;
    if (!expect(lexer, LEX_NAME, "a variable's name"))
        return false;
    Span name = lexer->previous;
    Code code = {.text = ""};
    bool is_braced = is_at(lexer, LEX_CODE), is_quoted = is_at(lexer, LEX_STRING);
    if (is_braced)
        code = take_code(lexer);
    else if (accept(lexer, LEX_STRING))
        code.text = string_value(lexer->draft, lexer->previous);
    else if (accept(lexer, LEX_NAME) || accept(lexer, LEX_NUMBER))
        code.text = draft_text(lexer->draft, lexer->previous);
    code.length = (int)strlen(code.text);
    VariableValue value = make_value(lexer->draft, code, is_braced, span_so_far(reader));
    value.is_quoted = is_quoted;
    define_by_name(lexer->draft, reader->definitions, draft_text(lexer->draft, name), name, value);
    return true;
}

typedef enum { SHIFT_REDUCE, REDUCE_REDUCE } ConflictKind;

static bool read_expect(DirectiveReader *reader, int kind) {
    Grammar *grammar = draft_of(reader)->grammar;
    if (!is_at(reader->lexer, LEX_NUMBER))
        return expect(reader->lexer, LEX_NUMBER, "a number of conflicts");
    *(kind == SHIFT_REDUCE ? &grammar->expected_shift_reduce : &grammar->expected_reduce_reduce) =
        take_number(reader->lexer);
    if (kind == SHIFT_REDUCE || grammar->expected_shift_reduce == NO_EXPECTATION)
        grammar->expect_span = span_so_far(reader);
    if (kind == REDUCE_REDUCE)
        grammar->expect_rr_span = span_so_far(reader);
    return true;
}

typedef enum {
    FLAG_DEBUG,
    FLAG_DEFAULT_PRECEDENCE,
    FLAG_NO_DEFAULT_PRECEDENCE,
    FLAG_ERROR_VERBOSE,
    FLAG_FIXED_OUTPUT,
    FLAG_GLR,
    FLAG_HEADER,
    FLAG_LOCATIONS,
    FLAG_NO_LINES,
    FLAG_PURE,
    FLAG_TOKEN_TABLE,
    FLAG_TREE,
    FLAG_VERBOSE,
    FLAG_YACC,
} FlagDirective;

static void ask_for_glr(DirectiveReader *reader) {
    settings_of(reader)->glr = true;
    settings_of(reader)->glr_span = span_so_far(reader);
}

static bool read_flag(DirectiveReader *reader, int which) {
    Settings *settings = settings_of(reader);
    settings->locations |= which == FLAG_LOCATIONS;
    settings->no_lines |= which == FLAG_NO_LINES;
    settings->token_table |= which == FLAG_TOKEN_TABLE;
    settings->tree |= which == FLAG_TREE;
    settings->trace |= which == FLAG_DEBUG;
    settings->write_header |= which == FLAG_HEADER;
    settings->write_report |= which == FLAG_VERBOSE;
    settings->yacc |= which == FLAG_YACC;
    if (which == FLAG_DEFAULT_PRECEDENCE || which == FLAG_NO_DEFAULT_PRECEDENCE)
        draft_of(reader)->has_no_default_precedence = which == FLAG_NO_DEFAULT_PRECEDENCE;
    else if (which == FLAG_ERROR_VERBOSE)
        define_word(reader, VARIABLE_MESSAGES, "verbose");
    else if (which == FLAG_GLR)
        ask_for_glr(reader);
    else if (which == FLAG_PURE)
        define_word(reader, VARIABLE_PURE, "");
    else if (which == FLAG_FIXED_OUTPUT)
        settings->output_path = "y.tab.c";
    else if (which == FLAG_HEADER && accept(reader->lexer, LEX_STRING))
        settings->header_path = string_value(draft_of(reader), reader->lexer->previous);
    return true;
}

// It decides which groups count as equal, so it must be known before they are read.
static bool read_ast(DirectiveReader *reader, int unused) {
    (void)unused;
    if (draft_of(reader)->rules.count > 0)
        report_error(draft_of(reader)->diagnostics, reader->span,
                     "%%ast must come before the first rule");
    settings_of(reader)->ast = true;
    settings_of(reader)->ast_span = reader->span;
    return true;
}

static void check_version(DirectiveReader *reader, const char *version) {
    static const long supported[] = {3, 8, 2};
    Diagnostics *diagnostics = draft_of(reader)->diagnostics;
    int part_count = 0, order = 0;
    for (const char *at = version; part_count < COUNT_OF(supported) && *at >= '0' && *at <= '9';) {
        char *end;
        long part = strtol(at, &end, 10), limit = supported[part_count++];
        order = order ? order : (part > limit) - (part < limit);
        at = *end == '.' ? end + 1 : "";
    }
    if (part_count < 2) {
        report_error(diagnostics, reader->lexer->previous,
                     "%%require needs a version such as \"3.2\"");
    } else if (order > 0) {
        report_error(diagnostics, reader->lexer->previous,
                     "this grammar requires Bison %s, and slrc follows Bison 3.8.2", version);
        report_fix(diagnostics, "lower the version if the grammar needs nothing newer");
    }
}

static void refuse_target(DirectiveReader *reader, const char *fix) {
    Draft *draft = draft_of(reader);
    report_error(draft->diagnostics, span_so_far(reader),
                 "%s is not supported: slrc writes parsers in C, from its own skeletons",
                 draft_text(draft, span_so_far(reader)));
    report_fix(draft->diagnostics, "%s", fix);
}

// As in Bison, the first of two such directives holds.
static void set_prefix(DirectiveReader *reader, const char **prefix, bool *is_set,
                       const char *text) {
    if (*is_set)
        report_warning(draft_of(reader)->diagnostics, WARNING_OTHER, span_so_far(reader),
                       "this prefix is set already, and keeps its first value");
    else
        *prefix = text;
    *is_set = true;
}

typedef enum { FILE_PREFIX, LANGUAGE, NAME_PREFIX, OUTPUT, REQUIRE, SKELETON } StringDirective;

static bool read_string(DirectiveReader *reader, int which) {
    Settings *settings = settings_of(reader);
    if (accept(reader->lexer, LEX_EQUALS) && which != NAME_PREFIX)
        report_warning(draft_of(reader)->diagnostics, WARNING_DEPRECATED, reader->lexer->previous,
                       "this '=' is an old spelling, and can go");
    if (!expect(reader->lexer, LEX_STRING, "a string in double quotes"))
        return false;
    const char *text = string_value(draft_of(reader), reader->lexer->previous);
    if (which == FILE_PREFIX)
        set_prefix(reader, &settings->file_prefix, &reader->has_file_prefix, text);
    else if (which == NAME_PREFIX && !is_c_name_prefix(text))
        report_error(draft_of(reader)->diagnostics, reader->lexer->previous,
                     "%%name-prefix cannot be '%s', which begins no C name", text);
    else if (which == NAME_PREFIX)
        set_prefix(reader, &settings->name_prefix, &reader->has_name_prefix, text);
    else if (which == OUTPUT)
        settings->output_path = text;
    else if (which == REQUIRE)
        check_version(reader, text);
    else if (which == LANGUAGE && strcasecmp(text, "c") != 0)
        refuse_target(reader, "remove it; slrc's parsers also compile as C++");
    else if (which == SKELETON && string_equal(text, "glr.c"))
        ask_for_glr(reader);
    else if (which == SKELETON && string_equal(text, "yacc.c"))
        draft_of(reader)->yacc_skeleton_span = span_so_far(reader);
    else if (which == SKELETON)
        refuse_target(reader, "remove it, or pass a skeleton written for slrc with --skeleton");
    return true;
}

typedef enum { REFUSED_NONDETERMINISTIC, REFUSED_LEX, REFUSED_IN_RULES, REFUSED_INLINE } Refusal;

static bool refuse(DirectiveReader *reader, int refusal) {
    Draft *draft = draft_of(reader);
    const char *name = draft_text(draft, reader->span);
    if (refusal == REFUSED_NONDETERMINISTIC) {
        report_error(draft->diagnostics, reader->span, "%s is not supported", name);
        report_fix(draft->diagnostics, "write %%glr-parser");
    } else if (refusal == REFUSED_INLINE) {
        report_error(draft->diagnostics, reader->span, "%%inline has a meaning only after %%rule");
    } else if (refusal == REFUSED_IN_RULES) {
        report_error(draft->diagnostics, reader->span, "%s has a meaning only within a rule", name);
    } else {
        report_error(draft->diagnostics, reader->span,
                     "%s belongs to lex, so this seems to be a scanner and not a grammar", name);
        report_fix(draft->diagnostics, "give this file to flex, and the .y file to slrc");
        give_up(reader->lexer);
    }
    return false;
}

static const Directive directives[] = {
    {"%token", read_symbols, TOKENS, .is_posix = true},
    {"%type", read_symbols, TYPES, .is_posix = true},
    {"%start", read_symbols, START, .is_posix = true},
    {"%left", read_level, ASSOC_LEFT, .is_posix = true},
    {"%right", read_level, ASSOC_RIGHT, .is_posix = true},
    {"%nonassoc", read_level, ASSOC_NONE, .is_posix = true},
    {"%union", read_code, UNION_MEMBERS, .is_posix = true},
    {"%ast", .read = read_ast},
    {"%code", read_code, .variant = CODE_BLOCK},
    {"%debug", read_flag, FLAG_DEBUG, .passes_for_posix = true},
    {"%default-prec", read_flag, .variant = FLAG_DEFAULT_PRECEDENCE},
    {"%define", .read = read_define},
    {"%defines", read_flag, .variant = FLAG_HEADER},
    {"%destructor", read_handler_directive, .variant = HANDLER_DESTRUCTOR},
    {"%expect", read_expect, .variant = SHIFT_REDUCE},
    {"%expect-rr", read_expect, .variant = REDUCE_REDUCE},
    {"%file-prefix", read_string, .variant = FILE_PREFIX},
    {"%glr-parser", read_flag, .variant = FLAG_GLR},
    {"%header", read_flag, .variant = FLAG_HEADER},
    {"%initial-action", read_code, .variant = INITIAL_ACTION},
    {"%language", read_string, .variant = LANGUAGE},
    {"%lex-param", read_parameters, FOR_LEXER, .passes_for_posix = true},
    {"%locations", read_flag, FLAG_LOCATIONS, .passes_for_posix = true},
    {"%no-default-prec", read_flag, .variant = FLAG_NO_DEFAULT_PRECEDENCE},
    {"%no-lines", read_flag, .variant = FLAG_NO_LINES},
    {"%nterm", read_symbols, .variant = NONTERMINALS},
    {"%output", read_string, .variant = OUTPUT},
    {"%param", read_parameters, FOR_PARSER | FOR_LEXER, .passes_for_posix = true},
    {"%parse-param", read_parameters, FOR_PARSER, .passes_for_posix = true},
    {"%precedence", read_level, .variant = ASSOC_PRECEDENCE},
    {"%printer", read_handler_directive, .variant = HANDLER_PRINTER},
    {"%require", read_string, .variant = REQUIRE},
    {"%rule", read_symbols, .variant = TEMPLATE},
    {"%skeleton", read_string, .variant = SKELETON},
    {"%token-table", read_flag, .variant = FLAG_TOKEN_TABLE},
    {"%tree", read_flag, .variant = FLAG_TREE},
    {"%verbose", read_flag, .variant = FLAG_VERBOSE},
    {"%yacc", read_flag, .variant = FLAG_YACC},
    {"%brackets", read_scanner, .variant = DIRECTIVE_BRACKETS},
    {"%caseless", read_scanner, .variant = DIRECTIVE_CASELESS},
    {"%contextual", read_scanner, .variant = DIRECTIVE_CONTEXTUAL},
    {"%eof", read_scanner, .variant = DIRECTIVE_EOF},
    {"%indent", read_scanner, .variant = DIRECTIVE_INDENT},
    {"%mode", read_scanner, .variant = DIRECTIVE_MODE},
    {"%pattern", read_scanner, .variant = DIRECTIVE_PATTERN},
    {"%skip", read_scanner, .variant = DIRECTIVE_SKIP},
    {"%pop", read_scanner, .variant = DIRECTIVE_MISPLACED},
    {"%push", read_scanner, .variant = DIRECTIVE_MISPLACED},
    {"%until", read_scanner, .variant = DIRECTIVE_MISPLACED},
    {"%binary", read_level, .variant = ASSOC_NONE},
    {"%term", read_symbols, .variant = TOKENS},
    {"%error-verbose", read_flag, FLAG_ERROR_VERBOSE, .successor = "%define parse.error verbose"},
    {"%fixed-output-files", read_flag, FLAG_FIXED_OUTPUT, .successor = "%output \"y.tab.c\""},
    {"%name-prefix", read_string, NAME_PREFIX, .successor = "%define api.prefix"},
    {"%pure-parser", read_flag, FLAG_PURE, .successor = "%define api.pure"},
    {"%nondeterministic-parser", refuse, .variant = REFUSED_NONDETERMINISTIC},
    {"%dprec", refuse, .variant = REFUSED_IN_RULES},
    {"%merge", refuse, .variant = REFUSED_IN_RULES},
    {"%empty", refuse, .variant = REFUSED_IN_RULES},
    {"%prec", refuse, .variant = REFUSED_IN_RULES},
    {"%inline", refuse, .variant = REFUSED_INLINE},
    {"%option", refuse, .variant = REFUSED_LEX},
    {"%s", refuse, .variant = REFUSED_LEX},
    {"%x", refuse, .variant = REFUSED_LEX},
    {"%top", refuse, .variant = REFUSED_LEX},
};

static void report_unknown(Draft *draft, Span span) {
    Suggestion suggestion = {.misspelt = draft_text(draft, span)};
    report_error(draft->diagnostics, span, "there is no directive %s", suggestion.misspelt);
    for (int i = 0; i < COUNT_OF(directives); i++)
        if (directives[i].read != refuse || directives[i].variant == REFUSED_IN_RULES)
            suggestion_offer(&suggestion, directives[i].name);
    if (suggestion.best)
        report_fix(draft->diagnostics, "did you mean %s?", suggestion.best);
    else
        report_fix(draft->diagnostics, "remove it");
}

static void check_spelling(const DirectiveReader *reader, const Directive *row) {
    Draft *draft = draft_of(reader);
    const char *text = draft->source->text + reader->span.begin;
    if (row->successor || memchr(text, '_', (size_t)span_length(reader->span)))
        report_warning(draft->diagnostics, WARNING_DEPRECATED, reader->span,
                       "%s is an old spelling of %s", draft_text(draft, reader->span),
                       row->successor ? row->successor : row->name);
    if (!row->is_posix && !(row->passes_for_posix && is_drop_in(settings_of(reader))))
        warn_not_posix(reader->lexer, reader->span, row->name);
}

bool read_directive(DirectiveReader *reader) {
    Lexer *lexer = reader->lexer;
    reader->span = lexer->current.span;
    for (const Directive *row = directives; row < directives + COUNT_OF(directives); row++) {
        if (!is_directive(lexer, row->name))
            continue;
        check_spelling(reader, row);
        // What follows a directive of lex need not even be made of lexemes.
        if (row->read != refuse || row->variant != REFUSED_LEX)
            advance(lexer);
        return row->read(reader, row->variant);
    }
    report_unknown(lexer->draft, reader->span);
    advance(lexer);
    return false;
}
