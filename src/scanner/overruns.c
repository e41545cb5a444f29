// A short match is an opener and a closer if any text may stand between its two parts. The pattern
// overruns if it takes two such comments, and the code between them, as one.
#include "scanner/misreadings.h"

#include "base/c_name.h"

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

static bool check_text(Delimited comment, const char *text, Diagnostics *diagnostics) {
    const Pattern *pattern = comment.scanner->rules.items[comment.id].pattern;
    if (!find_delimiters(&comment, text) || !is_comment_or_string(&comment, pattern))
        return false;
    // /\/\*([^*]|\*[^\/])*\*\// stops at */, but not at **/.
    const char *example = find_overrun(&comment, "");
    if (!example && comment.closer[1])
        example = find_overrun(&comment, arena_copy(comment.arena, comment.closer, 1));
    if (!example)
        return false;
    report_warning(diagnostics, WARNING_PATTERNS, pattern->span, "%s can run past its closer %s",
                   describe_pattern(comment.arena, comment.scanner->grammar, pattern),
                   quoted_text(comment.arena, comment.closer, (int)strlen(comment.closer)));
    report_details(diagnostics,
                   string_printf(comment.arena, "It takes all of %s, as the longest match wins.",
                                 quoted_text(comment.arena, example, (int)strlen(example))));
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
            const ScanRule *rule = &scanner->rules.items[accepted.items[k]];
            const Pattern *pattern = rule->pattern;
            if (pattern->kind != PATTERN_WRITTEN || is_reported[pattern - patterns] ||
                pattern->closer.text || pattern->may_steer || rule->needs_line_start)
                continue;
            Arena scratch = {0};
            is_reported[pattern - patterns] =
                check_text((Delimited){scanner, &scratch, .id = accepted.items[k]},
                           sample_text(samples, state), diagnostics);
            arena_free(&scratch);
        }
    }
}
