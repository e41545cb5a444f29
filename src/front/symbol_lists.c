#include "front/symbol_lists.h"

#include "front/literal.h"
#include "front/scanner_directives.h"
#include "front/starts.h"
#include "front/symbols.h"

#include <string.h>

typedef enum { LIST_TOKENS, LIST_NONTERMINALS, LIST_TYPES, LIST_PRECEDENCE } ListKind;

typedef struct {
    ListKind kind;
    Assoc assoc;
} ListDirective;

// Old grammars have commas anywhere in a list, even between a token and its number.
static void skip_commas(Lexer *lexer) {
    Draft *draft = lexer->draft;
    while (accept(lexer, LEX_COMMA))
        if (is_drop_in(&draft->grammar->settings))
            report_warning(draft->diagnostics, WARNING_OTHER, lexer->previous,
                           "a comma between symbols is read as a space");
}

static void read_code_number(Lexer *lexer, DraftId token) {
    skip_commas(lexer);
    Span span = lexer->current.span;
    if (is_at(lexer, LEX_NUMBER))
        set_code(lexer->draft, token, take_number(lexer), span);
}

static void read_alias(Lexer *lexer, DraftId token) {
    skip_commas(lexer);
    bool is_translatable = is_at(lexer, LEX_TRANSLATABLE);
    if (!is_translatable && !is_at(lexer, LEX_STRING))
        return;
    Span span = is_translatable ? span_trimmed(lexer->current.span, 2, 1) : lexer->current.span;
    warn_not_posix(lexer, span, "string literals");
    set_alias(lexer->draft, token, string_symbol(lexer->draft, span), is_translatable, span);
    advance(lexer);
}

// It is only for messages: rules cannot call the nonterminal by it.
static void read_nonterminal_alias(Lexer *lexer, DraftId id) {
    if (!accept(lexer, LEX_STRING))
        return;
    Symbol *symbol = &draft_at(lexer->draft, id)->symbol;
    symbol->alias = draft_text(lexer->draft, lexer->previous);
    symbol->literal = string_value(lexer->draft, lexer->previous);
    symbol->literal_length = (int)strlen(symbol->literal);
}

static void read_token(Lexer *lexer, DraftId token, Span span) {
    declare_token(lexer, token, span);
    char first = lexer->draft->source->text[span.begin];
    if (first != '"')
        read_code_number(lexer, token);
    // A mode lists its literals, so there `'<' "<="` is two of them.
    if (first != '"' && !(first == '\'' && lexer->is_in_mode))
        read_alias(lexer, token);
    read_matches(lexer, token, span);
}

static void read_entry(Lexer *lexer, ListDirective list, const char *tag) {
    Draft *draft = lexer->draft;
    Span span = lexer->current.span;
    DraftId id = take_symbol(lexer);
    if (tag)
        set_tag(draft, id, tag, span);
    if (list.kind == LIST_TOKENS) {
        read_token(lexer, id, span);
    } else if (list.kind == LIST_NONTERMINALS) {
        declare_symbol(draft, id, ROLE_NONTERMINAL, span);
        read_nonterminal_alias(lexer, id);
    } else if (list.kind == LIST_PRECEDENCE) {
        set_role(draft, id, ROLE_TOKEN, span);
        set_precedence(draft, id, draft->precedence_level, list.assoc, span);
        read_code_number(lexer, id);
    } else if (draft_at(draft, id)->role == ROLE_TOKEN) {
        warn_not_posix(lexer, span, "%type for tokens");
    }
}

static bool is_at_entry(const Lexer *lexer, ListDirective list) {
    return is_at_symbol(lexer) &&
           !(list.kind == LIST_TOKENS && is_at(lexer, LEX_STRING) && !is_at_scanned_string(lexer));
}

static bool read_list(Lexer *lexer, ListDirective list) {
    do {
        const char *tag = is_at(lexer, LEX_TAG) ? take_type(lexer) : NULL;
        skip_commas(lexer);
        if (!is_at_entry(lexer, list)) {
            report_expected(lexer, list.kind == LIST_TOKENS ? "a token's name" : "a symbol");
            return false;
        }
        while (is_at_entry(lexer, list)) {
            read_entry(lexer, list, tag);
            skip_commas(lexer);
        }
    } while (is_at(lexer, LEX_TAG));
    return true;
}

bool read_tokens(Lexer *lexer) {
    return read_list(lexer, (ListDirective){.kind = LIST_TOKENS});
}

bool read_nonterminals(Lexer *lexer) {
    return read_list(lexer, (ListDirective){.kind = LIST_NONTERMINALS});
}

bool read_types(Lexer *lexer) {
    return read_list(lexer, (ListDirective){.kind = LIST_TYPES});
}

bool read_precedence(Lexer *lexer, Assoc assoc) {
    lexer->draft->precedence_level++;
    return read_list(lexer, (ListDirective){LIST_PRECEDENCE, assoc});
}

bool read_handler(Lexer *lexer, HandlerKind kind) {
    Draft *draft = lexer->draft;
    if (!is_at(lexer, LEX_CODE))
        return expect(lexer, LEX_CODE, "code in braces");
    Code *code = ARENA_NEW(draft->arena, Code);
    *code = take_code(lexer);
    if (!is_at_symbol(lexer) && !is_at(lexer, LEX_TAG))
        return expect(lexer, LEX_TAG, "a symbol or a <tag>");
    while (is_at_symbol(lexer) || is_at(lexer, LEX_TAG)) {
        Handler handler = {kind, code, NO_DRAFT, .span = lexer->current.span};
        if (is_at(lexer, LEX_TAG))
            handler.tag = take_tag(lexer);
        else
            handler.symbol = take_symbol(lexer);
        VEC_PUSH(draft->scratch, &draft->handlers, handler);
        skip_commas(lexer);
    }
    return true;
}

bool read_start(Lexer *lexer) {
    if (!is_at_symbol(lexer))
        return expect(lexer, LEX_NAME, "the start symbol");
    while (is_at_symbol(lexer)) {
        Span span = lexer->current.span;
        add_start(lexer->draft, take_symbol(lexer), span);
    }
    return true;
}
