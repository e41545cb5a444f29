// That a comment hides the tokens within it is its purpose. So only three things count as
// swallowing: a line end that blanks or a line comment take with them, the blanks with which a
// pattern begins its line, and a token whose every text is also the beginning of what is skipped.
#include "scanner/misreadings.h"

#include <string.h>

typedef struct {
    const Samples *samples;
    const Scanner *scanner;
    Arena *arena;
    Diagnostics *diagnostics;
    ScanRuleId id;
    const Pattern *skip;
} Suspect;

static bool is_needed_token(const Grammar *grammar, const Pattern *pattern) {
    return pattern->kind == PATTERN_LINE_END ||
           (pattern->token != NO_SYMBOL && grammar->symbols[pattern->token].is_useful);
}

static const char *name_of_victim(const Suspect *suspect, const Pattern *victim) {
    const Grammar *grammar = suspect->scanner->grammar;
    SymbolId token = victim->kind == PATTERN_LINE_END ? grammar->lexicon.newline : victim->token;
    return grammar->symbols[token].name;
}

// How much of the text's front it skips.
static int skipped_length(const Suspect *suspect, const char *text) {
    Match match = first_match(suspect->scanner, suspect->skip->mode, text, (ScanContext){0});
    return match.rule == suspect->id ? match.end : 0;
}

static void warn(const Suspect *suspect, const Pattern *victim, const char *text, int length) {
    if (victim->token == NO_SYMBOL && victim->kind != PATTERN_LINE_END)
        report_warning(suspect->diagnostics, WARNING_PATTERNS, suspect->skip->span,
                       "this %%skip can swallow the opener of another");
    else
        report_warning(suspect->diagnostics, WARNING_PATTERNS, suspect->skip->span,
                       "this %%skip can swallow %s, which the rules need",
                       name_of_victim(suspect, victim));
    if (victim->kind == PATTERN_WRITTEN)
        report_note(suspect->diagnostics, victim->span, "this is what loses");
    report_details(suspect->diagnostics,
                   string_printf(suspect->arena, "It skips all of %s, as the longest match wins.",
                                 quoted_text(suspect->arena, text, length)));
}

// A token that takes any character, as the text between tags does, is not there to end lines.
static const Pattern *find_line_end(const Suspect *suspect) {
    const Scanner *scanner = suspect->scanner;
    for (ScanRuleId id = 0; id < scanner->rules.count; id++) {
        const Pattern *pattern = scanner->rules.items[id].pattern;
        if (pattern->mode == suspect->skip->mode && is_needed_token(scanner->grammar, pattern) &&
            rule_matches(scanner, id, "\n") && !rule_matches(scanner, id, " ") &&
            !rule_matches(scanner, id, "a"))
            return pattern;
    }
    return NULL;
}

static void offer_lone_line_end(const Suspect *suspect) {
    report_fix(suspect->diagnostics, "skip each line end by itself, as in /[ \\t]+|\\n/");
}

static bool check_blanks(const Suspect *suspect, const Pattern *line_end) {
    static const char *const texts[] = {" \n", "\t\n", "\n ", "\n\n"};
    for (int i = 0; i < COUNT_OF(texts); i++) {
        // Blanks that only follow a line end continue the line, as in a mail's header.
        if (skipped_length(suspect, texts[i]) != 2 ||
            (texts[i][1] == ' ' && !rule_matches(suspect->scanner, suspect->id, "\n")))
            continue;
        warn(suspect, line_end, texts[i], 2);
        if (line_end->is_contextual)
            offer_lone_line_end(suspect);
        else
            report_fix(suspect->diagnostics,
                       "leave the line end out of the blanks, as in /[ \\t]+/");
        return true;
    }
    return false;
}

// After a skip that takes a line end and the blanks behind it, no ^ holds.
static bool check_line_start(const Suspect *suspect, ScanRuleId id) {
    const ScanRule *victim = &suspect->scanner->rules.items[id];
    const char *own = typical_text(suspect->samples, id);
    if (!own || !victim->needs_line_start || victim->pattern->mode != suspect->skip->mode)
        return false;
    const char *line = string_printf(suspect->arena, "\n%s%s", *own == ' ' ? "" : " ", own);
    int length = skipped_length(suspect, line);
    if (length < 2 || !rule_matches(suspect->scanner, id, line + 1) ||
        (victim->pattern->token == NO_SYMBOL && !line[length]))
        return false;
    Match rest = find_match((ScanText){suspect->scanner, line, (int)strlen(line)},
                            suspect->skip->mode, length, (ScanContext){0});
    if (rest.rule != NO_SCAN_RULE && !line[rest.end] &&
        suspect->scanner->rules.items[rest.rule].pattern->token == victim->pattern->token)
        return false;
    warn(suspect, victim->pattern, line, length);
    offer_lone_line_end(suspect);
    return true;
}

static void offer_line_comment(const Suspect *suspect, const char *opener, int length) {
    report_fix(suspect->diagnostics, "let the comment stop before the line end, as in /%s.*/",
               text_as_pattern(suspect->arena, opener, length));
}

static bool check_line_comments(const Suspect *suspect, const Pattern *line_end) {
    const Samples *samples = suspect->samples;
    for (int i = 0; i < samples->states.count; i++) {
        DfaStateId state = samples->states.items[i];
        if (samples->lengths[state] > LONGEST_DELIMITERS ||
            !state_accepts(suspect->scanner, state, suspect->id))
            continue;
        const char *opener = sample_text(samples, state);
        int length = (int)strcspn(opener, "\n");
        const char *text = string_printf(suspect->arena, "%.*s a\nb", length, opener);
        int comment_length = (int)strlen(text) - 1;
        if (skipped_length(suspect, text) != comment_length)
            continue;
        warn(suspect, line_end, text, comment_length);
        offer_line_comment(suspect, opener, length);
        return true;
    }
    return false;
}

// By rule: whether it matches a text that the suspect does not.
static const bool *find_escapes(const Suspect *suspect) {
    const Scanner *scanner = suspect->scanner;
    bool *escapes = ARENA_ARRAY(suspect->arena, bool, scanner->rules.count);
    for (int i = 0; i < suspect->samples->states.count; i++) {
        DfaStateId state = suspect->samples->states.items[i];
        IntVec accepted = scanner->dfa.states.items[state].accepted;
        for (int k = 0; k < accepted.count; k++)
            escapes[accepted.items[k]] |= !state_accepts(scanner, state, suspect->id);
    }
    return escapes;
}

// What the victim's pattern has after the opener of a line comment, or NULL.
static const char *pattern_after(const Suspect *suspect, const Pattern *victim, const char *text,
                                 const char *opener) {
    const char *rest = victim->text;
    if (victim->kind == PATTERN_WRITTEN)
        return string_skip(&rest, opener) && *rest && !strchr("*+?{", *rest) ? rest : NULL;
    rest = text_as_pattern(suspect->arena, text, (int)strlen(text));
    return string_skip(&rest, opener) && *rest ? rest : NULL;
}

static void offer_exception(const Suspect *suspect, const Pattern *victim, const char *text) {
    const char *written = suspect->skip->text, *rest = NULL, *opener = NULL;
    size_t tail = string_ends_with(written, ".*")        ? strlen(".*")
                  : string_ends_with(written, "[^\\n]*") ? strlen("[^\\n]*")
                                                         : 0;
    if (tail > 0) {
        opener = arena_copy(suspect->arena, written, strlen(written) - tail);
        rest = pattern_after(suspect, victim, text, opener);
    }
    if (rest)
        report_fix(suspect->diagnostics, "make an exception of it: /%s(?!%s)/ %%until /(?!.)/",
                   opener, rest);
    else
        report_fix(suspect->diagnostics, "change the %%skip so that it does not match %s",
                   quoted_text(suspect->arena, text, (int)strlen(text)));
}

static bool check_victim(const Suspect *suspect, ScanRuleId id) {
    const Pattern *victim = suspect->scanner->rules.items[id].pattern;
    bool opens = victim->closer.text || victim->change == MODE_PUSH;
    const char *own = typical_text(suspect->samples, id);
    if (!own || victim == suspect->skip ||
        !(is_needed_token(suspect->scanner->grammar, victim) || opens))
        return false;
    const char *const endings[] = {" a", " ", own};
    for (int i = 0; i < COUNT_OF(endings); i++) {
        const char *text = string_printf(suspect->arena, "%s%s", own, endings[i]);
        int length = skipped_length(suspect, text);
        if (length <= (int)strlen(own))
            continue;
        warn(suspect, victim, text, length);
        offer_exception(suspect, victim, own);
        return true;
    }
    return false;
}

static bool check_skip(const Suspect *suspect) {
    const Pattern *line_end = find_line_end(suspect);
    if (line_end && (check_blanks(suspect, line_end) || check_line_comments(suspect, line_end)))
        return true;
    const bool *escapes = find_escapes(suspect);
    for (ScanRuleId id = 0; id < suspect->scanner->rules.count; id++)
        if (check_line_start(suspect, id) || (!escapes[id] && check_victim(suspect, id)))
            return true;
    return false;
}

// A guard, a change of mode or an action that steers shows that the author has thought of it.
void report_swallowed_tokens(const Samples *samples, Diagnostics *diagnostics) {
    const Scanner *scanner = samples->scanner;
    const Pattern *reported = NULL;
    for (ScanRuleId id = 0; id < scanner->rules.count; id++) {
        const Pattern *skip = scanner->rules.items[id].pattern;
        if (skip->token != NO_SYMBOL || skip->kind != PATTERN_WRITTEN || skip == reported ||
            is_guarded(&scanner->rules.items[id]) || skip->may_steer || skip->may_return ||
            skip->change != MODE_STAYS)
            continue;
        if (check_skip(&(Suspect){samples, scanner, samples->arena, diagnostics, id, skip}))
            reported = skip;
    }
}
