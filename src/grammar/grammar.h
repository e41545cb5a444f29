// A grammar as every later stage sees it, whichever notation it was written in.
#ifndef SLRC_GRAMMAR_GRAMMAR_H
#define SLRC_GRAMMAR_GRAMMAR_H

#include "base/text.h"
#include "grammar/settings.h"

typedef int RuleId;
typedef int ItemId; // a rule with a dot in it; adding 1 moves the dot over a symbol

enum { NO_RULE = -1, NO_EXPECTATION = -1 };

// Tokens come first, numbered as Bison numbers them: messages list them in this order.
// The nonterminals follow, and the first of those is S', the head of rule 0.
enum { SYMBOL_END, SYMBOL_ERROR, SYMBOL_UNDEFINED, FIRST_USER_TOKEN };

typedef enum { ASSOC_UNDECLARED, ASSOC_LEFT, ASSOC_RIGHT, ASSOC_NONE, ASSOC_PRECEDENCE } Assoc;

typedef enum {
    ORIGIN_BUILT_IN,  // `$` unless the user names token 0, `error`, the undefined token, and S'
    ORIGIN_NAME,      // an identifier, or any word of a plain notation
    ORIGIN_CHARACTER, // '+'
    ORIGIN_STRING,    // "if", where no named token has it as its alias
    ORIGIN_MIDRULE,   // stands for a mid-rule action, and has one empty rule
    ORIGIN_OPTION,    // x?
    ORIGIN_LIST,      // x*, x+ or separated(x, sep); left-recursive
    ORIGIN_GROUP,     // (x | y z)
} Origin;

typedef struct {
    const char *name;    // as written, quotes and all: NUM, '+', "if", E', entry*, $@1, $
    const char *alias;   // as written, with its quotes, or NULL
    const char *literal; // the bytes that its character or string stands for, or NULL
    int literal_length;
    bool is_translatable; // the alias was written _("…")
    Origin origin;
    Span span;       // where it is declared or heads a rule, or else first used
    int code;        // a token's number for the lexer
    const char *tag; // or NULL
    int precedence;  // 0 for none; higher binds tighter
    Assoc assoc;
    Span precedence_span;
    const Code *destructor, *printer; // those that apply, by name, tag or default; or NULL
    bool is_useful; // a token in a useful rule, or a nonterminal that is productive and reachable
    IntVec rules;   // the useful rules that it heads, in order
} Symbol;

typedef struct {
    SymbolId head;
    const SymbolId *body; // points into the grammar's `item_symbols`
    int length;
    ItemId first_item;
    SymbolId precedence_symbol; // from %prec or its last token, or NO_SYMBOL
    bool has_prec_directive;
    bool is_useful;
    Code action;
    Span span;              // of the body, or of the `:` or `|` before an empty one
    const Span *body_spans; // NULL for rule 0
    int expected_shift_reduce, expected_reduce_reduce; // or NO_EXPECTATION
} Rule;

// A parameter of yyparse or yylex.
typedef struct {
    const char *declaration, *name;
    Span span; // of the braces that hold it
} Parameter;

typedef VEC(Parameter) ParameterVec;

// `%token NAME /text/ {action}` or `%skip /text/`.
typedef struct {
    SymbolId token;   // NO_SYMBOL for %skip
    const char *text; // between the slashes, as written
    Span span;        // of `text`
    Code action;
} Pattern;

// The user's C outside the rules, by where it goes in the parser.
typedef struct {
    CodeVec top, requires, provides, plain; // %code
    CodeVec before_union, after_union;      // %{ %}
    CodeVec union_members;
    CodeVec initial_actions;
    Code epilogue;
    ParameterVec parse_parameters, lex_parameters;
} UserCode;

typedef struct {
    const Source *source;
    bool has_directives; // in its notation, so that a fix can offer one
    Settings settings;

    const Symbol *symbols;
    int symbol_count, token_count;
    SymbolId start;

    const Rule *rules; // rule 0 is S' → start; the rest count from 1 in the order written
    int rule_count;

    const SymbolId *item_symbols; // by item: the symbol after the dot, or NO_SYMBOL at the end
    const RuleId *item_rules;
    int item_count;

    int expected_shift_reduce, expected_reduce_reduce; // or NO_EXPECTATION
    Span expect_span;

    UserCode code;
    VEC(Pattern) patterns; // in the order written
} Grammar;

static inline bool is_token(const Grammar *grammar, SymbolId symbol) {
    return symbol < grammar->token_count;
}

// Compares tags, which may be NULL.
static inline bool same_tag(const char *a, const char *b) {
    return a && b ? string_equal(a, b) : a == b;
}

// How reports name a symbol: by its alias if it has one.
const char *symbol_label(const Grammar *grammar, SymbolId symbol);

// Writes `E → T + E`, or `E → ε`.
void write_rule(Text *out, const Grammar *grammar, RuleId rule);

// Writes `E → T • + E`.
void write_item(Text *out, const Grammar *grammar, ItemId item);

#endif
