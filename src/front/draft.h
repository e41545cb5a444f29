// A grammar while it is read. Declarations may come in any order, so nothing here is final:
// symbols have no numbers yet, references are unresolved and repetitions are not yet rules.
#ifndef SLRC_FRONT_DRAFT_H
#define SLRC_FRONT_DRAFT_H

#include "base/intern.h"
#include "front/read.h"

// Symbols in order of first sight. The built-in tokens have the same ids here as in the grammar.
typedef int DraftId;

enum { NO_DRAFT = -1, DRAFT_AUGMENTED = FIRST_USER_TOKEN, FIRST_USER_DRAFT, NO_CODE = -1 };

typedef enum { ROLE_UNKNOWN, ROLE_TOKEN, ROLE_NONTERMINAL, ROLE_TEMPLATE } Role;

// A `%rule`. Its name is a symbol, which has no number.
typedef struct {
    DraftId symbol;
    int parameter_count;
    int first_parameter; // those of all templates are numbered in one row
    Interner parameters; // their names, once the definition is read
    const char *tag;
    Span body; // from its colon on
    bool is_inline, is_used;
} Template;

// Within a template, one of its parameters is in the argument for another.
typedef struct {
    int from, to;
    bool grows; // the argument is more than that parameter
    Span span;
} ParameterFlow;

typedef struct {
    Symbol symbol;
    Role role;
    Template *rule_template; // for ROLE_TEMPLATE
    DraftId same_as;         // for a string that became an alias, its token; otherwise NO_DRAFT
    int rank;                // the offset that decides its place among the symbols
    int nesting;             // of a helper: how many helpers deep it is
    SymbolId number;         // once the symbols are numbered
    bool is_declared, has_rules, is_undefined;
    bool is_value_used; // of a mid-rule action
    Span role_span, tag_span, code_span, use_span;
} DraftSymbol;

typedef struct Alternative Alternative;

// One use of a symbol in a rule.
typedef struct {
    DraftId symbol;
    bool is_value_used;
    bool is_bare_group; // an argument of several symbols or alternatives, with no parentheses
    Span span;
    Span argument_span; // if that is of a template's parameter, of the argument; otherwise NO_SPAN
    const char *name;   // by which an action may refer to it, or NULL
    Span label_span;    // of the name, if it was given in brackets; otherwise NO_SPAN
    Alternative *midrule; // if it stands for a mid-rule action, the empty rule that holds it
} Element;

typedef VEC(Element) ElementVec;

struct Alternative {
    Element head;
    ElementVec body;
    Code action;
    Span span, empty_span; // the latter is of %empty
    DraftId precedence_symbol;
    Span precedence_span;
    int expected_shift_reduce, expected_reduce_reduce;
    int dprec;
    Span dprec_span;
    GivenName merger, node_name;
    int list_prefix, passed_index; // as in Rule, for a helper's
};

typedef VEC(Alternative) AlternativeVec;

// The nonterminal behind a group, a repetition or an instance of a template.
typedef struct {
    HelperKind kind;
    DraftId symbol;
    AlternativeVec alternatives; // of what is grouped or repeated
    Element separator;
    bool has_actions;

    Template *rule_template; // these three are for instances
    ElementVec arguments;
    const Element *typed_like; // the argument whose type it has, or NULL
} Helper;

typedef struct {
    DraftId symbol;
    DraftId token; // the hidden one that chooses it among several
    Span span;
} Start;

typedef enum { HANDLER_DESTRUCTOR, HANDLER_PRINTER } HandlerKind;

// One target of a %destructor or a %printer.
typedef struct {
    HandlerKind kind;
    Code *code; // shared by the targets of one directive
    DraftId symbol;
    const char *tag; // if there is no symbol: a tag, "*" or ""
    Span span;
} Handler;

typedef struct {
    Arena *arena;   // for what the grammar keeps
    Arena *scratch; // for what it does not
    const Source *source;
    Notation notation;
    Diagnostics *diagnostics;
    Grammar *grammar; // its settings, code and patterns are filled in while reading

    Interner keys;
    IntVec keyed_symbols;
    VEC(DraftSymbol) symbols;
    AlternativeVec rules;
    VEC(Helper) helpers;    // in order of first use
    Interner helper_shapes; // numbered as the helpers are
    VEC(Handler) handlers;
    VEC(ParameterFlow) flows;
    struct LexiconDraft *lexicon; // see front/pattern_draft.h

    VEC(Start) starts;
    DraftId start;       // of the whole grammar: the only one of `starts`, or `$start`
    bool is_partly_used; // the command line chose a start that need not lead to every rule

    Span lex_param_span;
    int precedence_level, midrule_count, parameter_count;
    bool has_no_default_precedence;
    VEC(Span) unmarked_empty_rules;
    bool uses_empty_mark;    // some rule says %empty
    Span yacc_skeleton_span; // of `%skeleton "yacc.c"`
    bool is_typed;           // there is a %union or a tag, so each value needs a type
    bool has_lost_text;      // some was skipped after an error, so further checks would mislead
} Draft;

void draft_add_built_in_symbols(Draft *draft);

// A new symbol that no key leads to.
DraftId draft_add_symbol(Draft *draft, const char *name, Origin origin, Span span);

// The symbol that `key` stands for. A new one is named `key`.
DraftId draft_keyed_symbol(Draft *draft, const char *key, size_t size, Origin origin, Span span);

// Follows an alias to its token.
static inline DraftId draft_resolve(const Draft *draft, DraftId id) {
    DraftId same_as = draft->symbols.items[id].same_as;
    return same_as == NO_DRAFT ? id : same_as;
}

// Good until a symbol is added.
static inline DraftSymbol *draft_at(const Draft *draft, DraftId id) {
    return &draft->symbols.items[draft_resolve(draft, id)];
}

// Needs the symbols numbered.
static inline SymbolId draft_number(const Draft *draft, DraftId id) {
    return draft_at(draft, id)->number;
}

// "token", "nonterminal" or "template".
const char *role_name(Role role);

// An alternative with nothing in it yet.
Alternative draft_alternative(Element head, Span span);

void draft_append(Draft *draft, Alternative *alternative, Element element);

typedef VEC(const Alternative *) AlternativeList;

// The rules, and then the alternatives of the helpers. For use before those are lowered.
AlternativeList all_alternatives(const Draft *draft);

// A copy of the source's text, which lives as long as the grammar.
const char *draft_text(const Draft *draft, Span span);

// A name as messages show it: in quotes, unless it has its own.
const char *draft_quoted(const Draft *draft, DraftId id);

// The text that names the element's symbol.
static inline Span spelling_of(const Element *element) {
    return span_is_somewhere(element->argument_span) ? element->argument_span : element->span;
}

// Whether the element is a token that is written in quotes.
bool is_written_as_literal(const Draft *draft, const Element *element);

static inline bool is_labelled(const Element *element) {
    return span_is_somewhere(element->label_span);
}

static inline int span_length(Span span) {
    return span.end - span.begin;
}

static inline Span span_trimmed(Span span, int left, int right) {
    return (Span){span.begin + left, span.end - right};
}

#endif
