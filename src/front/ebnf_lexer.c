#include "front/ebnf_lexer.h"

#include "base/c_name.h"
#include "base/utf8.h"
#include "front/plain_text.h"

#include <string.h>

// Nothing longer is sought as a class or a special sequence, so that the time stays linear.
enum { LONGEST_BRACKETED = 1000 };

typedef struct {
    EbnfKind kind;
    const char *spellings;
} Sign;

static const char defining_signs[] = "::= := = -> → ⟶ : ";

static const Sign iso_signs[] = {
    {EBNF_OPEN_OPTION, "(/ "},      {EBNF_CLOSE_OPTION, "/) "}, {EBNF_OPEN_REPETITION, "(: "},
    {EBNF_CLOSE_REPETITION, ":) "}, {EBNF_BAR, "/ ! "},
};

static const Sign common_signs[] = {
    {EBNF_DEFINES, defining_signs}, {EBNF_DOTS, "... .. … "},     {EBNF_TERMINATOR, "; . "},
    {EBNF_OPEN_GROUP, "( "},        {EBNF_CLOSE_GROUP, ") "},     {EBNF_OPEN_OPTION, "[ "},
    {EBNF_CLOSE_OPTION, "] "},      {EBNF_OPEN_REPETITION, "{ "}, {EBNF_CLOSE_REPETITION, "} "},
    {EBNF_QUESTION, "? "},          {EBNF_STAR, "* ∗ "},          {EBNF_PLUS, "+ "},
    {EBNF_MINUS, "- − – "},         {EBNF_COMMA, ", "},           {EBNF_BAR, "| "},
    {EBNF_EMPTY, "%empty "},
};

int code_point_length(const char *text) {
    size_t digits = string_starts_with(text, "#x") ? strspn(text + 2, "0123456789abcdefABCDEF") : 0;
    return digits > 0 ? 2 + (int)digits : 0;
}

static bool is_code_point(const char *text) {
    return code_point_length(text) > 0;
}

// The W3C's constraints, such as [ WFC: Unique Att Spec ], and the marks before its tokens' rules
// are remarks too.
static int comment_length(const char *text) {
    if (opens_comment(text))
        return block_comment_length(text);
    if (*text == '[' &&
        listed_prefix_length(text + 1 + strspn(text + 1, " "), "WFC: VC: NSC: wfc: vc: ")) {
        int length = (int)strcspn(text, "]\n");
        return length + (text[length] == ']');
    }
    bool is_line_comment =
        listed_prefix_length(text, "// # -- ;; ``` @terminals <?TOKENS?> ") > 0 &&
        !is_code_point(text);
    return is_line_comment ? (int)strcspn(text, "\n") : 0;
}

// A prime is told from a quote by what follows it. The W3C's names may hold dots.
static int any_name_length(const char *text, Dialect dialect) {
    int length = name_length(text);
    while (dialect == DIALECT_W3C && length > 0 && text[length] == '.' &&
           name_length(text + length + 1) > 0)
        length += 1 + name_length(text + length + 1);
    int primes = length > 0 ? (int)strspn(text + length, "'") : 0;
    const char *rest = text + length + primes;
    bool is_primed = is_word_end(rest) || (strchr(")]}=,;", *rest) && rest[1] != '\'');
    return length == 0 ? angle_name_length(text) : is_primed ? length + primes : length;
}

// The length of a number that stands before a rule's head, or 0.
static int label_length(const Draft *draft, int offset) {
    int length = rule_number_length(text_at(draft, offset));
    int head = skip_blanks(draft, offset + length);
    int head_length = any_name_length(text_at(draft, head), DIALECT_W3C);
    const char *sign = text_at(draft, skip_blanks(draft, head + head_length));
    bool is_set_off =
        length > 0 && (head > offset + length || !is_digit(*text_at(draft, head - 1)));
    return is_set_off && head_length > 0 && listed_prefix_length(sign, defining_signs) ? length : 0;
}

// `[0-9]`, `[!-~]` and `[^"]` are classes in any dialect, but `[data-field]` is an option.
static bool is_plainly_class(const char *text, int length) {
    bool is_range_of_signs =
        length == 4 && text[2] == '-' && !strchr("'\" ", text[1]) && !is_name_character(text[1]);
    if (text[1] == '^' || is_code_point(text + 1) || is_range_of_signs)
        return true;
    for (int at = 1, run = 0; at < length; at++) {
        run = is_name_character(text[at]) && text[at] != '_' ? run + 1 : 0;
        if (run > 2 || text[at] == ' ')
            return false;
    }
    return holds_range(text, length);
}

// A `]` that comes first is one of the characters.
static int class_length(const char *text, Dialect dialect) {
    int at = 1 + (text[1] == '^');
    at += text[at] == ']';
    while (at < LONGEST_BRACKETED && text[at] && text[at] != ']' && text[at] != '\n')
        at++;
    return text[at] == ']' && (dialect == DIALECT_W3C || is_plainly_class(text, at)) ? at + 1 : 0;
}

static int special_length(const char *text) {
    const char *end = memchr(text + 1, '?', strnlen(text + 1, LONGEST_BRACKETED));
    return end ? (int)(end - text) + 1 : 0;
}

static int sign_length(const char *text, const Sign *signs, int count, EbnfKind *kind) {
    for (int i = 0; i < count; i++) {
        int length = listed_prefix_length(text, signs[i].spellings);
        *kind = signs[i].kind;
        if (length > 0)
            return length;
    }
    return 0;
}

static EbnfLexeme lexeme_of(EbnfKind kind, int begin, int length) {
    return (EbnfLexeme){kind, .span = {begin, begin + length}};
}

static EbnfLexeme scan_word(const Draft *draft, int at, int length, EbnfKind kind) {
    EbnfLexeme word = lexeme_of(kind, at, length);
    if (is_empty_sign(draft, word.span) || word_is(draft, word.span, "``"))
        word.kind = EBNF_EMPTY;
    else if ((int)strspn(text_at(draft, at), "0123456789") == length)
        word.kind = EBNF_NUMBER;
    return word;
}

// A `?` that follows no operand can only open a special sequence.
static EbnfLexeme lexeme_at(const Draft *draft, Dialect dialect, int at, EbnfKind previous) {
    const char *text = text_at(draft, at);
    EbnfKind kind = EBNF_OTHER;
    int length = any_name_length(text, dialect), code_point;
    if (length > 0)
        return scan_word(draft, at, length, EBNF_NAME);
    if (quoted_length(draft, text) > 0)
        return scan_word(draft, at, quoted_length(draft, text), EBNF_STRING);
    if (quote_length(draft, text) > 0 || opens_comment(text))
        return lexeme_of(EBNF_UNCLOSED, at,
                         quote_length(draft, text) > 0 ? quote_length(draft, text) : 2);
    if (is_code_point(text))
        return lexeme_of(EBNF_CODE_POINT, at, code_point_length(text));
    if (*text == '[' && class_length(text, dialect) > 0)
        return lexeme_of(EBNF_CLASS, at, class_length(text, dialect));
    if (*text == '?' && !ends_operand(previous) && special_length(text) > 0)
        return lexeme_of(EBNF_SPECIAL, at, special_length(text));
    length = dialect == DIALECT_ISO ? sign_length(text, iso_signs, COUNT_OF(iso_signs), &kind) : 0;
    length = length > 0 ? length : sign_length(text, common_signs, COUNT_OF(common_signs), &kind);
    if (length > 0)
        return lexeme_of(kind, at, length);
    return lexeme_of(EBNF_OTHER, at,
                     (int)utf8_decode(text, (size_t)(draft->source->length - at), &code_point));
}

// Makes one name of the words of `meta identifier`. A name goes on over a line's end, unless the
// next line begins a rule.
static void join_names(EbnfLexemeVec *lexemes) {
    int count = 0, run_end = 0;
    for (int i = 0; i < lexemes->count; i++) {
        const EbnfLexeme *word = &lexemes->items[i];
        bool is_word =
            word->kind == EBNF_NAME || (word->kind == EBNF_NUMBER && word[1].kind != EBNF_STAR);
        for (run_end = max_int(run_end, i); lexemes->items[run_end].kind <= EBNF_NUMBER;)
            run_end++;
        bool begins_rule = word->begins_line && lexemes->items[run_end].kind == EBNF_DEFINES;
        if (is_word && count > 0 && lexemes->items[count - 1].kind == EBNF_NAME && !begins_rule &&
            !span_is_somewhere(word->comment))
            lexemes->items[count - 1].span.end = word->span.end;
        else
            lexemes->items[count++] = *word;
    }
    lexemes->count = count;
}

static bool follows_first_word(const EbnfLexeme *sign) {
    return sign->kind == EBNF_DEFINES && sign[-1].begins_line;
}

// The sign that most rules have, so that the colon of a title or of `http:` does not pass for it.
// This is Boyer and Moore's vote for a majority.
static const char *usual_sign(const Draft *draft, EbnfLexemeVec lexemes) {
    const char *usual = NULL;
    for (int i = 1, lead = 0; i < lexemes.count; i++) {
        const EbnfLexeme *sign = &lexemes.items[i];
        if (!follows_first_word(sign))
            continue;
        usual = lead > 0 ? usual : draft_text(draft, sign->span);
        lead += word_is(draft, sign->span, usual) ? 1 : -1;
    }
    return usual;
}

// In `assignment = name = value`, the second sign lacks its quotes and begins no rule.
static void demote_stray_signs(const Draft *draft, EbnfLexemeVec lexemes) {
    const char *usual = usual_sign(draft, lexemes);
    for (int i = 1, first_sign = 0; i < lexemes.count; i++) {
        EbnfLexeme *sign = &lexemes.items[i];
        if (sign->kind != EBNF_DEFINES)
            continue;
        first_sign = first_sign > 0 ? first_sign : i;
        bool follows_rule = (i == first_sign && !(usual && word_is(draft, sign->span, ":"))) ||
                            (i > 1 && sign[-2].kind == EBNF_TERMINATOR);
        if (!follows_rule && !word_is(draft, sign->span, "::=") &&
            !(follows_first_word(sign) && word_is(draft, sign->span, usual)))
            sign->kind = EBNF_OTHER;
    }
}

EbnfLexemeVec scan_ebnf(const Draft *draft, Dialect dialect) {
    EbnfLexemeVec lexemes = {0};
    EbnfLexeme last = {.kind = EBNF_TERMINATOR}, next = {.begins_line = true};
    for (int at = skip_blanks(draft, 0); *text_at(draft, at); at = skip_blanks(draft, at)) {
        const char *text = text_at(draft, at);
        int label = next.begins_line ? label_length(draft, at) : 0, comment = comment_length(text);
        if (*text == '\n' || label > 0) {
            next.begins_line = true;
            at += max_int(1, label);
        } else if (comment > 0) {
            next.comment = (Span){at, at + comment};
            at += comment;
        } else {
            last = lexeme_at(draft, dialect, at, last.kind);
            next.kind = last.kind;
            next.span = last.span;
            VEC_PUSH(draft->scratch, &lexemes, next);
            next = (EbnfLexeme){0};
            bool ends_file = last.kind == EBNF_UNCLOSED && quote_length(draft, text) == 0;
            at = ends_file ? draft->source->length : last.span.end;
        }
    }
    next.kind = EBNF_END;
    next.span = last.span;
    VEC_PUSH(draft->scratch, &lexemes, next);
    if (dialect == DIALECT_ISO)
        join_names(&lexemes);
    demote_stray_signs(draft, lexemes);
    return lexemes;
}

bool has_lexeme(EbnfLexemeVec lexemes, EbnfKind kind) {
    for (int i = 0; i < lexemes.count; i++)
        if (lexemes.items[i].kind == kind)
            return true;
    return false;
}

bool has_angle_names(const Draft *draft, EbnfLexemeVec lexemes) {
    return opening_angle_length(text_at(draft, lexemes.items[0].span.begin)) > 0;
}
