// A short match is an opener and a closer if any text may stand between its two parts. The pattern
// overruns if it takes two such comments, and the code between them, as one.
#include "scanner/misreadings.h"

#include "base/c_name.h"

#include <ctype.h>
#include <string.h>

typedef struct {
    const Scanner *scanner;
    Arena *arena;
    ScanRuleId id;
    const char *opener, *closer;
} Delimited;

static bool matches_joined(const Delimited *comment, const char *first, const char *second) {
    return rule_matches(comment->scanner, comment->id,
                        string_printf(comment->arena, "%s%s", first, second));
}

static bool find_delimiters(Delimited *comment, const char *text) {
    int length = (int)strlen(text), first = 0, last = 0;
    for (int cut = 1; cut <= length; cut++) {
        if (matches_joined(comment, string_printf(comment->arena, "%.*s a ", cut, text),
                           text + cut)) {
            first = first ? first : cut;
            last = cut;
        }
    }
    comment->opener = arena_copy(comment->arena, text, (size_t)first);
    comment->closer = text + last;
    // What could as well begin with a letter, as /.*:/ can, has no opener.
    return first > 0 && last < length && !matches_joined(comment, "q", text + 1) &&
           !matches_joined(comment, "q", text);
}

// The first comment ends with `stutter` and the closer. Returns the text of both, or NULL.
static const char *find_overrun(const Delimited *comment, const char *stutter) {
    const char *first =
        string_printf(comment->arena, "%s a %s%s", comment->opener, stutter, comment->closer);
    const char *both =
        string_printf(comment->arena, "%s 1 %s b %s", first, comment->opener, comment->closer);
    ModeId mode = comment->scanner->rules.items[comment->id].pattern->mode;
    Match match = first_match(comment->scanner, mode, both, (ScanContext){0});
    bool takes_both = match.rule == comment->id && match.end == (int)strlen(both);
    return takes_both && !matches_joined(comment, first, " 1") ? both : NULL;
}

static void offer_stop(const Delimited *comment, const Pattern *pattern, Diagnostics *diagnostics) {
    const char *opener =
        text_as_pattern(comment->arena, comment->opener, (int)strlen(comment->opener));
    const char *closer =
        text_as_pattern(comment->arena, comment->closer, (int)strlen(comment->closer));
    if (pattern->token == NO_SYMBOL || comment->closer[1])
        report_fix(diagnostics, "to stop at the first closer, write /%s/ %%until /%s/", opener,
                   closer);
    else if (strstr(pattern->text, "\\\\"))
        report_fix(diagnostics, "to stop at the first closer, write /%s([^%s\\\\]|\\\\.)*%s/",
                   opener, closer, closer);
    else
        report_fix(diagnostics, "to stop at the first closer, write /%s[^%s]*%s/", opener, closer,
                   closer);
}

// Another token, such as /\[.*\]/ for a heading, may well be meant to reach the line's last closer.
static bool is_comment_or_string(const Delimited *comment, const Pattern *pattern) {
    const char *opener = comment->opener, *closer = comment->closer;
    return pattern->token == NO_SYMBOL || strpbrk(closer, "\"'`") ||
           (opener[1] && closer[1] && !string_equal(opener, closer) && !is_name_character(*opener));
}

static void warn(const Delimited *comment, Warning kind, const char *limit, const char *example,
                 Diagnostics *diagnostics) {
    const Pattern *pattern = comment->scanner->rules.items[comment->id].pattern;
    report_warning(diagnostics, kind, pattern->span, "%s can run past %s",
                   describe_pattern(comment->arena, comment->scanner->grammar, pattern), limit);
    report_details(diagnostics,
                   string_printf(comment->arena, "It takes all of %s, as the longest match wins.",
                                 quoted_text(comment->arena, example, (int)strlen(example))));
}

static const char *its_closer(const Delimited *comment) {
    const char *closer = quoted_text(comment->arena, comment->closer, (int)strlen(comment->closer));
    return string_printf(comment->arena, "its closer %s", closer);
}

static bool is_all_signs(const char *text) {
    while (ispunct((unsigned char)*text))
        text++;
    return !*text;
}

// /#(.|\n)*/ takes the rest of the input. That is meant of __END__, but hardly of a sign.
static bool check_endless(const Delimited *comment, const char *text, Diagnostics *diagnostics) {
    const Pattern *pattern = comment->scanner->rules.items[comment->id].pattern;
    if (pattern->token != NO_SYMBOL || !is_all_signs(text) ||
        !matches_joined(comment, text, " a\n1 (b);") || matches_joined(comment, "q", text))
        return false;
    warn(comment, WARNING_PATTERNS, "the end of its line",
         string_printf(comment->arena, "%s a\n1", text), diagnostics);
    report_fix(diagnostics, "to stop at the line end, write /%s.*/",
               text_as_pattern(comment->arena, text, (int)strlen(text)));
    return true;
}

// In /"(\\.|[^"])*"/ a backslash can also stand alone, and the next one then escapes the closer.
static bool check_escapes(const Delimited *string, Diagnostics *diagnostics) {
    const Pattern *pattern = string->scanner->rules.items[string->id].pattern;
    const char *whole = string_printf(string->arena, "%s\\\\%s", string->opener, string->closer);
    const char *more = string_printf(string->arena, " 1 %s", string->closer);
    if (pattern->token == NO_SYMBOL || string->closer[1] || !strstr(pattern->text, "\\\\") ||
        !matches_joined(string, whole, "") || !matches_joined(string, whole, more))
        return false;
    warn(string, WARNING_TOKEN_OVERLAP, its_closer(string),
         string_printf(string->arena, "%s%s", whole, more), diagnostics);
    offer_stop(string, pattern, diagnostics);
    return true;
}

static bool check_text(Delimited comment, const char *text, Diagnostics *diagnostics) {
    const ScanRule *rule = &comment.scanner->rules.items[comment.id];
    const Pattern *pattern = rule->pattern;
    if (check_endless(&comment, text, diagnostics))
        return true;
    if (!find_delimiters(&comment, text) || !is_comment_or_string(&comment, pattern))
        return false;
    // What begins a line and stays within it, as /^=.*=/ does, is meant to reach the line's end.
    if (rule->needs_line_start &&
        !matches_joined(&comment, string_printf(comment.arena, "%s\n\n", comment.opener),
                        comment.closer))
        return false;
    // /\/\*([^*]|\*[^\/])*\*\// stops at */, but not at **/.
    const char *example = find_overrun(&comment, "");
    if (!example && comment.closer[1])
        example = find_overrun(&comment, arena_copy(comment.arena, comment.closer, 1));
    if (!example)
        return check_escapes(&comment, diagnostics);
    warn(&comment, WARNING_PATTERNS, its_closer(&comment), example, diagnostics);
    offer_stop(&comment, pattern, diagnostics);
    return true;
}

static void add_shortest_text(Text *out, const Regex *regex) {
    if (regex->kind == REGEX_BYTE)
        text_add_char(out, (char)regex->bytes.items[0].first);
    int count = regex->kind == REGEX_REPEAT   ? min_int(regex->least, LONGEST_DELIMITERS)
                : regex->kind == REGEX_CHOICE ? 1
                                              : regex->parts.count;
    for (int i = 0; i < count && out->length <= LONGEST_DELIMITERS; i++)
        add_shortest_text(out, regex->parts.items[regex->kind == REGEX_REPEAT ? 0 : i]);
}

// A .* on either side of %until undoes it.
static bool check_until(Delimited comment, const char *opener, Diagnostics *diagnostics) {
    const Pattern *pattern = comment.scanner->rules.items[comment.id].pattern;
    PieceVec pieces = pattern->branches.items[0].closers.items[0];
    if (pieces.count != 1 || pieces.items[0].kind != PIECE_TEXT)
        return false;
    Text closer = {.arena = comment.arena};
    add_shortest_text(&closer, pieces.items[0].regex);
    comment.opener = opener;
    comment.closer = text_string(&closer);
    if (closer.length > LONGEST_DELIMITERS || !*comment.closer || !is_all_signs(opener) ||
        !is_all_signs(comment.closer))
        return false;
    const char *both = string_printf(comment.arena, "%s a %s 1 %s b %s", opener, comment.closer,
                                     opener, comment.closer);
    Match match = first_match(comment.scanner, pattern->mode, both, (ScanContext){0});
    bool opener_takes_all = matches_joined(&comment, both, "");
    if (match.rule != comment.id || !(opener_takes_all || match.end == (int)strlen(both)))
        return false;
    warn(&comment, WARNING_PATTERNS, its_closer(&comment), both, diagnostics);
    offer_stop(&comment, pattern, diagnostics);
    return true;
}

void report_overruns(const Samples *samples, Diagnostics *diagnostics) {
    const Scanner *scanner = samples->scanner;
    const Pattern *patterns = scanner->grammar->patterns.items;
    bool *is_reported = ARENA_ARRAY(samples->arena, bool, scanner->grammar->patterns.count);
    for (int i = 0; i < samples->states.count; i++) {
        DfaStateId state = samples->states.items[i];
        IntVec accepted = scanner->dfa.states.items[state].accepted;
        for (int k = 0; k < accepted.count && samples->lengths[state] <= LONGEST_DELIMITERS; k++) {
            const Pattern *pattern = scanner->rules.items[accepted.items[k]].pattern;
            if (pattern->kind != PATTERN_WRITTEN || is_reported[pattern - patterns] ||
                pattern->may_steer)
                continue;
            Arena scratch = {0};
            Delimited comment = {scanner, &scratch, .id = accepted.items[k]};
            const char *text = sample_text(samples, state);
            is_reported[pattern - patterns] = pattern->closer.text
                                                  ? check_until(comment, text, diagnostics)
                                                  : check_text(comment, text, diagnostics);
            arena_free(&scratch);
        }
    }
}
