#include "codegen/scanner_table_slots.h"

#include "scanner/features.h"
#include "scanner/scan_table.h"

// These are as in skeletons/scanner/match.m4 and pieces.m4.
enum {
    NEEDS_LINE_START = 1,
    NEEDS_WORD_END = 2,
    IS_CONTEXTUAL = 4,
    HAS_RIVAL = 8,
    HAS_ACTION = 16,
    ENDS_LINE = 32,
    CLOSES_BRACKET = 64,
    POPS_MODE = 128,
    CAN_BE_STOPPED = 256,
    ONLY_GIVES_TOKEN = 512,
};
enum { SKIPPED_CODE = -1000, ROW_END = PIECE_NOT_AHEAD + 1, NO_MODE = -1, ANY_BYTE = -1 };

static void write_ints(Output *out, const char *name, IntVec numbers) {
    output_array(out, name, numbers.items, numbers.count);
}

static int code_of(const Scanner *scanner, const ScanRule *rule) {
    SymbolId token = rule->pattern->token;
    return token == NO_SYMBOL ? SKIPPED_CODE : scanner->grammar->symbols[token].code;
}

static int traits_of(const Scanner *scanner, const ScanRule *rule) {
    const Pattern *pattern = rule->pattern;
    bool closes = bracket_role(&scanner->grammar->lexicon, pattern->token).is_closer;
    return rule->needs_line_start * NEEDS_LINE_START + rule->needs_word_end * NEEDS_WORD_END +
           pattern->is_contextual * IS_CONTEXTUAL + rule->has_rival * HAS_RIVAL +
           (pattern->action.text != NULL) * HAS_ACTION +
           (pattern->kind == PATTERN_LINE_END) * ENDS_LINE + closes * CLOSES_BRACKET +
           (pattern->change == MODE_POP) * POPS_MODE + rule->can_be_stopped * CAN_BE_STOPPED +
           (pattern->token != NO_SYMBOL && !has_effects(scanner, rule)) * ONLY_GIVES_TOKEN;
}

static int pushed_mode_of(const Scanner *scanner, const ScanRule *rule) {
    (void)scanner;
    return rule->pattern->change == MODE_PUSH ? rule->pattern->pushed_mode : NO_MODE;
}

static int bracket_closer_of(const Scanner *scanner, const ScanRule *rule) {
    const Grammar *grammar = scanner->grammar;
    SymbolId closer = bracket_role(&grammar->lexicon, rule->pattern->token).closer;
    return closer == NO_SYMBOL || rule->pattern->change != MODE_STAYS
               ? 0
               : grammar->symbols[closer].code;
}

// The entry after the last rule's is zero, and stands for a lookahead or a closer.
static void write_by_rule(Output *out, const Scanner *scanner, const char *name,
                          int (*fact)(const Scanner *scanner, const ScanRule *rule)) {
    int *facts = ARENA_ARRAY(out->text.arena, int, scanner->rules.count + 1);
    for (ScanRuleId id = 0; id < scanner->rules.count; id++)
        facts[id] = fact(scanner, &scanner->rules.items[id]);
    output_array(out, name, facts, scanner->rules.count + 1);
}

static int most_cuts(const Scanner *scanner) {
    int most = 0;
    for (ScanRuleId id = 0; id < scanner->rules.count; id++)
        most = max_int(most, scanner->rules.items[id].opener.count);
    return most + 1;
}

void write_scanner_rules(Output *out, const Blueprint *blueprint) {
    const Scanner *scanner = blueprint->options->scanner;
    if (!scanner)
        return;
    ScannerFeatures features = scanner_features(scanner);
    text_printf(&out->text, "enum { YYPATTERN_COUNT = %d", scanner->rules.count);
    if (features.has_until)
        text_printf(&out->text, ", YYCUT_COUNT = %d", most_cuts(scanner));
    text_add(&out->text, " };\n");
    write_by_rule(out, scanner, "yypattern_code", code_of);
    if (features.has_guards || features.has_nesting || features.has_actions)
        write_by_rule(out, scanner, "yypattern_traits", traits_of);
    if (features.has_nesting) {
        write_by_rule(out, scanner, "yypattern_pushed_mode", pushed_mode_of);
        write_by_rule(out, scanner, "yypattern_bracket_closer", bracket_closer_of);
    }
}

typedef struct {
    Arena *arena;
    IntVec kinds, starts, ends;
} ScanRows;

// Returns where the row begins.
static int add_row(ScanRows *rows, ScanPieceVec pieces) {
    int first = rows->kinds.count;
    for (int i = 0; i <= pieces.count; i++) {
        ScanPiece piece = i < pieces.count ? pieces.items[i] : (ScanPiece){0};
        VEC_PUSH(rows->arena, &rows->kinds, i < pieces.count ? (int)piece.kind : ROW_END);
        VEC_PUSH(rows->arena, &rows->starts, piece.kind == PIECE_COPY ? piece.first : piece.start);
        VEC_PUSH(rows->arena, &rows->ends, piece.end);
    }
    return first;
}

static int add_closers(ScanRows *rows, const ScanRule *rule) {
    if (rule->closers.count == 0)
        return 0;
    int first = rows->kinds.count;
    for (int i = 0; i < rule->closers.count; i++)
        add_row(rows, rule->closers.items[i]);
    add_row(rows, (ScanPieceVec){0});
    return first;
}

static int only_first_byte(const Dfa *dfa, ScanPiece piece) {
    if (piece.kind != PIECE_TEXT || dfa->states.items[piece.start].accepted.count > 0)
        return ANY_BYTE;
    int only = ANY_BYTE;
    for (int byte = 0; byte <= LAST_BYTE; byte++) {
        if (dfa_step(dfa, piece.start, (char)byte) == DEAD_STATE)
            continue;
        if (only != ANY_BYTE)
            return ANY_BYTE;
        only = byte;
    }
    return only;
}

// The byte that every match of the closer begins with, for memchr to seek.
static int closer_byte_of(const Scanner *scanner, const ScanRule *rule) {
    int common = ANY_BYTE;
    for (int i = 0; i < rule->closers.count; i++) {
        int byte = only_first_byte(&scanner->dfa, rule->closers.items[i].items[0]);
        if (i > 0 && byte != common)
            return ANY_BYTE;
        common = byte;
    }
    return common;
}

void write_scanner_pieces(Output *out, const Blueprint *blueprint) {
    const Scanner *scanner = blueprint->options->scanner;
    if (!scanner)
        return;
    ScanRows rows = {.arena = blueprint->arena};
    IntVec lookaheads = {0}, openers = {0}, closers = {0};
    add_row(&rows, (ScanPieceVec){0}); // so that 0 can mean none
    for (ScanRuleId id = 0; id < scanner->rules.count; id++) {
        const ScanRule *rule = &scanner->rules.items[id];
        VEC_PUSH(rows.arena, &lookaheads,
                 rule->lookaheads.count > 0 ? add_row(&rows, rule->lookaheads) : 0);
        VEC_PUSH(rows.arena, &openers, rule->opener.count > 0 ? add_row(&rows, rule->opener) : 0);
        VEC_PUSH(rows.arena, &closers, add_closers(&rows, rule));
    }
    ScannerFeatures features = scanner_features(scanner);
    write_ints(out, "yypiece_kind", rows.kinds);
    write_ints(out, "yypiece_start", rows.starts);
    if (features.has_lookaheads)
        write_ints(out, "yypattern_lookaheads", lookaheads);
    if (features.has_until) {
        write_ints(out, "yypiece_end", rows.ends);
        write_ints(out, "yypattern_opener", openers);
        write_ints(out, "yypattern_closer", closers);
        write_by_rule(out, scanner, "yypattern_closer_byte", closer_byte_of);
    }
}

void write_scanner_table(Output *out, const Blueprint *blueprint) {
    const Scanner *scanner = blueprint->options->scanner;
    if (!scanner)
        return;
    ScannerFeatures features = scanner_features(scanner);
    TableUse use = features.has_guards || features.has_until        ? TABLE_FOR_MATCHES
                   : blueprint->grammar->settings.push_pull != PULL ? TABLE_FOR_PIECES
                                                                    : TABLE_FOR_LINES;
    ScanTable table = tabulate_scanner(blueprint->arena, scanner, use);
    write_ints(out, "yydfa_start", table.starts);
    write_ints(out, "yydfa_transitions", table.transitions);
    write_ints(out, "yydfa_last_byte", table.last_bytes);
    write_ints(out, "yydfa_target", table.targets);
    if (use == TABLE_FOR_MATCHES) {
        write_ints(out, "yydfa_accepted", table.accepted);
        write_ints(out, "yydfa_pending", table.pending);
    }
    if (features.has_guards)
        write_ints(out, "yydfa_lists", table.lists);
    if (features.has_stopped_skips)
        write_ints(out, "yydfa_opener", table.openers);
}
