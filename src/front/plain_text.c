#include "front/plain_text.h"

#include "base/c_name.h"
#include "base/utf8.h"

#include <string.h>
#include <strings.h>

// Nothing longer is sought, so that a line costs no more than its length.
enum { LONGEST_ANGLE_NAME = 120, LONGEST_STRING = 1000, LONGEST_CHARACTER = 4 };

int listed_prefix_length(const char *text, const char *list) {
    for (size_t length; *list; list += length + 1) {
        length = strcspn(list, " ");
        if (strncmp(text, list, length) == 0)
            return (int)length;
    }
    return 0;
}

static bool is_listed(const Draft *draft, Span word, const char *list,
                      int (*compare)(const char *, const char *, size_t)) {
    for (size_t length; *list; list += length + 1) {
        length = strcspn(list, " ");
        if ((int)length == span_length(word) &&
            compare(text_at(draft, word.begin), list, length) == 0)
            return true;
    }
    return false;
}

bool word_is_listed(const Draft *draft, Span word, const char *list) {
    return is_listed(draft, word, list, strncmp);
}

bool word_is(const Draft *draft, Span word, const char *text) {
    return strlen(text) == (size_t)span_length(word) &&
           string_starts_with(text_at(draft, word.begin), text);
}

bool is_first_sight(const Draft *draft, Interner *seen, Span word) {
    int count = seen->keys.count;
    return intern(seen, text_at(draft, word.begin), (size_t)span_length(word)) == count;
}

// No-break, typographic and zero-width spaces come with text pasted from slides and web pages.
int blank_length(const char *text) {
    if ((unsigned char)*text < 0x80)
        return *text == ' ' || *text == '\t' || *text == '\f' || *text == '\v';
    return listed_prefix_length(text, "\u00A0 \u2002 \u2003 \u2009 \u200B \u202F \u3000 \uFEFF ");
}

int skip_blanks(const Draft *draft, int offset) {
    for (int length; (length = blank_length(text_at(draft, offset))) > 0;)
        offset += length;
    return offset;
}

bool is_word_end(const char *text) {
    return *text == '\0' || *text == '\n' || blank_length(text) > 0;
}

Span next_word(const Draft *draft, int offset) {
    int begin = skip_blanks(draft, offset), end = begin;
    while (!is_word_end(text_at(draft, end)))
        end++;
    return (Span){begin, end};
}

int letter_length(const char *text) {
    if ((unsigned char)*text < 0x80)
        return is_name_character(*text);
    int c;
    int length = (int)utf8_decode(text, strnlen(text, LONGEST_CHARACTER), &c);
    bool is_latin_sign = (c >= 0x80 && c < 0xC0) || c == 0xD7 || c == 0xF7;
    bool is_subscript = c >= 0x2070 && c < 0x20A0;
    bool is_sign = c >= 0x2000 && c <= 0x3000 && !is_subscript;
    return is_latin_sign || is_sign || c == 0xFEFF ? 0 : length;
}

int prime_length(const char *text) {
    return listed_prefix_length(text, "' ’ ′ ´ ");
}

int name_length(const char *text) {
    int at = 0;
    for (int length; (length = letter_length(text + at)) > 0;) {
        at += length;
        at += text[at] == '-' && letter_length(text + at + 1) > 0;
    }
    return at;
}

bool has_small_letter(const char *name) {
    return name[strcspn(name, "abcdefghijklmnopqrstuvwxyz")] != '\0';
}

static bool is_name_byte(char c) {
    return is_name_character(c) || (unsigned char)c > 0x7F;
}

int opening_angle_length(const char *text) {
    return *text == '<' ? 1 : listed_prefix_length(text, "\u27E8 \u2329 \u3008 ");
}

static int closing_angle_length(const char *opening, const char *text) {
    return *opening == '<' ? *text == '>' : listed_prefix_length(text, "\u27E9 \u232A \u3009 ");
}

int angle_name_length(const char *text) {
    int at = opening_angle_length(text);
    if (at == 0 || !is_name_byte(text[at]))
        return 0;
    while (at < LONGEST_ANGLE_NAME && closing_angle_length(text, text + at) == 0 &&
           (is_name_byte(text[at]) || text[at] == ' ' || text[at] == '-'))
        at++;
    bool ends_well = is_name_byte(text[at - 1]);
    at += (int)strspn(text + at, "'");
    int closing = closing_angle_length(text, text + at);
    return closing > 0 && ends_well ? at + closing : 0;
}

int quote_length(const Draft *draft, const char *text) {
    return draft->notation == NOTATION_GRM ? 0
           : draft->notation == NOTATION_EBNF && *text == '`'
               ? 1
               : listed_prefix_length(text, "\" ' “ ” ‘ ’ ");
}

static bool closes(const char *opening, const char *text) {
    if ((unsigned char)*opening < 0x80)
        return *text == *opening;
    return listed_prefix_length(text, listed_prefix_length(opening, "“ ” ") ? "” “ " : "’ ‘ ") > 0;
}

// The standards have no escapes, so "\" is a backslash. But people write a quote as "\"" too, and
// Wirth wrote it as """ and as """".
int quoted_length(const Draft *draft, const char *text) {
    int quote = quote_length(draft, text);
    if (quote == 1 && text[1] == *text && text[2] == *text)
        return text[3] == *text ? 4 : 3;
    for (int at = quote; quote > 0 && at < LONGEST_STRING && !strchr("\n", text[at]); at++) {
        if (closes(text, text + at))
            return at + quote;
        if (text[at] == '\\' && text[at + 1] == *text)
            at += text[at + 2] == *text || is_name_character(text[at + 2]);
    }
    return 0;
}

bool holds_range(const char *text, int length) {
    for (int at = 0; at + 2 < length; at++)
        if (listed_prefix_length(text + at, "a-z A-Z a-f A-F 0-9 1-9 0-7 ") > 0)
            return true;
    return false;
}

bool opens_comment(const char *text) {
    return (*text == '/' || *text == '(') && text[1] == '*';
}

int block_comment_length(const char *text) {
    bool nests = *text == '(';
    for (int at = 2, depth = 1; text[at]; at++) {
        int step = (nests && string_starts_with(text + at, "(*")) -
                   string_starts_with(text + at, nests ? "*)" : "*/");
        depth += step;
        at += step != 0;
        if (depth == 0)
            return at + 1;
    }
    return 0;
}

int rule_number_length(const char *text) {
    int at = *text == '(' || *text == '[';
    at += text[at] && strchr("PpRr", text[at]);
    if (!is_digit(text[at]))
        return 0;
    while (is_digit(text[at]) || (text[at] == '.' && is_digit(text[at + 1])))
        at++;
    if (*text != '(' && *text != '[')
        return at + (text[at] == '.' || text[at] == ')' || text[at] == ':');
    at += text[at] >= 'a' && text[at] <= 'z';
    return text[at] == (*text == '(' ? ')' : ']') ? at + 1 : 0;
}

bool is_empty_sign(const Draft *draft, Span word) {
    return word_is_listed(draft, word, "ε ϵ %empty \"\" '' “” ‘’ ");
}

bool is_empty_word(const Draft *draft, Span word) {
    static const char words[] = "epsilon eps lambda λ Λ ε ϵ Ε ɛ Ɛ є Є ԑ ℇ ꞓ 𝜀 𝜖 𝛆 𝛜 𝜺 𝝐 𝜆 "
                                "\\epsilon \\varepsilon \\eps \\lambda &epsilon; &lambda; ";
    if (angle_name_length(text_at(draft, word.begin)) != span_length(word))
        return is_listed(draft, word, words, strncasecmp);
    int angle = opening_angle_length(text_at(draft, word.begin));
    Span name = span_trimmed(word, angle, angle);
    return is_listed(draft, name, words, strncasecmp) ||
           is_listed(draft, name, "empty ", strncasecmp);
}

bool looks_like_yacc(const Draft *draft, Span first) {
    const char *text = text_at(draft, first.begin);
    int name = name_length(text);
    return *text == '%' ||
           (name > 0 && *text_at(draft, skip_blanks(draft, first.begin + name)) == ':');
}

void offer_yacc_notation(const Draft *draft) {
    report_fix(draft->diagnostics, "for yacc's notation, give the file a name that ends in .y");
}
