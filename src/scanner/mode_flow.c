// Follows the modes through the rules, to find a token that the scanner cannot give where a rule
// has it. Each nonterminal gets the modes of all its uses together, so a warning is always true.
#include "scanner/misreadings.h"

#include <stdint.h>

typedef uint64_t ModeSet;

enum { MOST_MODES = 64 };

typedef struct {
    Arena *arena;
    const Grammar *grammar;
    ModeSet pushers[MOST_MODES];    // by mode: those that a %pop in it may go back to
    ModeSet skipped_to[MOST_MODES]; // by mode: those that one %skip in it may lead to
    IntVec *patterns;               // by token
    ModeSet *before, *after;        // by nonterminal
    bool has_changed;
} Flow;

static ModeSet only(ModeId mode) {
    return (ModeSet)1 << mode;
}

// A %pop stays in its mode where it closes a bracket, or finds nothing to pop.
static ModeSet modes_after(const Flow *flow, const Pattern *pattern) {
    if (pattern->change == MODE_PUSH)
        return only(pattern->pushed_mode);
    return only(pattern->mode) | (pattern->change == MODE_POP ? flow->pushers[pattern->mode] : 0);
}

// The modes that are entered and left between two tokens, as those of comments are.
static ModeSet find_comment_modes(PatternVec patterns) {
    ModeSet others = only(MAIN_MODE), earlier = 0;
    while (others != earlier) {
        earlier = others;
        for (int i = 0; i < patterns.count; i++) {
            const Pattern *pattern = &patterns.items[i];
            ModeSet pushed = pattern->change == MODE_PUSH ? only(pattern->pushed_mode) : 0;
            if (pattern->token != NO_SYMBOL || (pushed & others))
                others |= only(pattern->mode) | pushed;
        }
    }
    return ~others;
}

static void study_patterns(Flow *flow) {
    PatternVec patterns = flow->grammar->patterns;
    ModeSet comments = find_comment_modes(patterns);
    for (int i = 0; i < patterns.count; i++)
        if (patterns.items[i].change == MODE_PUSH)
            flow->pushers[patterns.items[i].pushed_mode] |= only(patterns.items[i].mode);
    for (int i = 0; i < patterns.count; i++) {
        const Pattern *pattern = &patterns.items[i];
        if (pattern->token != NO_SYMBOL)
            VEC_PUSH(flow->arena, &flow->patterns[pattern->token], i);
        else
            flow->skipped_to[pattern->mode] |= modes_after(flow, pattern) & ~comments;
    }
}

static ModeSet after_skips(const Flow *flow, ModeSet modes) {
    for (ModeSet earlier = 0; modes != earlier;) {
        earlier = modes;
        for (ModeId mode = 0; mode < flow->grammar->lexicon.modes.count; mode++)
            modes |= modes & only(mode) ? flow->skipped_to[mode] : 0;
    }
    return modes;
}

static void widen(Flow *flow, ModeSet *modes, ModeSet more) {
    flow->has_changed |= (more & ~*modes) != 0;
    *modes |= more;
}

// Empty if the symbol cannot be read in any of `modes`.
static ModeSet pass_symbol(Flow *flow, SymbolId symbol, ModeSet modes) {
    if (!is_token(flow->grammar, symbol)) {
        widen(flow, &flow->before[symbol], modes);
        return flow->after[symbol];
    }
    IntVec patterns = flow->patterns[symbol];
    if (patterns.count == 0)
        return symbol == SYMBOL_ERROR ? ~(ModeSet)0 : modes;
    ModeSet next = 0;
    for (int i = 0; i < patterns.count; i++) {
        const Pattern *pattern = &flow->grammar->patterns.items[patterns.items[i]];
        next |= modes & only(pattern->mode) ? modes_after(flow, pattern) : 0;
    }
    return after_skips(flow, next);
}

// Returns the position of a token that cannot be read, with `modes` as they are there; or NO_INDEX.
static int pass_rule(Flow *flow, const Rule *rule, ModeSet *modes) {
    *modes = rule->is_useful ? flow->before[rule->head] : 0;
    for (int i = 0; i < rule->length && *modes; i++) {
        ModeSet next = pass_symbol(flow, rule->body[i], *modes);
        if (!next && is_token(flow->grammar, rule->body[i]))
            return i;
        *modes = next;
    }
    widen(flow, &flow->after[rule->head], *modes);
    return NO_INDEX;
}

static void warn(const Flow *flow, SymbolId token, Span span, ModeSet modes,
                 Diagnostics *diagnostics) {
    const Grammar *grammar = flow->grammar;
    ModeId mode = grammar->lexicon.modes.count - 1;
    while (!(modes & only(mode)))
        mode--;
    const char *name = grammar->symbols[token].name;
    const char *mode_name = grammar->lexicon.modes.items[mode].name;
    report_warning(diagnostics, WARNING_PATTERNS, span,
                   "the scanner is in the mode %s here, which has no %s", mode_name, name);
    if (mode == MAIN_MODE)
        report_fix(diagnostics, "declare it outside the modes too: %%token %s", name);
    else
        report_fix(diagnostics, "declare it there too: %%mode %s { %%token %s }", mode_name, name);
}

static bool has_steering_action(PatternVec patterns) {
    for (int i = 0; i < patterns.count; i++)
        if (patterns.items[i].may_steer)
            return true;
    return false;
}

void report_tokens_out_of_mode(Arena *arena, const Grammar *grammar, Diagnostics *diagnostics) {
    int mode_count = grammar->lexicon.modes.count;
    if (mode_count == 1 || mode_count > MOST_MODES || has_steering_action(grammar->patterns))
        return;
    Flow flow = {arena, grammar, .patterns = ARENA_ARRAY(arena, IntVec, grammar->token_count),
                 .before = ARENA_ARRAY(arena, ModeSet, grammar->symbol_count),
                 .after = ARENA_ARRAY(arena, ModeSet, grammar->symbol_count)};
    ModeSet modes;
    study_patterns(&flow);
    widen(&flow, &flow.before[grammar->start], after_skips(&flow, only(MAIN_MODE)));
    while (flow.has_changed) {
        flow.has_changed = false;
        for (RuleId id = 1; id < grammar->rule_count; id++)
            pass_rule(&flow, &grammar->rules[id], &modes);
    }
    bool *is_reported = ARENA_ARRAY(arena, bool, grammar->token_count);
    for (RuleId id = 1; id < grammar->rule_count; id++) {
        const Rule *rule = &grammar->rules[id];
        int at = pass_rule(&flow, rule, &modes);
        if (at == NO_INDEX || is_reported[rule->body[at]])
            continue;
        is_reported[rule->body[at]] = true;
        warn(&flow, rule->body[at], rule->body_spans[at], modes, diagnostics);
    }
}
