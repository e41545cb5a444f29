#include "front/ebnf_messages.h"

#include "front/plain_symbols.h"
#include "front/plain_text.h"

#include <string.h>

static const char token_advice[] = "list the alternatives, or make it a token: a name with no rule";

void report_exception(const Draft *draft, Span span) {
    report_error(draft->diagnostics, span,
                 "an exception, 'a - b', is not supported: LR rules cannot take strings away");
    report_fix(draft->diagnostics, "%s", token_advice);
}

static bool touches_last(const EbnfLexeme *lexeme) {
    return lexeme[-1].span.end == lexeme->span.begin;
}

// As in `x{3}` or `x{1,4}`.
static bool is_count_in_braces(const EbnfLexeme *lexeme) {
    return lexeme->kind == EBNF_OPEN_REPETITION && ends_operand(lexeme[-1].kind) &&
           touches_last(lexeme) && lexeme[1].kind == EBNF_NUMBER &&
           (lexeme[2].kind == EBNF_COMMA || lexeme[2].kind == EBNF_CLOSE_REPETITION);
}

// As in `x ** ","`.
static bool is_doubled_suffix(const EbnfLexeme *lexeme) {
    return (lexeme->kind == EBNF_STAR || lexeme->kind == EBNF_PLUS) &&
           lexeme[1].kind == lexeme->kind && touches_last(lexeme + 1);
}

bool is_foreign_suffix(const EbnfLexeme *lexeme) {
    return is_count_in_braces(lexeme) || is_doubled_suffix(lexeme);
}

// These have no meaning for an LR parser, or are of no dialect that is read here.
static bool report_unsupported(const Draft *draft, const EbnfLexeme *lexeme) {
    Diagnostics *diagnostics = draft->diagnostics;
    if (lexeme->kind == EBNF_MINUS && ends_operand(lexeme[-1].kind)) {
        report_exception(draft, lexeme->span);
    } else if (lexeme->kind == EBNF_SPECIAL) {
        report_error(diagnostics, lexeme->span,
                     "a special sequence, '? … ?', is not supported: its meaning is in prose");
        report_fix(diagnostics, "%s", token_advice);
    } else if (is_count_in_braces(lexeme)) {
        report_error(diagnostics, lexeme->span, "a count in braces is not supported");
        report_fix(diagnostics, "write it out: x{2,3} is x x x?");
    } else if (is_doubled_suffix(lexeme)) {
        report_error(diagnostics, (Span){lexeme->span.begin, lexeme[1].span.end},
                     "a list with a separator, 'x ** y' or 'x ++ y', is not supported");
        report_fix(diagnostics, "write x (y x)*; if it is a terminal, put it in quotes");
    } else if (lexeme->kind == EBNF_DOTS) {
        report_error(diagnostics, lexeme->span, "dots are supported only between two characters");
        report_fix(diagnostics, "write a range as \"a\" ... \"z\", and repetition as { x } or x+");
    } else if (word_is_listed(draft, lexeme->span, "& ! ~ ") && begins_operand(lexeme + 1) &&
               lexeme[1].span.begin == lexeme->span.end) {
        report_error(
            diagnostics, lexeme->span,
            "a predicate or a negation is not supported: LR rules cannot take strings away");
        report_fix(diagnostics, "%s", token_advice);
    } else {
        return false;
    }
    return true;
}

void report_misfit(const Draft *draft, const EbnfLexeme *lexeme, const EbnfLexeme *opening) {
    Diagnostics *diagnostics = draft->diagnostics;
    const char *text = draft_text(draft, lexeme->span);
    bool ends_rule =
        is_after_rule(lexeme) || (lexeme->kind == EBNF_TERMINATOR && is_after_rule(lexeme + 1));
    bool is_closing = lexeme->kind >= EBNF_CLOSE_GROUP && lexeme->kind <= EBNF_CLOSE_REPETITION;
    if (lexeme->kind == EBNF_UNCLOSED) {
        report_error(diagnostics, lexeme->span, "this %s",
                     quote_length(draft, text) > 0 ? "string does not end on its line"
                                                   : "comment never ends");
    } else if (opening && (ends_rule || is_closing)) {
        report_error(diagnostics, opening->span, "this '%s' is not closed",
                     draft_text(draft, opening->span));
        report_note(diagnostics, lexeme->span, "it is still open here");
    } else if (ends_rule) {
        report_error(diagnostics, lexeme[-1].span, "the rule ends too soon after this");
    } else if (!report_unsupported(draft, lexeme)) {
        report_error(diagnostics, lexeme->span, "'%s' has no meaning here", text);
        report_fix(diagnostics, "if it is a terminal, put it in quotes%s",
                   lexeme->kind == EBNF_TERMINATOR
                       ? "; if it ends the rule, put the text after it in a comment"
                       : "");
    }
}

static bool reads_as_word(const char *text) {
    size_t length = strlen(text), vowel_count = 0;
    for (size_t i = 0; i < length; i++)
        vowel_count += strchr("aeiouAEIOU", text[i]) != NULL;
    return length >= 4 && vowel_count > 0 && vowel_count < length && !strstr(text, "bcd") &&
           !strstr(text, "BCD");
}

// `[0-9abc]` is a class, but `[comma]` is more likely an option. So is `[ID]` in a file that has no
// other way to write one.
static void doubt_class(const Draft *draft, Span brackets, bool has_suffixes) {
    const char *text = draft_text(draft, span_trimmed(brackets, 1, 1));
    size_t length = strlen(text);
    bool is_in_capitals = strspn(text, "ABCDEFGHIJKLMNOPQRSTUVWXYZ_") == length;
    bool is_name = is_in_capitals || strspn(text, "abcdefghijklmnopqrstuvwxyz_") == length;
    if (!(is_name && reads_as_word(text)) && !(is_in_capitals && !has_suffixes))
        return;
    report_warning(draft->diagnostics, WARNING_OTHER, brackets,
                   "these brackets are read as a class of characters, as the W3C writes it");
    report_fix(draft->diagnostics, "for an option, write %s?", text);
}

// Only a group with a choice or a suffix needs its parentheses.
static bool is_idle_group(const EbnfLexeme *lexeme) {
    if (lexeme->kind != EBNF_OPEN_GROUP)
        return false;
    for (lexeme++; lexeme->kind < EBNF_OPEN_GROUP;)
        lexeme++;
    return lexeme->kind == EBNF_CLOSE_GROUP &&
           (lexeme[1].kind < EBNF_QUESTION || lexeme[1].kind > EBNF_PLUS);
}

// In a file with no quotes at all, `E + T` and `( E )` were likely meant as they are in .bnf.
static void doubt_unquoted_signs(const Draft *draft, EbnfLexemeVec lexemes) {
    for (int i = 1; i < lexemes.count; i++) {
        const EbnfLexeme *sign = &lexemes.items[i];
        bool is_infix =
            (sign->kind == EBNF_STAR || sign->kind == EBNF_PLUS) && sign[-1].kind == EBNF_NAME &&
            sign[1].kind == EBNF_NAME && !begins_ebnf_rule(sign + 1) &&
            (sign[-1].span.end == sign->span.begin) == (sign->span.end == sign[1].span.begin);
        if (!is_infix && !is_idle_group(sign))
            continue;
        report_warning(draft->diagnostics, WARNING_OTHER, sign->span,
                       "'%s' is read as EBNF's own sign, not as a terminal",
                       draft_text(draft, sign->span));
        report_fix(draft->diagnostics, "put the terminals in quotes, or add --notation=bnf");
        return;
    }
}

static bool is_bare_letter(const EbnfLexeme *lexeme) {
    return lexeme->kind == EBNF_NAME && span_length(lexeme->span) == 1;
}

// Beside <names>, a bare E is how some tools spell ε, unless it is one of a list of letters.
static void doubt_empty_words(const Draft *draft, EbnfLexemeVec lexemes) {
    for (const EbnfLexeme *word = lexemes.items + 2; word->kind != EBNF_END; word++) {
        bool is_first = word[-1].kind == EBNF_DEFINES;
        bool is_last = word[1].kind == EBNF_TERMINATOR || is_after_rule(word + 1);
        if (word_is_listed(draft, word->span, "E e empty ") &&
            !is_plain_nonterminal(draft, word->span) &&
            (is_first || (word[-1].kind == EBNF_BAR && !is_bare_letter(word - 2))) &&
            (is_last || (word[1].kind == EBNF_BAR && !is_bare_letter(word + 2)))) {
            report_not_empty(draft, word->span);
            return;
        }
    }
}

void report_doubtful_lexemes(const Draft *draft, EbnfLexemeVec lexemes) {
    bool has_suffixes = has_lexeme(lexemes, EBNF_QUESTION) || has_lexeme(lexemes, EBNF_STAR) ||
                        has_lexeme(lexemes, EBNF_PLUS);
    for (int i = 0; i < lexemes.count; i++)
        if (lexemes.items[i].kind == EBNF_CLASS)
            doubt_class(draft, lexemes.items[i].span, has_suffixes);
    if (lexemes.count > 2 && has_angle_names(draft, lexemes))
        doubt_empty_words(draft, lexemes);
    if (!has_lexeme(lexemes, EBNF_STRING))
        doubt_unquoted_signs(draft, lexemes);
}
