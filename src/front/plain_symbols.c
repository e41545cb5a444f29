#include "front/plain_symbols.h"

#include "base/c_name.h"
#include "base/suggest.h"
#include "front/plain_text.h"

#include <string.h>

// A terminal and a nonterminal may share a name, so keys begin with one of these. EBNF also tells
// the token `string` from the keyword "string".
enum { TERMINAL_KEY = ' ', NONTERMINAL_KEY = '\t', TOKEN_NAME_KEY = '\v' };

// Each suggestion costs a look at every symbol.
enum { SUGGESTION_SYMBOL_LIMIT = 3000 };

// Writes the key, which is at most one byte longer than the name, and returns its size.
static size_t write_key(const Draft *draft, char *key, char kind, Span name) {
    size_t size = 0;
    key[size++] = kind;
    for (int at = name.begin; at < name.end; at++) {
        const char *text = text_at(draft, at);
        int blank = *text == '\n' ? 1 : blank_length(text);
        if (blank == 0)
            key[size++] = *text;
        else if (key[size - 1] != ' ')
            key[size++] = ' ';
        at += max_int(0, blank - 1);
    }
    return size;
}

static Text key_of(const Draft *draft, char kind, Span name) {
    Text key = {.arena = draft->scratch};
    key.length = write_key(draft, text_reserve(&key, (size_t)span_length(name) + 1), kind, name);
    return key;
}

// A new symbol is named by its key, less the first byte.
static DraftId keyed_symbol(Draft *draft, Text key, Span span) {
    int known_count = draft->symbols.count;
    DraftId id = draft_keyed_symbol(draft, key.bytes, key.length, ORIGIN_NAME, span);
    if (id == known_count)
        draft_at(draft, id)->symbol.name++;
    return id;
}

DraftId plain_nonterminal(Draft *draft, Span name) {
    return keyed_symbol(draft, key_of(draft, NONTERMINAL_KEY, name), name);
}

// Each word is looked up many times, so a short one takes no memory.
DraftId known_nonterminal(const Draft *draft, Span name) {
    char room[256];
    char *key = span_length(name) < COUNT_OF(room)
                    ? room
                    : arena_alloc(draft->scratch, (size_t)span_length(name) + 1);
    int number = intern_find(&draft->keys, key, write_key(draft, key, NONTERMINAL_KEY, name));
    return number < 0 ? NO_DRAFT : draft->keyed_symbols.items[number];
}

// A string such as 'it's' is taken whole too.
bool is_quoted(const Draft *draft, Span word) {
    const char *text = text_at(draft, word.begin);
    int quote = quote_length(draft, text), length = span_length(word);
    return quote > 0 && length > 2 * quote &&
           (quoted_length(draft, text) == length || (quote == 1 && text[length - 1] == *text));
}

// Returns NULL if the terminal is known already.
static Symbol *add_terminal(Draft *draft, const char *bytes, int size, Span span, DraftId *id) {
    Text key = {.arena = draft->scratch};
    text_add_char(&key, TERMINAL_KEY);
    text_add_bytes(&key, bytes, (size_t)size);
    *id = keyed_symbol(draft, key, span);
    DraftSymbol *entry = draft_at(draft, *id);
    if (entry->role == ROLE_TOKEN)
        return NULL;
    entry->role = ROLE_TOKEN;
    if (size == 1 && *bytes)
        entry->symbol.code = (unsigned char)*bytes;
    return &entry->symbol;
}

DraftId plain_literal(Draft *draft, const char *name, const char *bytes, int size, Span span) {
    DraftId id;
    Symbol *symbol = add_terminal(draft, bytes, size, span, &id);
    if (symbol) {
        symbol->name = arena_copy(draft->arena, name, strlen(name));
        symbol->origin = size == 1 && *name == '\'' ? ORIGIN_CHARACTER : ORIGIN_STRING;
        symbol->literal = arena_copy(draft->arena, bytes, (size_t)size);
        symbol->literal_length = size;
    }
    return id;
}

DraftId plain_token_name(Draft *draft, const char *name, Span span) {
    Text key = {.arena = draft->scratch};
    text_printf(&key, "%c%s", TOKEN_NAME_KEY, name);
    DraftId id = keyed_symbol(draft, key, span);
    draft_at(draft, id)->role = ROLE_TOKEN;
    return id;
}

DraftId plain_terminal(Draft *draft, Span word) {
    const char *text = text_at(draft, word.begin);
    int size = span_length(word), quote = quote_length(draft, text);
    DraftId id;
    if (word_is_listed(draft, word, "$ error "))
        return size == 1 ? SYMBOL_END : SYMBOL_ERROR;
    if (is_quoted(draft, word))
        return plain_literal(draft, arena_copy(draft->scratch, text, (size_t)size), text + quote,
                             word_is_listed(draft, word, "\"\"\"\" '''' ") ? 1 : size - 2 * quote,
                             word);
    if (draft->notation == NOTATION_EBNF && !is_digit(*text)) {
        Text key = key_of(draft, TOKEN_NAME_KEY, word);
        return plain_token_name(draft, text_string(&key) + 1, word);
    }
    add_terminal(draft, text, size, word, &id);
    return id;
}

void report_missing_rule(Draft *draft, DraftId terminal) {
    const Symbol *symbol = &draft_at(draft, terminal)->symbol;
    Suggestion suggestion = {.misspelt = symbol->name};
    for (DraftId id = 0; id < min_int(draft->symbols.count, SUGGESTION_SYMBOL_LIMIT); id++)
        if (draft_at(draft, id)->has_rules && draft_at(draft, id)->symbol.origin == ORIGIN_NAME)
            suggestion_offer(&suggestion, draft_at(draft, id)->symbol.name);
    report_warning(draft->diagnostics, WARNING_OTHER, symbol->span,
                   "'%s' has no rule, so it is read as a terminal", symbol->name);
    int angle = opening_angle_length(symbol->name);
    if (suggestion.best && (int)strlen(symbol->name) > 2 + 2 * angle)
        report_fix(draft->diagnostics, "did you mean '%s'?", suggestion.best);
    else
        report_fix(draft->diagnostics, "write a rule for it, or %s",
                   angle > 0                   ? "drop the angle brackets if it is a token"
                   : strchr(symbol->name, ' ') ? "put commas between its words"
                                               : "write a token's name in capitals");
}

void report_not_empty(const Draft *draft, Span word) {
    report_warning(draft->diagnostics, WARNING_OTHER, word,
                   "'%s' is read as a terminal, not as the empty string", draft_text(draft, word));
    report_fix(draft->diagnostics, "write ε for the empty string, or put the terminal in quotes");
}
