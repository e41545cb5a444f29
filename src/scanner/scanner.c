#include "scanner/scanner.h"

#include "scanner/rivals.h"

#include <assert.h>
#include <ctype.h>
#include <string.h>

typedef struct {
    Arena *arena;
    Scanner *scanner;
    DfaRegexVec regexes;
    VEC(const Pattern *) owners; // by regex
    int start_count;
} ScannerBuilder;

const char *describe_pattern(Arena *arena, const Grammar *grammar, const Pattern *pattern) {
    if (pattern->kind == PATTERN_LINE_END)
        return "the line end that %indent takes";
    if (pattern->kind == PATTERN_EOF)
        return "%eof";
    if (pattern->token == NO_SYMBOL)
        return "the %skip pattern";
    if (pattern->kind == PATTERN_LITERAL)
        return string_printf(arena, "the literal %s", symbol_label(grammar, pattern->token));
    return string_printf(arena, "the pattern of %s", grammar->symbols[pattern->token].name);
}

static const Regex *text_of(Arena *arena, PieceVec pieces) {
    Regex *text = regex_new(arena, REGEX_SEQUENCE);
    for (int i = 0; i < pieces.count; i++)
        if (pieces.items[i].kind == PIECE_TEXT)
            VEC_PUSH(arena, &text->parts, pieces.items[i].regex);
    return text->parts.count == 1 ? text->parts.items[0] : text;
}

static void add_regex(ScannerBuilder *builder, const Pattern *owner, DfaRegex regex) {
    VEC_PUSH(builder->arena, &builder->regexes, regex);
    VEC_PUSH(builder->arena, &builder->owners, owner);
}

static bool has_only_text(PieceVec pieces) {
    for (int i = 0; i < pieces.count; i++)
        if (pieces.items[i].kind != PIECE_TEXT)
            return false;
    return true;
}

static bool opens_something(const Pattern *pattern) {
    return pattern->closer.text || (pattern->token == NO_SYMBOL && pattern->change == MODE_PUSH);
}

static bool only_skips(const Pattern *pattern) {
    return pattern->kind == PATTERN_WRITTEN && pattern->token == NO_SYMBOL &&
           !pattern->closer.text && pattern->change == MODE_STAYS;
}

static void add_rules(ScannerBuilder *builder, const Pattern *pattern, Diagnostics *diagnostics) {
    for (int i = 0; i < pattern->branches.count; i++) {
        const Regex *regex = text_of(builder->arena, pattern->branches.items[i].pieces);
        if (regex_matches_empty(regex)) {
            report_error(diagnostics, pattern->span, "%s matches the empty string",
                         describe_pattern(builder->arena, builder->scanner->grammar, pattern));
            if (pattern->text && string_ends_with(pattern->text, "*"))
                report_fix(diagnostics, "write + for one or more, where * allows none");
            return;
        }
        bool is_opener = opens_something(pattern) && !pattern->is_contextual &&
                         has_only_text(pattern->branches.items[i].pieces);
        VEC_PUSH(builder->arena, &builder->scanner->rules,
                 (ScanRule){.pattern = pattern, .regex = regex, .is_opener = is_opener});
        add_regex(builder, pattern,
                  (DfaRegex){regex, pattern->mode, .is_opener = is_opener,
                             .yields_to_opener = only_skips(pattern)});
    }
}

static bool is_lookahead(PieceKind kind) {
    return kind == PIECE_AHEAD || kind == PIECE_NOT_AHEAD;
}

// Until the automaton is built, `start` is the number of a start and not yet its state.
static void add_piece(ScannerBuilder *builder, const ScanRule *rule, ScanPieceVec *to,
                      Piece piece) {
    ScanPiece scanned = {piece.kind, .first = piece.first, .end = piece.end};
    if (piece.regex) {
        scanned.start = builder->start_count++;
        add_regex(builder, rule->pattern,
                  (DfaRegex){piece.regex, scanned.start, .is_shortest = is_lookahead(piece.kind)});
    }
    VEC_PUSH(builder->arena, to, scanned);
}

static void add_pieces(ScannerBuilder *builder, ScanRule *rule, Branch branch) {
    bool has_copy = false;
    for (int i = 0; i < branch.closers.count; i++) {
        ScanPieceVec closer = {0};
        for (int k = 0; k < branch.closers.items[i].count; k++) {
            add_piece(builder, rule, &closer, branch.closers.items[i].items[k]);
            has_copy |= VEC_LAST(&closer).kind == PIECE_COPY;
        }
        VEC_PUSH(builder->arena, &rule->closers, closer);
    }
    for (int i = 0; i < branch.pieces.count; i++) {
        Piece piece = branch.pieces.items[i];
        rule->needs_line_start |= piece.kind == PIECE_LINE_START;
        if (is_lookahead(piece.kind))
            add_piece(builder, rule, &rule->lookaheads, piece);
        if (has_copy)
            add_piece(builder, rule, &rule->opener, piece);
    }
}

static void resolve_starts(const Dfa *dfa, ScanPieceVec pieces) {
    for (int i = 0; i < pieces.count; i++)
        pieces.items[i].start =
            pieces.items[i].start ? dfa->starts.items[pieces.items[i].start] : 0;
}

static bool has_count(const char *text) {
    while (text && (text = strchr(text, '{')) != NULL)
        if (isdigit((unsigned char)*++text))
            return true;
    return false;
}

static const char *advice_on_size(const Grammar *grammar, const Pattern *culprit) {
    if (has_count(culprit->text) || has_count(culprit->closer.text))
        return "write * or + in place of a count, and check lengths in an action";
    if (grammar->lexicon.modes.count > 1 && culprit->text && strstr(culprit->text, "\\p"))
        return "each mode has its own copy of a Unicode class, so use fewer modes or plainer "
               "classes";
    return "let fewer patterns match the same text, or use wider ones and check it in an action";
}

static bool add_automaton(ScannerBuilder *builder, Diagnostics *diagnostics) {
    Scanner *scanner = builder->scanner;
    int culprit = build_dfa(builder->arena, builder->regexes, builder->start_count, &scanner->dfa);
    if (culprit != NO_REGEX) {
        assert(builder->owners.items);
        const Pattern *pattern = builder->owners.items[culprit];
        report_error(diagnostics, pattern->span, "%s makes the scanner too large",
                     describe_pattern(builder->arena, scanner->grammar, pattern));
        report_note(diagnostics, NO_SPAN,
                    "a scanner has at most %d states, and %d transitions beyond ASCII",
                    DFA_STATE_LIMIT, DFA_UNICODE_LIMIT);
        report_fix(diagnostics, "%s", advice_on_size(scanner->grammar, pattern));
        return false;
    }
    for (ScanRuleId id = 0; id < scanner->rules.count; id++) {
        const ScanRule *rule = &scanner->rules.items[id];
        resolve_starts(&scanner->dfa, rule->lookaheads);
        resolve_starts(&scanner->dfa, rule->opener);
        for (int i = 0; i < rule->closers.count; i++)
            resolve_starts(&scanner->dfa, rule->closers.items[i]);
    }
    return true;
}

const Scanner *build_scanner(Arena *arena, const Grammar *grammar, Diagnostics *diagnostics) {
    int earlier_errors = diagnostics->error_count;
    Scanner *scanner = ARENA_NEW(arena, Scanner);
    scanner->grammar = grammar;
    scanner->folds_line_ends = !grammar->lexicon.spells_carriage_return;
    ScannerBuilder builder = {arena, scanner, .start_count = grammar->lexicon.modes.count};
    for (int i = 0; i < grammar->patterns.count; i++)
        add_rules(&builder, &grammar->patterns.items[i], diagnostics);
    if (diagnostics->error_count > earlier_errors)
        return NULL;
    ScanRule *rule = scanner->rules.items;
    for (int i = 0; i < grammar->patterns.count; i++)
        for (int k = 0; k < grammar->patterns.items[i].branches.count; k++)
            add_pieces(&builder, rule++, grammar->patterns.items[i].branches.items[k]);
    if (!add_automaton(&builder, diagnostics))
        return NULL;
    mark_rivals(arena, scanner);
    report_shadowed_patterns(arena, scanner, diagnostics);
    return diagnostics->error_count == earlier_errors ? scanner : NULL;
}
