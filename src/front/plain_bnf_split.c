// Cuts the words of a .bnf file that hold several symbols: `E+T`, `<a><b>`, `"("x`, `aSb`.
#include "front/plain_bnf.h"

#include "base/c_name.h"
#include "base/utf8.h"
#include "front/plain_symbols.h"

#include <string.h>

// Each of these is a symbol by itself, where other signs run together as in `<=`.
static const char separate_signs[] = "()[]{},;";

// What the file as a whole shows of its author's habits.
typedef struct {
    BnfFile *file;
    bool has_letter_heads; // each is a capital, with any digits and primes
    bool has_spaces;       // between the symbols of some alternative
    bool joins_symbols;    // some word holds a nonterminal or a string, and more
    bool joins_letters;    // as in aSb, so that `ab` is two terminals
} Habits;

static bool is_capital(char c) {
    return c >= 'A' && c <= 'Z';
}

static bool is_small(char c) {
    return c >= 'a' && c <= 'z';
}

static int suffix_length(const char *text) {
    return is_digit(*text) ? 1 : prime_length(text);
}

static bool is_letter_head(const char *name) {
    int at = 1;
    while (suffix_length(name + at) > 0)
        at += suffix_length(name + at);
    return is_capital(*name) && !name[at];
}

// The longest head at the front of `rest`, such as E'' or A1; or an empty span.
static Span letter_head_at(const Draft *draft, Span rest) {
    enum { LONGEST_HEAD = 12 };
    Span head = {rest.begin, min_int(rest.end, rest.begin + LONGEST_HEAD)};
    while (span_length(head) > 0 && !is_plain_nonterminal(draft, head))
        head.end--;
    return head;
}

// `id` and `then` do, and `ab` and `xyz` do not: a word has a vowel, and a letter after h.
static bool reads_as_word(const Draft *draft, Span letters) {
    bool has_vowel = false, has_late_letter = false;
    for (int at = letters.begin; at < letters.end; at++) {
        char c = *text_at(draft, at);
        if (!is_small(c))
            return false;
        has_vowel |= strchr("aeiou", c) != NULL;
        has_late_letter |= c > 'h';
    }
    return has_vowel && has_late_letter && span_length(letters) > 1;
}

// Whether a name such as `aSb` or `TE'` has capitals, all of which are heads. `Top` is a word.
static bool holds_letter_heads(const Habits *habits, Span name) {
    const Draft *draft = habits->file->draft;
    int count = 0;
    if (!habits->has_letter_heads || letter_length(text_at(draft, name.begin)) == 0 ||
        is_plain_nonterminal(draft, name) || reads_as_word(draft, span_trimmed(name, 1, 0)))
        return false;
    for (int at = name.begin; at < name.end; at++) {
        char c = *text_at(draft, at);
        if (c == '_' || c == '-' ||
            (is_capital(c) && span_length(letter_head_at(draft, (Span){at, name.end})) == 0))
            return false;
        count += is_capital(c);
    }
    return count > 0;
}

static Span piece_at(const BnfFile *file, Span word, int begin) {
    const Draft *draft = file->draft;
    int end = begin + atom_length(file, begin, word.begin);
    if (end == begin && !strchr(separate_signs, *text_at(draft, end++)))
        while (
            end < word.end && !strchr(separate_signs, *text_at(draft, end)) &&
            (utf8_is_continuation(*text_at(draft, end)) || atom_length(file, end, word.begin) == 0))
            end++;
    return (Span){begin, min_int(end, word.end)};
}

static Span before_hyphen(const Draft *draft, Span name) {
    const char *text = text_at(draft, name.begin);
    const char *hyphen = memchr(text, '-', (size_t)span_length(name));
    return hyphen ? (Span){name.begin, name.begin + (int)(hyphen - text)} : name;
}

// `E-T` and `E-1` are differences, and `end-expr` is one word, unless one head is `enough`.
static bool is_difference(const Draft *draft, Span name, bool is_one_enough) {
    int head_count = 0, other_count = 0;
    if (letter_length(text_at(draft, name.begin)) == 0 || is_plain_nonterminal(draft, name))
        return false;
    for (Span rest = name; span_length(rest) > 0;) {
        Span part = before_hyphen(draft, rest);
        if (is_plain_nonterminal(draft, part))
            head_count++;
        else
            other_count += !is_digit(*text_at(draft, part.begin));
        rest.begin = part.end + 1;
    }
    return head_count > 0 && (other_count == 0 || is_one_enough);
}

static bool is_one_symbol(const Draft *draft, Span word) {
    return is_plain_nonterminal(draft, word) || is_empty_sign(draft, word) ||
           is_empty_word(draft, word);
}

// Whether the word cannot have been meant as one terminal.
static bool holds_symbols(const Habits *habits, Span word) {
    const Draft *draft = habits->file->draft;
    int piece_count = 0, string_count = 0;
    bool holds_head = false;
    if (is_one_symbol(draft, word))
        return false;
    for (Span piece = {0, word.begin}; piece.end < word.end; piece_count++) {
        piece = piece_at(habits->file, word, piece.end);
        if (is_difference(draft, piece, false))
            return true;
        string_count += is_quoted(draft, piece);
        holds_head |=
            is_plain_nonterminal(draft, piece) || holds_letter_heads(habits, piece) ||
            (habits->file->has_angle_names && angle_name_length(text_at(draft, piece.begin)) > 0);
    }
    if (is_quoted(draft, word))
        return string_count > 1;
    return piece_count > 1 && (holds_head || string_count > 0);
}

static void add_letters(const Habits *habits, SpanVec *symbols, Span name) {
    const Draft *draft = habits->file->draft;
    for (Span symbol = {0, name.begin}; symbol.end < name.end;) {
        symbol = letter_head_at(draft, (Span){symbol.end, name.end});
        Span run = symbol;
        while (span_length(symbol) == 0 && run.end < name.end && is_small(*text_at(draft, run.end)))
            run.end++;
        // A run that is no word is cut at once, so that it is measured only once.
        for (; !reads_as_word(draft, run) && span_length(symbol) == 0 && span_length(run) > 1;
             run.begin++)
            VEC_PUSH(draft->scratch, symbols, (Span){run.begin, run.begin + 1});
        symbol = run;
        if (span_length(symbol) == 0)
            symbol.end += max_int(1, letter_length(text_at(draft, symbol.end)));
        while (symbol.end < name.end && prime_length(text_at(draft, symbol.end)) > 0)
            symbol.end += prime_length(text_at(draft, symbol.end));
        VEC_PUSH(draft->scratch, symbols, symbol);
    }
}

static void add_piece(const Habits *habits, SpanVec *symbols, Span piece) {
    const Draft *draft = habits->file->draft;
    if (is_difference(draft, piece, !habits->has_spaces)) {
        for (Span part; (part = before_hyphen(draft, piece)).end < piece.end;
             piece.begin = part.end + 1) {
            VEC_PUSH(draft->scratch, symbols, part);
            VEC_PUSH(draft->scratch, symbols, (Span){part.end, part.end + 1});
        }
    }
    bool is_name = letter_length(text_at(draft, piece.begin)) > 0;
    if (holds_letter_heads(habits, piece) || (habits->joins_letters && is_name))
        add_letters(habits, symbols, piece);
    else
        VEC_PUSH(draft->scratch, symbols, piece);
}

static bool has_separate_sign(const Draft *draft, Span word) {
    for (int at = word.begin; at < word.end; at++)
        if (strchr(separate_signs, *text_at(draft, at)))
            return true;
    return false;
}

static bool is_to_be_split(const Habits *habits, const BnfAlternative *alternative, Span word) {
    const Draft *draft = habits->file->draft;
    if (holds_symbols(habits, word))
        return true;
    if (is_one_symbol(draft, word) || is_quoted(draft, word))
        return false;
    bool touches_arrow = !is_word_end(text_at(draft, alternative->arrow.end)) &&
                         alternative->head.span.end == alternative->arrow.begin;
    if (!habits->has_spaces && (habits->joins_symbols || habits->joins_letters || touches_arrow))
        return true;
    return habits->joins_symbols && has_separate_sign(draft, word);
}

// Letters are taken one by one only if no name in the file speaks against it, as NUM would.
static bool joins_letters(const Habits *habits) {
    const BnfFile *file = habits->file;
    bool is_seen = false;
    for (int i = 0; i < file->alternatives.count; i++) {
        const SpanVec *words = &file->alternatives.items[i].words;
        Span word = words->count > 0 && !is_one_symbol(file->draft, words->items[0])
                        ? words->items[0]
                        : NO_SPAN;
        for (Span piece = {0, word.begin}; piece.end < word.end;) {
            piece = piece_at(file, word, piece.end);
            const char *text = text_at(file->draft, piece.begin);
            if (holds_letter_heads(habits, piece))
                is_seen = true;
            else if (span_length(piece) > 1 && is_capital(*text) &&
                     !is_plain_nonterminal(file->draft, piece))
                return false;
        }
    }
    return is_seen;
}

static Habits find_habits(BnfFile *file) {
    Habits habits = {file, .has_letter_heads = true};
    for (int i = 0; i < file->alternatives.count; i++) {
        const BnfAlternative *alternative = &file->alternatives.items[i];
        habits.has_spaces |= alternative->words.count > 1;
        habits.has_letter_heads &=
            is_letter_head(draft_at(file->draft, alternative->head.symbol)->symbol.name);
    }
    for (int i = 0; i < file->alternatives.count; i++)
        for (int j = 0; j < file->alternatives.items[i].words.count && !habits.joins_symbols; j++)
            habits.joins_symbols =
                holds_symbols(&habits, file->alternatives.items[i].words.items[j]);
    habits.joins_letters = !habits.has_spaces && joins_letters(&habits);
    return habits;
}

// A name with a bracket or a comma at its side, or one made of heads, may be several symbols.
static bool seems_run_together(const Habits *habits, Span word) {
    const Draft *draft = habits->file->draft;
    bool has_letter = false;
    for (int at = word.begin; at < word.end; at++)
        has_letter |= is_name_character(*text_at(draft, at));
    return !is_one_symbol(draft, word) && !is_quoted(draft, word) && !begins_class(draft, word) &&
           ((has_letter && has_separate_sign(draft, word)) || holds_letter_heads(habits, word));
}

void split_bnf_words(BnfFile *file) {
    Draft *draft = file->draft;
    Habits habits = find_habits(file);
    Interner doubted = {.arena = draft->scratch};
    for (int i = 0; i < file->alternatives.count; i++) {
        BnfAlternative *alternative = &file->alternatives.items[i];
        SpanVec symbols = {0};
        for (int j = 0; j < alternative->words.count; j++) {
            Span word = alternative->words.items[j], piece = {0, word.begin};
            if (is_to_be_split(&habits, alternative, word)) {
                while (piece.end < word.end)
                    add_piece(&habits, &symbols, piece = piece_at(file, word, piece.end));
                continue;
            }
            VEC_PUSH(draft->scratch, &symbols, word);
            if (seems_run_together(&habits, word) && is_first_sight(draft, &doubted, word)) {
                report_warning(draft->diagnostics, WARNING_OTHER, word,
                               "'%s' is read as one terminal", draft_text(draft, word));
                report_fix(draft->diagnostics,
                           "put spaces between its symbols, or put it in quotes");
            }
        }
        alternative->words = symbols;
    }
}
