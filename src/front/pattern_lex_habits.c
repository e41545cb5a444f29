#include "front/pattern_lex_habits.h"

#include "base/c_name.h"
#include "front/pattern_draft.h"

#include <string.h>

static const char operators[] = ".*+?|^$(){}";

// What stands between two bare quotes.
typedef enum { QUOTED_NOTHING, QUOTED_PATTERN, QUOTED_WORDS, QUOTED_SIGNS } Quoted;

typedef VEC(PatternText) PatternTextVec;

static const char *after_class(const char *at) {
    at += at[1] == '^' ? 2 : 1;
    do {
        const char *name_end = string_starts_with(at, "[:") ? strstr(at, ":]") : NULL;
        at = name_end ? name_end + 2 : at + (at[0] == '\\' && at[1] ? 2 : 1);
    } while (*at && *at != ']');
    return *at ? at + 1 : at;
}

// The next quote that is neither escaped nor in a class, or NULL.
static const char *next_quote(const char *at) {
    while (*at && *at != '"')
        at = *at == '[' ? after_class(at) : at + (at[0] == '\\' && at[1] ? 2 : 1);
    return *at ? at : NULL;
}

static Quoted classify(const char *begin, const char *end) {
    bool has_word = false, has_operator = false;
    if (begin < end && end - begin <= 2 && begin + strspn(begin, "(){}*-") == end)
        return QUOTED_SIGNS;
    for (const char *at = begin; at < end; at++) {
        if (strchr("()[{", *at) || (at[0] == '.' && strchr("*+?", at[1])) ||
            (at[0] == '\\' && is_name_character(at[1]) && !strchr("nrt", at[1])) ||
            (at[0] == '\\' && at[1] == '\\' && end - begin > 2))
            return QUOTED_PATTERN;
        has_operator |= strchr(operators, *at) != NULL;
        has_word |= is_name_character(*at);
        at += *at == '\\';
    }
    return begin == end   ? QUOTED_NOTHING
           : !has_word    ? QUOTED_SIGNS
           : has_operator ? QUOTED_PATTERN
                          : QUOTED_WORDS;
}

// What the pattern's quotes hold, if all of them pair up and hold fixed text.
static Quoted classify_all(const char *text) {
    Quoted all = QUOTED_NOTHING;
    for (const char *open = next_quote(text); open;) {
        const char *close = next_quote(open + 1);
        Quoted one = close ? classify(open + 1, close) : QUOTED_NOTHING;
        if (one == QUOTED_NOTHING || one == QUOTED_PATTERN)
            return QUOTED_PATTERN;
        all = one > all ? one : all;
        open = next_quote(close + 1);
    }
    return all;
}

static void add_unquoted(Text *out, const char *begin, const char *end) {
    bool needs_group = end - begin > 1 && end[1] && strchr("*+?{", end[1]);
    text_add(out, needs_group ? "(" : "");
    for (const char *at = begin; at < end; at++) {
        if (*at == '\\' || strchr(operators, *at))
            text_add_char(out, '\\');
        at += *at == '\\';
        text_add_char(out, *at);
    }
    text_add(out, needs_group ? ")" : "");
}

static const char *without_quotes(Arena *arena, const char *text) {
    Text out = {.arena = arena};
    for (const char *open = next_quote(text); open; open = next_quote(text)) {
        const char *close = next_quote(open + 1);
        text_add_bytes(&out, text, (size_t)(open - text));
        add_unquoted(&out, open + 1, close);
        text = close + 1;
    }
    text_add(&out, text);
    return text_string(&out);
}

static void warn_of_quotes(Draft *draft, PatternText written) {
    const char *open = next_quote(written.text), *close = next_quote(open + 1);
    int begin = written.span.begin + (int)(open - written.text), size = (int)(close - open) + 1;
    report_warning(draft->diagnostics, WARNING_PATTERNS, (Span){begin, begin + size},
                   "these quotes match themselves, unlike those of lex");
    report_details(draft->diagnostics,
                   string_printf(draft->scratch,
                                 "It takes the text %.*s with its quotes, and not %.*s alone.",
                                 size, open, size - 2, open + 1));
    report_fix(draft->diagnostics, "write /%s/, or \\\" where a quote is meant",
               without_quotes(draft->scratch, written.text));
}

void note_lex_quotes(Draft *draft, PatternText written) {
    if (classify_all(written.text) == QUOTED_SIGNS)
        report_note(draft->diagnostics, NO_SPAN,
                    "quotes match themselves, unlike those of lex; without them this is /%s/",
                    without_quotes(draft->scratch, written.text));
}

// <COMMENT>, <A,B> or <*>, before a pattern that is not about tags.
static int start_condition_length(const char *text) {
    int length = *text == '<' ? (int)strspn(text + 1, "ABCDEFGHIJKLMNOPQRSTUVWXYZ_,*") + 2 : 0;
    bool is_condition = length > 2 && text[length - 1] == '>' && text[length] &&
                        !strpbrk(text + length, "<>") && (length > 4 || text[1] == '*');
    return is_condition ? length : 0;
}

static void check_angles(Draft *draft, PatternText written) {
    int length = start_condition_length(written.text);
    if (string_ends_with(written.text, "<<EOF>>")) {
        report_warning(draft->diagnostics, WARNING_PATTERNS, written.span,
                       "this matches the text <<EOF>>, and not the end of the input as in lex");
        report_fix(draft->diagnostics, "for an action at the end, write %%eof { … }");
    } else if (length > 0) {
        report_warning(draft->diagnostics, WARNING_PATTERNS,
                       (Span){written.span.begin, written.span.begin + length},
                       "this matches the text %.*s, and is no start condition as in lex", length,
                       written.text);
        report_fix(draft->diagnostics,
                   "declare /%s/ within %%mode name { … }, or write \\< where the sign is meant",
                   written.text + length);
    }
}

static PatternTextVec gather_texts(Draft *draft) {
    PatternTextVec texts = {0};
    for (int i = 0; i < draft->lexicon->named_patterns.count; i++)
        VEC_PUSH(draft->scratch, &texts, draft->lexicon->named_patterns.items[i].written);
    for (int i = 0; i < draft->grammar->patterns.count; i++) {
        const Pattern *pattern = &draft->grammar->patterns.items[i];
        if (pattern->text)
            VEC_PUSH(draft->scratch, &texts,
                     (PatternText){.text = pattern->text, .span = pattern->span});
        if (pattern->closer.text)
            VEC_PUSH(draft->scratch, &texts, pattern->closer);
    }
    return texts;
}

// Whoever writes /"[^"]*"/ knows that quotes are plain, and means a quoted word by /"name"/.
void warn_of_lex_habits(Draft *draft) {
    PatternTextVec texts = gather_texts(draft);
    bool knows_quotes = false;
    for (int i = 0; i < texts.count; i++)
        knows_quotes |= classify_all(texts.items[i].text) == QUOTED_PATTERN;
    for (int i = 0; i < texts.count; i++) {
        Quoted quoted = classify_all(texts.items[i].text);
        check_angles(draft, texts.items[i]);
        if (quoted == QUOTED_SIGNS || (quoted == QUOTED_WORDS && !knows_quotes))
            warn_of_quotes(draft, texts.items[i]);
    }
}
