#include "front/numbering.h"

#include <limits.h>
#include <stdlib.h>

enum { ERROR_CODE = 256 };

typedef struct {
    int key;
    DraftId symbol;
} KeyedSymbol;

typedef VEC(KeyedSymbol) KeyedSymbolVec;

static int compare_keyed(const void *left, const void *right) {
    const KeyedSymbol *a = left, *b = right;
    return a->key != b->key ? (a->key > b->key) - (a->key < b->key) : a->symbol - b->symbol;
}

static void sort_keyed(KeyedSymbolVec *keyed) {
    if (keyed->count > 1)
        qsort(keyed->items, (size_t)keyed->count, sizeof *keyed->items, compare_keyed);
}

static bool is_end_token(const DraftSymbol *entry) {
    return entry->symbol.code == 0 && entry->role == ROLE_TOKEN && entry->same_as == NO_DRAFT;
}

// The token that the user gives code 0 is the end marker under another name.
static void adopt_end_token(Draft *draft) {
    DraftId named = FIRST_USER_DRAFT;
    while (named < draft->symbols.count && !is_end_token(&draft->symbols.items[named]))
        named++;
    if (named < draft->symbols.count) {
        draft->symbols.items[SYMBOL_END] = draft->symbols.items[named];
        for (DraftId id = FIRST_USER_DRAFT; id < draft->symbols.count; id++)
            if (draft_resolve(draft, id) == named)
                draft->symbols.items[id].same_as = SYMBOL_END;
    }
    DraftSymbol *end = draft_at(draft, SYMBOL_END);
    if (end->symbol.code > 0)
        report_error(draft->diagnostics, end->code_span, "the end marker's number must be 0");
    end->symbol.code = 0;
}

// A symbol stands at its first %token, %nterm or rule (the later, if it has both of those), or else
// where it is first mentioned.
static KeyedSymbolVec number_role(Draft *draft, Role role) {
    KeyedSymbolVec order = {0};
    for (DraftId id = 0; id < draft->symbols.count; id++) {
        const DraftSymbol *entry = &draft->symbols.items[id];
        if (entry->role == role && entry->same_as == NO_DRAFT)
            VEC_PUSH(draft->scratch, &order,
                     (KeyedSymbol){id < FIRST_USER_DRAFT ? -1 : entry->rank, id});
    }
    sort_keyed(&order);
    for (int i = 0; i < order.count; i++)
        draft_at(draft, order.items[i].symbol)->number = draft->grammar->symbol_count++;
    return order;
}

static void report_shared_code(Draft *draft, DraftId one, DraftId other) {
    bool is_one_later =
        draft_at(draft, one)->code_span.begin > draft_at(draft, other)->code_span.begin;
    DraftId later = is_one_later ? one : other, earlier = is_one_later ? other : one;
    report_error(draft->diagnostics, draft_at(draft, later)->code_span,
                 "%s and %s both have number %d", draft_quoted(draft, earlier),
                 draft_quoted(draft, later), draft_at(draft, later)->symbol.code);
    report_note(draft->diagnostics, draft_at(draft, earlier)->code_span, "%s gets it here",
                draft_quoted(draft, earlier));
}

// As in Bison, `error` gets 256 if that is free. The other codes count on from the highest that was
// given.
static void assign_codes(Draft *draft, KeyedSymbolVec tokens) {
    KeyedSymbolVec given = {0};
    bool is_error_code_free = true;
    for (int i = 0; i < tokens.count; i++) {
        int code = draft_at(draft, tokens.items[i].symbol)->symbol.code;
        if (code != NO_CODE)
            VEC_PUSH(draft->scratch, &given, (KeyedSymbol){code, tokens.items[i].symbol});
        is_error_code_free &= code != ERROR_CODE;
    }
    sort_keyed(&given);
    KeyedSymbol highest = {ERROR_CODE, SYMBOL_ERROR};
    for (int i = 0; i < given.count; i++) {
        if (i > 0 && given.items[i].key == given.items[i - 1].key)
            report_shared_code(draft, given.items[i - 1].symbol, given.items[i].symbol);
        highest = given.items[i].key > ERROR_CODE ? given.items[i] : highest;
    }
    if (highest.key >= INT_MAX - tokens.count) {
        report_error(draft->diagnostics, draft_at(draft, highest.symbol)->code_span,
                     "this number leaves none for the other tokens");
        return;
    }
    for (int i = 0; i < tokens.count; i++) {
        Symbol *token = &draft_at(draft, tokens.items[i].symbol)->symbol;
        if (token->code == NO_CODE)
            token->code = i == SYMBOL_ERROR && is_error_code_free ? ERROR_CODE : ++highest.key;
    }
}

static void assign_raw_codes(Draft *draft, KeyedSymbolVec tokens) {
    bool has_own_lexer = draft->grammar->patterns.count == 0;
    for (int i = 0; i < tokens.count; i++) {
        Symbol *token = &draft_at(draft, tokens.items[i].symbol)->symbol;
        token->code = i;
        if (token->origin == ORIGIN_CHARACTER && has_own_lexer) {
            report_error(draft->diagnostics, token->span,
                         "with api.token.raw a lexer cannot return %s", token->name);
            report_fix(draft->diagnostics, "declare a token with a name in its place");
        }
    }
}

void number_symbols(Draft *draft) {
    Grammar *grammar = draft->grammar;
    adopt_end_token(draft);
    KeyedSymbolVec tokens = number_role(draft, ROLE_TOKEN);
    grammar->token_count = tokens.count;
    number_role(draft, ROLE_NONTERMINAL);
    if (grammar->settings.raw_tokens)
        assign_raw_codes(draft, tokens);
    else
        assign_codes(draft, tokens);
}
