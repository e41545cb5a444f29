// A grammar as every later stage sees it, whichever notation it was written in.
#ifndef SLRC_GRAMMAR_GRAMMAR_H
#define SLRC_GRAMMAR_GRAMMAR_H

#include "base/text.h"
#include "grammar/patterns.h"
#include "grammar/settings.h"

typedef int RuleId;
typedef int ItemId; // a rule with a dot in it; adding 1 moves the dot over a symbol

enum { NO_RULE = -1, NO_EXPECTATION = -1, NO_INDEX = -1 };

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
    ORIGIN_INSTANCE,  // pair(x, y): a %rule with its arguments
    ORIGIN_ENTRY,     // `$start` and its tokens, which the user never sees: see EntryPoint
} Origin;

typedef enum {
    HELPER_GROUP,
    HELPER_OPTION,
    HELPER_STAR,
    HELPER_PLUS,
    HELPER_SEPARATED,
    HELPER_INSTANCE,
} HelperKind;

// What the user wrote that a helper nonterminal stands for.
typedef struct {
    HelperKind kind;
    // For each alternative, a rule of the written grammar that holds it after its `list_prefix`.
    IntVec alternatives;
    SymbolId separator; // or NO_SYMBOL
    bool has_actions;   // of the user's, at the end of an alternative
    bool must_stay;     // it is never inlined, as for its %dprec, or as a recursive template

    const char *template_name; // these three are for instances
    IntVec arguments;
    bool is_inline;
} Construct;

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

    const Construct *construct; // of a helper; otherwise NULL
    // Inlining made it, for some of the rules of the helper with the same `construct`.
    bool is_split_off;
    // A helper or mid-rule action that inlining has replaced everywhere. It keeps its number, has
    // no rules, and is not shown.
    bool is_inlined;
} Symbol;

// How a rule was made of written ones. With `a : x? y`, the rule `a → x y` has
//
//     {a → x? y, length 2, parts {&{x? → x, length 1, parts NULL}, NULL}}
//
// A NULL part is the next symbol of the new body: the written one, a symbol split off from it, or
// for a mid-rule action a copy. Any other part covers the next `length` symbols, which may be none.
typedef struct Inlining {
    RuleId written;                      // in the written grammar
    int length;                          // of the stretch of the new body that it covers
    const struct Inlining *const *parts; // by symbol of the written rule; NULL if they all are
} Inlining;

// A name that the user gave to a part of a rule. A zeroed one is absent.
typedef struct {
    const char *text;
    Span span;
} GivenName;

// How one symbol of a rule was written.
typedef struct {
    GivenName label; // from `[label]`
    bool is_literal; // in quotes, even if its token has a name too
} Occurrence;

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

    // For GLR. Copies that inlining makes of a rule keep all three.
    int dprec;         // 0 for none
    GivenName merger;  // the function of %merge
    bool is_predicate; // its action is a `%?{ }` and nothing else, so it must not be deferred

    Inlining inlining;

    // These describe only a rule of the written grammar.
    const Code *user_action;       // as written, or NULL; a helper's `action` does more
    const Occurrence *occurrences; // by symbol
    GivenName node_name;           // from `-> name`
    int list_prefix;  // in a list's rule, the symbols before the element: the list and a separator
    int passed_index; // of the symbol whose value `$$` starts as; NO_INDEX for zero
} Rule;

// One of several start symbols. The grammar then starts from `$start`, which has a rule
// `$start → token symbol` for each, and a parser chooses one by beginning with that token.
// Reports show such a rule as `S' → symbol`, and leave out rule 0.
typedef struct {
    SymbolId symbol, token;
} EntryPoint;

// A parameter of yyparse or yylex.
typedef struct {
    const char *declaration, *name;
    Span span; // of the braces that hold it
} Parameter;

typedef VEC(Parameter) ParameterVec;

// The user's C outside the rules, by where it goes in the parser.
typedef struct {
    CodeVec top, requires, provides, plain; // %code
    CodeVec pre_printer, post_printer;      // %code, around each %printer
    CodeVec before_union, after_union;      // %{ %}
    CodeVec union_members;
    CodeVec initial_actions;
    Code epilogue;
    ParameterVec parse_parameters, lex_parameters;
} UserCode;

typedef struct Grammar {
    // The grammar before any helper was inlined, which may be this one. Its symbols have the same
    // numbers here; its rules need not.
    const struct Grammar *written;

    const Source *source;
    bool has_directives; // in its notation, so that a fix can offer one
    Settings settings;

    const Symbol *symbols;
    int symbol_count, token_count;
    SymbolId start;
    VEC(EntryPoint) entries; // none if there is one start symbol; yyparse takes the first

    const Rule *rules; // rule 0 is S' → start; the rest count from 1 in the order written
    int rule_count;

    const SymbolId *item_symbols; // by item: the symbol after the dot, or NO_SYMBOL at the end
    const RuleId *item_rules;
    int item_count;

    int expected_shift_reduce, expected_reduce_reduce; // or NO_EXPECTATION
    Span expect_span, expect_rr_span; // the former is the latter if there is no %expect

    bool uses_values; // some code reads or destroys a value, so helpers must pass theirs on

    UserCode code;
    PatternVec patterns; // empty without a built-in scanner
    Lexicon lexicon;
    const struct Ast *ast; // NULL without %ast
} Grammar;

static inline bool is_token(const Grammar *grammar, SymbolId symbol) {
    return symbol < grammar->token_count;
}

// Whether it stands for a group, a repetition or an instance of a template.
static inline bool is_helper(const Symbol *symbol) {
    return symbol->origin == ORIGIN_OPTION || symbol->origin == ORIGIN_LIST ||
           symbol->origin == ORIGIN_GROUP || symbol->origin == ORIGIN_INSTANCE;
}

static inline bool is_entry_rule(const Grammar *grammar, const Rule *rule) {
    return grammar->symbols[rule->head].origin == ORIGIN_ENTRY;
}

static inline const Rule *written_rule(const Grammar *grammar, const Inlining *inlining) {
    return &grammar->written->rules[inlining->written];
}

// What was inlined for the written rule's symbol at `position`, or NULL.
static inline const Inlining *inlined_part(const Inlining *inlining, int position) {
    return inlining->parts ? inlining->parts[position] : NULL;
}

// Where the symbol after the item's dot was written. Not for rule 0.
static inline Span item_span(const Grammar *grammar, ItemId item) {
    const Rule *rule = &grammar->rules[grammar->item_rules[item]];
    return rule->body_spans[item - rule->first_item];
}

// Compares tags, which may be NULL.
static inline bool same_tag(const char *a, const char *b) {
    return a && b ? string_equal(a, b) : a == b;
}

// How reports name a symbol: a token by its alias if it has one. That of a nonterminal, such as
// "an expression", is only for a parser's messages.
const char *symbol_label(const Grammar *grammar, SymbolId symbol);

// Writes `E → T + E`, or `E → ε`.
void write_rule(Text *out, const Grammar *grammar, RuleId rule);

// Writes `E → T • + E`.
void write_item(Text *out, const Grammar *grammar, ItemId item);

// Whether it serves only to choose among several start symbols.
bool is_hidden_item(const Grammar *grammar, ItemId item);

#endif
