#include "scanner/automaton.h"

#include "base/intern.h"

typedef int PositionId;

enum { NO_POSITION = -1 };

// The positions that all states together may hold, which bounds time and memory.
enum { HELD_POSITION_LIMIT = 20 * SCANNER_POSITION_LIMIT };

// A state of Thompson's automaton. It reads a byte, or forks, or has matched its rule.
typedef struct {
    const RangeVec *bytes; // NULL unless it reads
    PositionId next, fork; // NO_POSITION where there is none
    ScanRuleId rule;
} Position;

// A state of the scanner is a rising set of positions that read or have matched.
typedef struct {
    Arena *arena;
    VEC(Position) positions;
    ScanRuleId rule; // whose positions are being added
    Interner states;
    long held_positions;
    int *visited_in, search; // by position: the last search that reached it
    IntVec pending, reached;
} Automaton;

static PositionId add_position(Automaton *automaton, const RangeVec *bytes, PositionId next,
                               PositionId fork) {
    VEC_PUSH(automaton->arena, &automaton->positions,
             (Position){bytes, next, fork, automaton->rule});
    return automaton->positions.count - 1;
}

static bool has_too_many_positions(const Automaton *automaton) {
    return automaton->positions.count > SCANNER_POSITION_LIMIT;
}

static PositionId add_regex(Automaton *automaton, const Regex *regex, PositionId next);

static PositionId add_repeat(Automaton *automaton, const Regex *repeat, PositionId next) {
    const Regex *body = repeat->parts.items[0];
    PositionId entry = add_position(automaton, NULL, next, NO_POSITION);
    int copies = repeat->least;
    if (repeat->most == UNBOUNDED) {
        PositionId again = add_regex(automaton, body, entry);
        automaton->positions.items[entry].fork = again;
        if (copies-- > 0)
            entry = again;
    }
    for (int i = repeat->least; i < repeat->most; i++)
        entry = add_position(automaton, NULL, next, add_regex(automaton, body, entry));
    while (copies-- > 0)
        entry = add_regex(automaton, body, entry);
    return entry;
}

// Returns the position from which a match of `regex` leads to `next`.
static PositionId add_regex(Automaton *automaton, const Regex *regex, PositionId next) {
    if (has_too_many_positions(automaton))
        return next;
    if (regex->kind == REGEX_BYTE)
        return add_position(automaton, &regex->bytes, next, NO_POSITION);
    if (regex->kind == REGEX_REPEAT)
        return add_repeat(automaton, regex, next);
    if (regex->parts.count == 0) // counts too, so that the limit bounds the work
        return add_position(automaton, NULL, next, NO_POSITION);
    PositionId entry = regex->kind == REGEX_SEQUENCE ? next : NO_POSITION;
    for (int i = regex->parts.count - 1; i >= 0; i--) {
        if (regex->kind == REGEX_SEQUENCE) {
            entry = add_regex(automaton, regex->parts.items[i], entry);
        } else {
            PositionId part = add_regex(automaton, regex->parts.items[i], next);
            entry = entry == NO_POSITION ? part : add_position(automaton, NULL, part, entry);
        }
    }
    return entry;
}

// Follows the forks from the pending positions, and adds the state that they make up.
static void add_pending_state(Automaton *automaton) {
    IntVec *pending = &automaton->pending, *reached = &automaton->reached;
    automaton->search++;
    reached->count = 0;
    while (pending->count > 0) {
        PositionId id = VEC_POP(pending);
        if (id == NO_POSITION || automaton->visited_in[id] == automaton->search)
            continue;
        automaton->visited_in[id] = automaton->search;
        Position position = automaton->positions.items[id];
        if (position.bytes || position.next == NO_POSITION) {
            VEC_PUSH(automaton->arena, reached, id);
        } else {
            VEC_PUSH(automaton->arena, pending, position.next);
            VEC_PUSH(automaton->arena, pending, position.fork);
        }
    }
    if (reached->count == 0)
        return;
    ints_sort(reached->items, reached->count);
    int known = automaton->states.keys.count;
    if (intern(&automaton->states, reached->items, sizeof(int) * (size_t)reached->count) == known)
        automaton->held_positions += reached->count;
}

typedef struct {
    const PositionId *members;
    int count;
} PositionSet;

static PositionSet state_at(const Automaton *automaton, int state) {
    InternKey key = automaton->states.keys.items[state];
    return (PositionSet){key.bytes, (int)(key.size / sizeof(PositionId))};
}

// Moves the state's positions over `byte`. Returns the next byte that may move them differently.
static int add_successor(Automaton *automaton, PositionSet state, int byte) {
    int change = LAST_BYTE + 1;
    for (int i = 0; i < state.count; i++) {
        const Position *position = &automaton->positions.items[state.members[i]];
        for (int k = 0; position->bytes && k < position->bytes->count; k++) {
            Range range = position->bytes->items[k];
            if (range.last < byte)
                continue;
            if (range.first <= byte)
                VEC_PUSH(automaton->arena, &automaton->pending, position->next);
            change = min_int(change, range.first <= byte ? range.last + 1 : range.first);
            break;
        }
    }
    add_pending_state(automaton);
    return change;
}

// Positions rise with their rules, so the first that has matched is the winner's.
static void judge_state(const Automaton *automaton, PositionSet state, ScanRuleId *winners) {
    ScanRuleId winner = NO_SCAN_RULE;
    for (int i = 0; i < state.count; i++) {
        const Position *position = &automaton->positions.items[state.members[i]];
        if (position->bytes)
            continue;
        if (winner == NO_SCAN_RULE)
            winner = position->rule;
        if (winners[position->rule] != position->rule)
            winners[position->rule] = winner;
    }
}

static ScanRuleId rule_with_most_positions(const Automaton *automaton, PositionSet state) {
    int *counts = ARENA_ARRAY(automaton->arena, int, automaton->rule);
    ScanRuleId most = 0;
    for (int i = 0; i < state.count; i++) {
        ScanRuleId rule = automaton->positions.items[state.members[i]].rule;
        if (++counts[rule] > counts[most])
            most = rule;
    }
    return most;
}

static ScanRuleId explore(Automaton *automaton, ScanRuleVec rules, ScanRuleId *winners) {
    for (; automaton->rule < rules.count; automaton->rule++) {
        PositionId matched = add_position(automaton, NULL, NO_POSITION, NO_POSITION);
        PositionId entry = add_regex(automaton, rules.items[automaton->rule].regex, matched);
        if (has_too_many_positions(automaton))
            return automaton->rule;
        VEC_PUSH(automaton->arena, &automaton->pending, entry);
    }
    automaton->visited_in = ARENA_ARRAY(automaton->arena, int, automaton->positions.count);
    add_pending_state(automaton);
    for (int number = 0; number < automaton->states.keys.count; number++) {
        PositionSet state = state_at(automaton, number);
        if (automaton->states.keys.count > SCANNER_STATE_LIMIT ||
            automaton->held_positions > HELD_POSITION_LIMIT)
            return rule_with_most_positions(automaton, state);
        judge_state(automaton, state, winners);
        for (int byte = 0; byte <= LAST_BYTE;)
            byte = add_successor(automaton, state, byte);
    }
    return NO_SCAN_RULE;
}

Contest hold_contest(Arena *arena, ScanRuleVec rules) {
    ScanRuleId *winners = ints_filled(arena, rules.count, NO_SCAN_RULE);
    Arena scratch = {0};
    Automaton automaton = {.arena = &scratch, .states = {.arena = &scratch}};
    ScanRuleId too_large = explore(&automaton, rules, winners);
    arena_free(&scratch);
    return (Contest){too_large, winners};
}
