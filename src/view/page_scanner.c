#include "view/page_scanner.h"

#include "scanner/tokenizer.h"
#include "view/json_writer.h"

static void write_state(Text *out, const DfaState *state) {
    json_open_line(out, NULL, '{');
    json_open(out, "moves", '[');
    for (int i = 0; i < state->transitions.count; i++) {
        json_int(out, NULL, state->transitions.items[i].last_byte);
        json_int(out, NULL, state->transitions.items[i].target);
    }
    json_close(out, ']');
    json_ints(out, "accepted", state->accepted.items, state->accepted.count);
    json_ints(out, "pending", state->pending.items, state->pending.count);
    json_close(out, '}');
}

static void write_pieces(Text *out, const char *name, ScanPieceVec pieces) {
    static const char *const kinds[] = {[PIECE_TEXT] = "text",
                                        [PIECE_COPY] = "copy",
                                        [PIECE_LINE_START] = "line start",
                                        [PIECE_AHEAD] = "ahead",
                                        [PIECE_NOT_AHEAD] = "not ahead"};
    json_open(out, name, '[');
    for (int i = 0; i < pieces.count; i++) {
        json_open(out, NULL, '{');
        json_string(out, "kind", kinds[pieces.items[i].kind]);
        json_int(out, "start", pieces.items[i].start);
        json_int(out, "first", pieces.items[i].first);
        json_int(out, "end", pieces.items[i].end);
        json_close(out, '}');
    }
    json_close(out, ']');
}

static void write_scan_rule(Text *out, const Grammar *grammar, const ScanRule *rule) {
    json_open_line(out, NULL, '{');
    json_int(out, "pattern", (int)(rule->pattern - grammar->patterns.items));
    json_bool(out, "needsLineStart", rule->needs_line_start);
    json_bool(out, "needsWordEnd", rule->needs_word_end);
    write_pieces(out, "lookaheads", rule->lookaheads);
    write_pieces(out, "opener", rule->opener);
    json_open(out, "closers", '[');
    for (int i = 0; i < rule->closers.count; i++)
        write_pieces(out, NULL, rule->closers.items[i]);
    json_close(out, ']');
    json_close(out, '}');
}

static void write_pattern(Text *out, const Grammar *grammar, const Pattern *pattern) {
    json_open_line(out, NULL, '{');
    json_id(out, "token", pattern->token);
    json_int(out, "mode", pattern->mode);
    json_id(out, "pushes", pattern->change == MODE_PUSH ? pattern->pushed_mode : -1);
    json_bool(out, "pops", pattern->change == MODE_POP);
    json_bool(out, "isContextual", pattern->is_contextual);
    json_bool(out, "isLineEnd", pattern->kind == PATTERN_LINE_END);
    json_bool(out, "isWritten", pattern->kind == PATTERN_WRITTEN);
    json_bool(out, "isEof", pattern->kind == PATTERN_EOF);
    if (pattern->may_steer)
        json_string(out, "steerer",
                    string_printf(out->arena, "%s (line %d)",
                                  describe_pattern(out->arena, grammar, pattern),
                                  source_line(grammar->source, pattern->span.begin)));
    json_close(out, '}');
}

static void write_lexicon(Text *out, const Lexicon *lexicon) {
    json_open(out, "brackets", '[');
    for (int i = 0; i < lexicon->brackets.count; i++) {
        Brackets pair = lexicon->brackets.items[i];
        json_ints(out, NULL, (int[]){pair.opener, pair.closer}, 2);
    }
    json_close(out, ']');
    if (!lexicon->has_indentation)
        return;
    json_open(out, "layout", '{');
    json_int(out, "indent", lexicon->indent);
    json_int(out, "dedent", lexicon->dedent);
    json_int(out, "newline", lexicon->newline);
    json_close(out, '}');
}

static void write_faults(Text *out) {
    json_open(out, "faults", '{');
    json_string(out, "noToken", describe_fault(out->arena, FAULT_NO_TOKEN));
    json_string(out, "unclosed", describe_fault(out->arena, FAULT_UNCLOSED));
    json_string(out, "tooDeep", describe_fault(out->arena, FAULT_TOO_DEEP));
    json_string(out, "badDedent", describe_fault(out->arena, FAULT_BAD_DEDENT));
    json_string(out, "tabWidth", describe_fault(out->arena, FAULT_TAB_WIDTH));
    json_close(out, '}');
}

void write_page_scanner(Text *out, const Scanner *scanner) {
    const Grammar *grammar = scanner->grammar;
    json_open_line(out, "scanner", '{');
    json_bool(out, "foldsLineEnds", scanner->folds_line_ends);
    json_int(out, "nestingLimit", NESTING_LIMIT);
    write_lexicon(out, &grammar->lexicon);
    write_faults(out);
    json_open(out, "patterns", '[');
    for (int i = 0; i < grammar->patterns.count; i++)
        write_pattern(out, grammar, &grammar->patterns.items[i]);
    json_close(out, ']');
    json_open(out, "rules", '[');
    for (int i = 0; i < scanner->rules.count; i++)
        write_scan_rule(out, grammar, &scanner->rules.items[i]);
    json_close(out, ']');
    json_ints(out, "starts", scanner->dfa.starts.items, scanner->dfa.starts.count);
    json_open(out, "states", '[');
    for (int i = 0; i < scanner->dfa.states.count; i++)
        write_state(out, &scanner->dfa.states.items[i]);
    json_close(out, ']');
    json_close(out, '}');
}
