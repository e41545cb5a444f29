#include "sentences/words.h"

#include "base/c_name.h"
#include "base/suggest.h"

#include <string.h>

enum { NO_WORD = -1, SHOWN_WORD_LIMIT = 200 };

static bool is_blank(char c) {
    return c == ' ' || (c >= '\t' && c <= '\r');
}

// Whether its literal can be typed without quotes.
static bool has_plain_literal(const Symbol *symbol) {
    for (int i = 0; i < symbol->literal_length; i++) {
        unsigned char c = (unsigned char)symbol->literal[i];
        bool is_lone_byte = c > '~' && symbol->literal_length == 1;
        if (c <= ' ' || c == '\'' || c == '"' || is_lone_byte)
            return false;
    }
    return symbol->literal_length > 0;
}

static void add_word(Vocabulary *vocabulary, const char *word, size_t length, SymbolId token) {
    int known = vocabulary->words.keys.count;
    if (intern(&vocabulary->words, word, length) == known)
        vocabulary->tokens[known] = token;
}

static void add_string(Vocabulary *vocabulary, const char *word, SymbolId token) {
    if (word)
        add_word(vocabulary, word, strlen(word), token);
}

static IntVec distinct_lengths(Arena *arena, const Interner *words) {
    IntVec all = {0};
    for (int i = 0; i < words->keys.count; i++)
        VEC_PUSH(arena, &all, (int)words->keys.items[i].size);
    return sorted_once(all);
}

Vocabulary make_vocabulary(Arena *arena, const Grammar *grammar) {
    enum { WORDS_A_TOKEN = 3 }; // its name, its alias and its literal
    Vocabulary vocabulary = {
        .words.arena = arena,
        .tokens = ARENA_ARRAY(arena, SymbolId, WORDS_A_TOKEN * grammar->token_count)};
    const Symbol *symbols = grammar->symbols;
    for (SymbolId token = FIRST_USER_TOKEN; token < grammar->token_count; token++)
        add_string(&vocabulary, symbols[token].name, token);
    for (SymbolId token = FIRST_USER_TOKEN; token < grammar->token_count; token++)
        add_string(&vocabulary, symbols[token].alias, token);
    for (SymbolId token = FIRST_USER_TOKEN; token < grammar->token_count; token++) {
        const Symbol *symbol = &symbols[token];
        if (has_plain_literal(symbol))
            add_word(&vocabulary, symbol->literal, (size_t)symbol->literal_length, token);
    }
    add_string(&vocabulary, symbols[SYMBOL_END].name, SYMBOL_END);
    add_string(&vocabulary, symbols[SYMBOL_END].alias, SYMBOL_END);
    vocabulary.lengths = distinct_lengths(arena, &vocabulary.words);
    return vocabulary;
}

const char *token_word(const Vocabulary *vocabulary, const Grammar *grammar, SymbolId token) {
    const Symbol *symbol = &grammar->symbols[token];
    if (symbol->origin == ORIGIN_NAME || !has_plain_literal(symbol))
        return symbol->name;
    int word = intern_find(&vocabulary->words, symbol->literal, (size_t)symbol->literal_length);
    bool is_own = vocabulary->tokens[word] == token;
    return is_own ? vocabulary->words.keys.items[word].bytes : symbol->name;
}

// Words need no blanks between them, as in `(id+id)`, but none ends in the middle of a name.
static InputToken longest_word(const Vocabulary *vocabulary, const Source *source, int at) {
    const char *text = source->text + at;
    for (int i = vocabulary->lengths.count - 1; i >= 0; i--) {
        int length = vocabulary->lengths.items[i];
        if (length > source->length - at ||
            (is_name_character(text[length - 1]) && is_name_character(text[length])))
            continue;
        int word = intern_find(&vocabulary->words, text, (size_t)length);
        if (word != NO_WORD)
            return (InputToken){.symbol = vocabulary->tokens[word], .span = {at, at + length}};
    }
    return (InputToken){.symbol = NO_SYMBOL};
}

static Span unknown_word_span(const Source *source, int begin) {
    const char *text = source->text;
    int end = begin + 1;
    while (end < source->length && end - begin < SHOWN_WORD_LIMIT && !is_blank(text[end]) &&
           (!is_name_character(text[begin]) || is_name_character(text[end]) || text[end] & 0x80))
        end++;
    return (Span){begin, end};
}

static bool names_nonterminal(const Grammar *grammar, const char *word) {
    for (SymbolId symbol = grammar->token_count; symbol < grammar->symbol_count; symbol++)
        if (string_equal(grammar->symbols[symbol].name, word))
            return true;
    return false;
}

static void report_unknown_word(const Vocabulary *vocabulary, const Grammar *grammar,
                                Diagnostics *diagnostics, int begin) {
    const Interner *words = &vocabulary->words;
    Span span = unknown_word_span(diagnostics->source, begin);
    const char *word =
        arena_copy(words->arena, diagnostics->source->text + begin, (size_t)(span.end - begin));
    bool is_nonterminal = names_nonterminal(grammar, word);
    report_error(diagnostics, span, "%s is %snot a token", word,
                 is_nonterminal ? "a nonterminal, " : "");
    Suggestion suggestion = {.misspelt = word};
    for (int i = 0; i < words->keys.count; i++)
        suggestion_offer(&suggestion, words->keys.items[i].bytes);
    if (suggestion.best && !is_nonterminal)
        report_note(diagnostics, NO_SPAN, "did you mean %s?", suggestion.best);
    else
        report_note(diagnostics, NO_SPAN, "--show=grammar lists the tokens");
}

bool read_words(Arena *arena, const Grammar *grammar, Diagnostics *diagnostics,
                InputTokenVec *tokens) {
    const Source *source = diagnostics->source;
    Vocabulary vocabulary = make_vocabulary(arena, grammar);
    bool has_ended = false;
    for (int at = 0; at < source->length;) {
        if (is_blank(source->text[at])) {
            at++;
            continue;
        }
        InputToken token = longest_word(&vocabulary, source, at);
        if (token.symbol == NO_SYMBOL) {
            report_unknown_word(&vocabulary, grammar, diagnostics, at);
            return false;
        }
        if (has_ended) {
            report_error(diagnostics, token.span, "nothing can follow the end of input");
            return false;
        }
        has_ended = token.symbol == SYMBOL_END;
        if (!has_ended)
            VEC_PUSH(arena, tokens, token);
        at = token.span.end;
    }
    return true;
}
