#include "scanner/rivals.h"

#include "base/c_name.h"

enum { NO_PATTERN = -1, SEVERAL_PATTERNS = -2, UNVISITED = -3 };

static int pattern_number(const Scanner *scanner, ScanRuleId rule) {
    return (int)(scanner->rules.items[rule].pattern - scanner->grammar->patterns.items);
}

static bool is_in_a_mode(const Scanner *scanner, const DfaState *state) {
    return state->accepted.count == 0 || state->accepted.items[0] < scanner->rules.count;
}

static int either(int one, int other) {
    if (one == UNVISITED || one == NO_PATTERN)
        return other;
    return other == NO_PATTERN || other == one ? one : SEVERAL_PATTERNS;
}

// By state: which pattern matches a text that leads there, or the front of one.
static const int *find_matched_patterns(Arena *arena, const Scanner *scanner) {
    const Dfa *dfa = &scanner->dfa;
    int *matched = ints_filled(arena, dfa->states.count, UNVISITED);
    IntVec changed = {0};
    for (ModeId mode = 0; mode < scanner->grammar->lexicon.modes.count; mode++) {
        matched[dfa->starts.items[mode]] = NO_PATTERN;
        VEC_PUSH(arena, &changed, dfa->starts.items[mode]);
    }
    while (changed.count > 0) {
        DfaStateId id = VEC_POP(&changed);
        const DfaState *state = &dfa->states.items[id];
        for (int i = 0; i < state->accepted.count; i++)
            matched[id] = either(matched[id], pattern_number(scanner, state->accepted.items[i]));
        for (int i = 0; i < state->transitions.count; i++) {
            DfaStateId target = state->transitions.items[i].target;
            int joined = either(matched[target], matched[id]);
            if (joined != matched[target])
                VEC_PUSH(arena, &changed, target);
            matched[target] = joined;
        }
    }
    return matched;
}

static bool is_word(const Grammar *grammar, const Pattern *pattern) {
    if (pattern->kind != PATTERN_LITERAL)
        return false;
    const Symbol *token = &grammar->symbols[pattern->token];
    char last = token->literal[token->literal_length - 1];
    return is_name_character(last) && last != '_';
}

static bool has_contextual(const Scanner *scanner, IntVec rules) {
    for (int i = 0; i < rules.count; i++)
        if (scanner->rules.items[rules.items[i]].pattern->is_contextual)
            return true;
    return false;
}

void mark_rivals(Arena *arena, Scanner *scanner) {
    const int *matched = find_matched_patterns(arena, scanner);
    for (DfaStateId id = 0; id < scanner->dfa.states.count; id++) {
        const DfaState *state = &scanner->dfa.states.items[id];
        for (int i = 0; i < state->stopped.count; i++)
            scanner->rules.items[state->stopped.items[i]].can_be_stopped = true;
        for (int i = 0; i < state->accepted.count && is_in_a_mode(scanner, state); i++) {
            ScanRule *rule = &scanner->rules.items[state->accepted.items[i]];
            bool is_contextual = rule->pattern->is_contextual;
            rule->has_rival |= is_contextual && matched[id] == SEVERAL_PATTERNS;
            rule->needs_word_end |= is_word(scanner->grammar, rule->pattern) &&
                                    (is_contextual || has_contextual(scanner, state->pending));
        }
    }
}

// A guard on the end of a word or on context is no chance for another rule of the same token.
static bool may_give_way(const ScanRule *rule, const ScanRule *later) {
    return rule->pattern->token == later->pattern->token
               ? rule->needs_line_start || rule->lookaheads.count > 0
               : is_guarded(rule);
}

// By pattern: itself if it wins on some text, or else one that beats it.
static const int *find_winners(Arena *arena, const Scanner *scanner) {
    int *winners = ints_filled(arena, scanner->grammar->patterns.count, NO_PATTERN);
    const ScanRule *rules = scanner->rules.items;
    for (DfaStateId id = 0; id < scanner->dfa.states.count; id++) {
        const DfaState *state = &scanner->dfa.states.items[id];
        const ScanRuleId *accepted = state->accepted.items;
        for (int i = 0; i < state->stopped.count; i++) {
            int pattern = pattern_number(scanner, state->stopped.items[i]);
            if (winners[pattern] != pattern)
                winners[pattern] = pattern_number(scanner, accepted[0]);
        }
        for (int i = 0; i < state->accepted.count && is_in_a_mode(scanner, state); i++) {
            int best = 0, pattern = pattern_number(scanner, accepted[i]);
            while (best < i && may_give_way(&rules[accepted[best]], &rules[accepted[i]]))
                best++;
            if (winners[pattern] != pattern)
                winners[pattern] = pattern_number(scanner, accepted[best]);
        }
    }
    return winners;
}

void report_shadowed_patterns(Arena *arena, const Scanner *scanner, Diagnostics *diagnostics) {
    const Grammar *grammar = scanner->grammar;
    const int *winners = find_winners(arena, scanner);
    for (int i = 0; i < grammar->patterns.count; i++) {
        const Pattern *loser = &grammar->patterns.items[i];
        if (winners[i] == i || winners[i] == NO_PATTERN || loser->kind == PATTERN_BLANK)
            continue;
        const Pattern *winner = &grammar->patterns.items[winners[i]];
        report_error(diagnostics, loser->span, "%s can never win: all that it matches is taken",
                     describe_pattern(arena, grammar, loser));
        report_note(diagnostics, winner->span, "%s matches the same text and comes first",
                    describe_pattern(arena, grammar, winner));
        if (winner->kind == PATTERN_WRITTEN)
            report_fix(diagnostics, "declare the narrower pattern before the wider one");
        else if (winner->kind == PATTERN_LINE_END)
            report_fix(diagnostics, "remove it, and let the rules use %s",
                       grammar->symbols[grammar->lexicon.newline].name);
    }
}
