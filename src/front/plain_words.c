#include "front/plain_words.h"

#include "base/c_name.h"
#include "base/utf8.h"

#include <string.h>

// A terminal and a nonterminal may share a name, so keys begin with one of these.
enum { TERMINAL_KEY = ' ', NONTERMINAL_KEY = '\t' };

enum { LONGEST_PHRASE = 80 };

// No-break spaces come with text that is pasted from slides and web pages.
static int blank_length(const char *text) {
    if (*text == ' ' || *text == '\t' || *text == '\f' || *text == '\v')
        return 1;
    return string_starts_with(text, "\xC2\xA0") ? 2 : 0;
}

static bool is_name_byte(char c) {
    return is_name_character(c) || (unsigned char)c > 0x7F;
}

// The length of a name such as `<if statement>`, which is one word in spite of its spaces; or 0.
static int phrase_length(const char *text) {
    if (text[0] != '<' || !is_name_byte(text[1]))
        return 0;
    int at = 1;
    while (at < LONGEST_PHRASE && (is_name_byte(text[at]) || text[at] == ' ' || text[at] == '-'))
        at++;
    return text[at] == '>' && is_name_byte(text[at - 1]) ? at + 1 : 0;
}

Span next_word(const Draft *draft, int offset, int line_end) {
    const char *text = draft->source->text;
    while (offset < line_end && blank_length(text + offset) > 0)
        offset += blank_length(text + offset);
    int end = offset + (draft->notation == NOTATION_BNF ? phrase_length(text + offset) : 0);
    while (end < line_end && blank_length(text + end) == 0)
        end++;
    return (Span){offset, end};
}

bool word_is(const Draft *draft, Span word, const char *text) {
    return strlen(text) == (size_t)span_length(word) &&
           string_starts_with(draft->source->text + word.begin, text);
}

static Text key_of(const Draft *draft, char kind, Span name) {
    Text key = {.arena = draft->scratch};
    text_add_char(&key, kind);
    text_add_bytes(&key, draft->source->text + name.begin, (size_t)span_length(name));
    return key;
}

DraftId plain_nonterminal(Draft *draft, Span word, int mark_length) {
    Text key = key_of(draft, NONTERMINAL_KEY, span_trimmed(word, mark_length, 0));
    int known_count = draft->symbols.count;
    DraftId id = draft_keyed_symbol(draft, key.bytes, key.length, ORIGIN_NAME, word);
    if (id == known_count)
        draft_at(draft, id)->symbol.name++;
    return id;
}

bool is_plain_nonterminal(const Draft *draft, Span word) {
    Text key = key_of(draft, NONTERMINAL_KEY, word);
    return intern_find(&draft->keys, key.bytes, key.length) >= 0;
}

// Whether a terminal such as `E+T` or `a|b` was meant as several symbols.
static bool seems_run_together(const Draft *draft, Span word) {
    const char *text = draft->source->text;
    for (int at = word.begin; at < word.end;) {
        Span piece = {at, at};
        while (piece.end < word.end &&
               (is_name_byte(text[piece.end]) || (piece.end > at && strchr("'-", text[piece.end]))))
            piece.end++;
        bool touches_bar = text[piece.end] == '|' || (at > word.begin && text[at - 1] == '|');
        if (span_length(piece) > 0 && (touches_bar || is_plain_nonterminal(draft, piece)))
            return true;
        at = piece.end + 1;
    }
    return false;
}

// In quotes a word stands for itself, even `|` or the name of a nonterminal.
static bool is_quoted(const Draft *draft, Span word) {
    const char *text = draft->source->text;
    return draft->notation == NOTATION_BNF && span_length(word) > 2 &&
           (text[word.begin] == '\'' || text[word.begin] == '"') &&
           text[word.end - 1] == text[word.begin];
}

static bool is_utf8(const char *text) {
    int code_point = 0;
    for (size_t at = 0, size = strlen(text); at < size && code_point != UTF8_INVALID;)
        at += utf8_decode(text + at, size - at, &code_point);
    return code_point != UTF8_INVALID;
}

static void describe_terminal(Draft *draft, DraftSymbol *entry, Span word, Span content) {
    Symbol *symbol = &entry->symbol;
    entry->role = ROLE_TOKEN;
    symbol->name = draft_text(draft, word);
    if (span_length(content) == 1)
        symbol->code = (unsigned char)draft->source->text[content.begin];
    if (is_quoted(draft, word)) {
        symbol->origin =
            span_length(content) == 1 && symbol->name[0] == '\'' ? ORIGIN_CHARACTER : ORIGIN_STRING;
        symbol->literal = draft_text(draft, content);
        symbol->literal_length = span_length(content);
    } else if (draft->notation == NOTATION_BNF && !is_utf8(symbol->name)) {
        report_warning(draft->diagnostics, WARNING_OTHER, word,
                       "this word is not UTF-8, and is read as a terminal");
        report_fix(draft->diagnostics, "if it is ε, save the file as UTF-8; or put it in quotes");
    } else if (draft->notation == NOTATION_BNF && seems_run_together(draft, word)) {
        report_warning(draft->diagnostics, WARNING_OTHER, word, "'%s' is read as one terminal",
                       symbol->name);
        report_fix(draft->diagnostics, "part its symbols by spaces, or put it in quotes");
    }
}

DraftId plain_terminal(Draft *draft, Span word) {
    if (word_is(draft, word, "$") || word_is(draft, word, "error"))
        return word_is(draft, word, "$") ? SYMBOL_END : SYMBOL_ERROR;
    Span content = is_quoted(draft, word) ? span_trimmed(word, 1, 1) : word;
    Text key = key_of(draft, TERMINAL_KEY, content);
    DraftId id = draft_keyed_symbol(draft, key.bytes, key.length, ORIGIN_NAME, word);
    if (draft_at(draft, id)->role == ROLE_UNKNOWN)
        describe_terminal(draft, draft_at(draft, id), word, content);
    return id;
}
