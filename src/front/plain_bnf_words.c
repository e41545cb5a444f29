// Cuts the lines of a .bnf file into alternatives at bars, and into words at blanks.
#include "front/plain_bnf.h"

#include "base/c_name.h"
#include "front/plain_symbols.h"

#include <assert.h>
#include <stdlib.h>
#include <string.h>

// Nothing longer is sought across blanks, so that a long line costs no more than its length.
enum { LONGEST_ENCLOSED = 200 };

static int known_angle_name_length(const BnfFile *file, int offset, int word_begin) {
    const char *text = text_at(file->draft, offset);
    int length = 1;
    while (length < LONGEST_ENCLOSED && !strchr(">\n", text[length]))
        length++;
    if (text[length] == '>' &&
        is_plain_nonterminal(file->draft, (Span){offset, offset + length + 1}))
        return length + 1;
    return file->has_angle_names || offset == word_begin ? angle_name_length(text) : 0;
}

// A lone quote may be a terminal, as in `" chars "`, and `'a T'` may end in the nonterminal T'.
static bool is_string_with_blanks(const BnfFile *file, Span string) {
    const Draft *draft = file->draft;
    int quote = quote_length(draft, text_at(draft, string.begin));
    Span last = next_word(draft, string.begin);
    if (span_length(last) == quote)
        return span_length(string) == 2 * quote + 1 && !file->has_lone_quotes;
    while (last.end < string.end)
        last = next_word(draft, last.end);
    return letter_length(text_at(draft, string.end)) == 0 && !is_plain_nonterminal(draft, last);
}

static int enclosed_length(const BnfFile *file, int offset, int word_begin) {
    const char *text = text_at(file->draft, offset);
    if (*text != '<' && angle_name_length(text) > 0)
        return angle_name_length(text);
    if (*text == '<')
        return known_angle_name_length(file, offset, word_begin);
    Span string = {offset, offset + quoted_length(file->draft, text)};
    for (int at = offset; at < string.end; at++)
        if (blank_length(text_at(file->draft, at)) > 0)
            return is_string_with_blanks(file, string) ? span_length(string) : 0;
    return span_length(string);
}

// In E'+'T the quotes hold a string, and in T'|E' they are primes.
static int name_and_primes_length(const BnfFile *file, int offset) {
    const Draft *draft = file->draft;
    Span name = {offset, offset + name_length(text_at(draft, offset))};
    for (int prime; (prime = prime_length(text_at(draft, name.end))) > 0; name.end += prime) {
        const char *text = text_at(draft, name.end);
        bool is_head = is_plain_nonterminal(draft, (Span){offset, name.end + prime});
        bool holds_sign = letter_length(text + 1) == 0 && !is_word_end(text + 1) && text[2] == '\'';
        if (!is_head && holds_sign && text[1] != '\'')
            break;
    }
    return span_length(name);
}

int atom_length(const BnfFile *file, int offset, int word_begin) {
    if (letter_length(text_at(file->draft, offset)) > 0)
        return name_and_primes_length(file, offset);
    return enclosed_length(file, offset, word_begin);
}

static void begin_alternative(BnfFile *file, const BnfLine *line, Span opening) {
    Span arrow = line->begins_rule ? line->opening : VEC_LAST(&file->alternatives).arrow;
    VEC_PUSH(file->draft->scratch, &file->alternatives,
             (BnfAlternative){line->head, opening, .arrow = arrow});
}

static void add_word(BnfFile *file, Span word) {
    if (span_length(word) > 0)
        VEC_PUSH(file->draft->scratch, &VEC_LAST(&file->alternatives).words, word);
}

// Operators such as `||`, `|=`, `|>` and `<|>` hold bars that separate nothing.
static bool is_operator(const BnfFile *file, Span word, bool has_atom) {
    const char *text = text_at(file->draft, word.begin);
    int length = span_length(word);
    return !has_atom && length > 1 &&
           (*text == '|' || text[length - 1] == '|' || word_is(file->draft, word, "<|>"));
}

// Returns the end of the word.
static int read_word(BnfFile *file, const BnfLine *line, int begin) {
    const Draft *draft = file->draft;
    IntVec bars = {0};
    bool has_atom = false;
    int at = begin;
    while (!is_word_end(text_at(draft, at))) {
        const char *text = text_at(draft, at);
        int length = atom_length(file, at, at == begin || text[-1] == '|' ? at : begin);
        has_atom |= length > 0;
        if (*text == '|' && text[1] != '|')
            VEC_PUSH(draft->scratch, &bars, at);
        at += max_int(length, *text == '|' ? (int)strspn(text, "|") : 1);
    }
    Span word = {begin, at};
    if (is_operator(file, word, has_atom) || is_plain_nonterminal(draft, word))
        bars.count = 0;
    for (int i = 0; i < bars.count; i++) {
        add_word(file, (Span){word.begin, bars.items[i]});
        word.begin = bars.items[i] + 1;
        begin_alternative(file, line, (Span){bars.items[i], word.begin});
    }
    add_word(file, word);
    return at;
}

static Span last_word(const Draft *draft, Span text) {
    Span last = NO_SPAN;
    for (Span word = next_word(draft, text.begin); span_length(word) > 0;
         word = next_word(draft, word.end))
        last = word;
    return last;
}

// Textbooks number rules at the right, as (1), (2) and so on.
static void drop_numbers_at_right(const Draft *draft, BnfLineVec lines) {
    IntVec numbered = {0};
    long last = 0;
    for (int i = 0; i < lines.count; i++) {
        Span word = last_word(draft, lines.items[i].body);
        const char *text = text_at(draft, word.begin);
        if (!span_is_somewhere(word) || *text != '(' ||
            rule_number_length(text) != span_length(word))
            continue;
        long number = strtol(text + 1, NULL, 10);
        if (numbered.count > 0 && number <= last)
            return;
        last = number;
        VEC_PUSH(draft->scratch, &numbered, i);
    }
    for (int i = 0; i < numbered.count && numbered.count >= max_int(2, lines.count / 2); i++) {
        Span *body = &lines.items[numbered.items[i]].body;
        body->end = last_word(draft, *body).begin;
    }
}

// Whether some quote stands alone, other than in a string such as `" "` or `", "`.
static bool has_lone_quotes(const Draft *draft, BnfLineVec lines) {
    for (int i = 0; i < lines.count; i++) {
        Span body = lines.items[i].body;
        for (int at = body.begin; at < body.end; at++) {
            const char *text = text_at(draft, at);
            bool is_prime = *text == '\'' && is_name_character(text[-1]);
            if ((*text != '"' && *text != '\'') || is_prime)
                continue;
            int length = quoted_length(draft, text);
            if (is_word_end(text + 1) && length != 3)
                return true;
            at += max_int(0, length - 1);
        }
    }
    return false;
}

static bool is_in_angles(const Draft *draft, Span head) {
    const char *text = text_at(draft, head.begin);
    return angle_name_length(text) > 0 || (*text == '<' && *text_at(draft, head.end - 1) == '>');
}

BnfFile find_bnf_words(Draft *draft, BnfLineVec lines) {
    Span first = lines.items[0].head.span;
    BnfFile file = {draft, .has_angle_names = is_in_angles(draft, first),
                    .has_lone_quotes = has_lone_quotes(draft, lines)};
    drop_numbers_at_right(draft, lines);
    for (int i = 0; i < lines.count; i++) {
        const BnfLine *line = &lines.items[i];
        assert(i > 0 || (line->begins_rule && span_is_somewhere(line->opening)));
        if (span_is_somewhere(line->opening))
            begin_alternative(&file, line, line->opening);
        for (int at = skip_blanks(draft, line->body.begin); at < line->body.end;)
            at = skip_blanks(draft, read_word(&file, line, at));
    }
    return file;
}
