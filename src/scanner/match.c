#include "scanner/match.h"

#include "base/c_name.h"

#include <assert.h>
#include <string.h>

enum { NO_MATCH = -1 };

static const DfaState *state_at(ScanText text, DfaStateId state) {
    return &text.scanner->dfa.states.items[state];
}

static bool is_line_start(ScanText text, int at) {
    return at == 0 || text.bytes[at - 1] == '\n';
}

// The end of the longest match from a piece's start state that goes no further than `limit`.
static int longest_match(ScanText text, DfaStateId state, int at, int limit) {
    int end = NO_MATCH;
    for (;; at++) {
        if (state_at(text, state)->accepted.count > 0)
            end = at;
        if (at == limit || state == DEAD_STATE)
            return end;
        state = dfa_step(&text.scanner->dfa, state, text.bytes[at]);
    }
}

// A row of pieces, matched with backtracking. Each takes as much as lets the rest match.
typedef struct {
    ScanText text;
    ScanPieceVec pieces;
    int required_end; // or NO_MATCH for any
    int *cuts;        // of the opener: where each piece begins. They are set while it is matched.
} PieceMatcher;

// The end of a piece at `at` that goes no further than `limit`.
static int match_piece(const PieceMatcher *row, ScanPiece piece, int at, int limit) {
    ScanText text = row->text;
    if (piece.kind == PIECE_TEXT)
        return longest_match(text, piece.start, at, limit);
    if (piece.kind == PIECE_LINE_START)
        return is_line_start(text, at) ? at : NO_MATCH;
    if (piece.kind != PIECE_COPY) {
        bool is_ahead = longest_match(text, piece.start, at, text.length) != NO_MATCH;
        return is_ahead == (piece.kind == PIECE_AHEAD) ? at : NO_MATCH;
    }
    assert(row->cuts); // only a closer has copies
    int size = row->cuts[piece.end] - row->cuts[piece.first];
    bool is_same = size <= limit - at &&
                   memcmp(text.bytes + at, text.bytes + row->cuts[piece.first], (size_t)size) == 0;
    return is_same ? at + size : NO_MATCH;
}

static int match_row(const PieceMatcher *row, int index, int at) {
    bool is_opener = row->required_end != NO_MATCH;
    if (is_opener)
        row->cuts[index] = at;
    if (index == row->pieces.count)
        return !is_opener || at == row->required_end ? at : NO_MATCH;
    for (int limit = is_opener ? row->required_end : row->text.length; limit >= at;) {
        int end = match_piece(row, row->pieces.items[index], at, limit);
        int row_end = end == NO_MATCH ? NO_MATCH : match_row(row, index + 1, end);
        if (row_end != NO_MATCH)
            return row_end;
        limit = end - 1;
    }
    return NO_MATCH;
}

int find_closer(ScanText text, const ScanRule *rule, Span opener) {
    int cuts[PIECE_LIMIT + 1] = {0};
    match_row(&(PieceMatcher){text, rule->opener, opener.end, cuts}, 0, opener.begin);
    for (int at = opener.end; at <= text.length; at++) {
        int end = NO_MATCH;
        for (int i = 0; i < rule->closers.count; i++)
            end = max_int(
                end,
                match_row(&(PieceMatcher){text, rule->closers.items[i], NO_MATCH, cuts}, 0, at));
        if (end != NO_MATCH)
            return end;
    }
    return UNCLOSED;
}

typedef struct {
    ScanText text;
    int begin;
    ScanContext context;
} MatchAttempt;

static bool may_begin(const MatchAttempt *attempt, const ScanRule *rule) {
    ScanContext context = attempt->context;
    return (!rule->needs_line_start || is_line_start(attempt->text, attempt->begin)) &&
           (!rule->pattern->is_contextual || !context.fits ||
            context.fits(context.parser, rule->pattern->token));
}

// Whether `_` and what is not ASCII belong to a word is for the patterns to say.
static bool continues_word(ScanText text, DfaStateId state, int at) {
    if (at == text.length)
        return false;
    char next = text.bytes[at];
    if (next == '_' || (unsigned char)next > LAST_ASCII)
        return dfa_step(&text.scanner->dfa, state, next) != DEAD_STATE;
    return is_name_character(next);
}

static ScanRuleId winner_in(const MatchAttempt *attempt, DfaStateId state, int end) {
    ScanText text = attempt->text;
    IntVec accepted = state_at(text, state)->accepted;
    for (int i = 0; i < accepted.count; i++) {
        const ScanRule *rule = &text.scanner->rules.items[accepted.items[i]];
        PieceMatcher lookaheads = {text, rule->lookaheads, NO_MATCH, NULL};
        if (may_begin(attempt, rule) && match_row(&lookaheads, 0, end) != NO_MATCH &&
            !(rule->needs_word_end && continues_word(text, state, end)))
            return accepted.items[i];
    }
    return NO_SCAN_RULE;
}

static bool has_any_that_may_begin(const MatchAttempt *attempt, IntVec rules) {
    for (int i = rules.count - 1; i >= 0; i--)
        if (may_begin(attempt, &attempt->text.scanner->rules.items[rules.items[i]]))
            return true;
    return false;
}

static Match best_match(const MatchAttempt *attempt, ModeId mode) {
    ScanText text = attempt->text;
    Match best = {NO_SCAN_RULE, attempt->begin};
    DfaStateId state = text.scanner->dfa.starts.items[mode];
    for (int at = attempt->begin; at < text.length;) {
        state = dfa_step(&text.scanner->dfa, state, text.bytes[at++]);
        ScanRuleId winner = winner_in(attempt, state, at);
        if (winner != NO_SCAN_RULE)
            best = (Match){winner, at};
        if (!has_any_that_may_begin(attempt, state_at(text, state)->pending))
            break;
        if (best.rule == NO_SCAN_RULE)
            best.end = at;
    }
    return best;
}

Match find_match(ScanText text, ModeId mode, int begin, ScanContext context) {
    Match match = best_match(&(MatchAttempt){text, begin, context}, mode);
    return match.rule != NO_SCAN_RULE ? match
                                      : best_match(&(MatchAttempt){text, .begin = begin}, mode);
}
