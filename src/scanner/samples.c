#include "scanner/samples.h"

#include "base/escape.h"

#include <string.h>

enum { UNREACHED = -1 };

static const char plainest_bytes[] = "abcdefghijklmnopqrstuvwxyz1234567890"
                                     "ABCDEFGHIJKLMNOPQRSTUVWXYZ !#$%&()*+,-./:;<=>?@[]^_{|}~"
                                     "\"'`\\\n\t";

static void reach(Samples *samples, DfaStateId from, const DfaStateId *targets, char byte) {
    DfaStateId target = targets[(unsigned char)byte];
    if (target == DEAD_STATE || samples->lengths[target] != UNREACHED)
        return;
    samples->parents[target] = from;
    samples->lengths[target] = samples->lengths[from] + 1;
    samples->last_bytes[target] = byte;
    VEC_PUSH(samples->arena, &samples->states, target);
}

static void reach_successors(Samples *samples, DfaStateId id) {
    const DfaTransition *transition = samples->scanner->dfa.states.items[id].transitions.items;
    DfaStateId targets[LAST_BYTE + 1];
    for (int byte = 0; byte <= LAST_BYTE; byte++) {
        transition += transition->last_byte < byte;
        targets[byte] = transition->target;
    }
    for (const char *byte = plainest_bytes; *byte; byte++)
        reach(samples, id, targets, *byte);
    for (int byte = 1; byte <= LAST_BYTE; byte++)
        reach(samples, id, targets, (char)byte);
}

static void note_winners(Samples *samples, DfaStateId id) {
    IntVec accepted = samples->scanner->dfa.states.items[id].accepted;
    for (int i = 0; i < accepted.count; i++) {
        if (samples->typical[accepted.items[i]] == DEAD_STATE)
            samples->typical[accepted.items[i]] = id;
        if (!is_guarded(&samples->scanner->rules.items[accepted.items[i]]))
            return;
    }
}

Samples find_samples(Arena *arena, const Scanner *scanner) {
    int count = scanner->dfa.states.count;
    Samples samples = {arena,
                       scanner,
                       .parents = ARENA_ARRAY(arena, int, count),
                       .lengths = ints_filled(arena, count, UNREACHED),
                       .last_bytes = ARENA_ARRAY(arena, char, count),
                       .typical = ints_filled(arena, scanner->rules.count, DEAD_STATE)};
    for (ModeId mode = 0; mode < scanner->grammar->lexicon.modes.count; mode++) {
        samples.lengths[scanner->dfa.starts.items[mode]] = 0;
        VEC_PUSH(arena, &samples.states, scanner->dfa.starts.items[mode]);
    }
    for (int i = 0; i < samples.states.count; i++) {
        note_winners(&samples, samples.states.items[i]);
        reach_successors(&samples, samples.states.items[i]);
    }
    return samples;
}

const char *sample_text(const Samples *samples, DfaStateId state) {
    char *text = ARENA_ARRAY(samples->arena, char, samples->lengths[state] + 1);
    for (; samples->lengths[state] > 0; state = samples->parents[state])
        text[samples->lengths[state] - 1] = samples->last_bytes[state];
    return text;
}

const char *typical_text(const Samples *samples, ScanRuleId rule) {
    DfaStateId state = samples->typical[rule];
    return state == DEAD_STATE ? NULL : sample_text(samples, state);
}

DfaStateId state_after(const Scanner *scanner, DfaStateId state, const char *text) {
    for (; *text; text++)
        state = dfa_step(&scanner->dfa, state, *text);
    return state;
}

bool state_accepts(const Scanner *scanner, DfaStateId state, ScanRuleId rule) {
    IntVec accepted = scanner->dfa.states.items[state].accepted;
    int place = ints_lower_bound(accepted.items, accepted.count, rule);
    return place < accepted.count && accepted.items[place] == rule;
}

bool rule_matches(const Scanner *scanner, ScanRuleId rule, const char *text) {
    DfaStateId start = scanner->dfa.starts.items[scanner->rules.items[rule].pattern->mode];
    return state_accepts(scanner, state_after(scanner, start, text), rule);
}

Match first_match(const Scanner *scanner, ModeId mode, const char *text, ScanContext context) {
    ScanText scanned = {scanner, text, (int)strlen(text)};
    Match match = find_match(scanned, mode, 0, context);
    if (match.rule != NO_SCAN_RULE && scanner->rules.items[match.rule].closers.count > 0)
        match.end = find_closer(scanned, &scanner->rules.items[match.rule], (Span){0, match.end});
    return match;
}

const char *quoted_text(Arena *arena, const char *text, int length) {
    Text quoted = {.arena = arena};
    text_add_quoted(&quoted, text, (size_t)length);
    return text_string(&quoted);
}

const char *text_as_pattern(Arena *arena, const char *text, int length) {
    Text pattern = {.arena = arena};
    for (int i = 0; i < length; i++) {
        if (text[i] == '\n')
            text_add(&pattern, "\\n");
        else if ((unsigned char)text[i] < ' ')
            text_printf(&pattern, "\\x%02x", (unsigned)text[i]);
        else
            text_printf(&pattern, "%s%c", strchr("\\/.*+?()[]{}|^$", text[i]) ? "\\" : "", text[i]);
    }
    return text_string(&pattern);
}
