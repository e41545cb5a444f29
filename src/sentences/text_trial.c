#include "sentences/text_trial.h"

#include "base/utf8.h"
#include "grammar/unicode.h"
#include "lr/glr_driver.h"

#include <string.h>

bool driver_fits(void *driver, SymbolId token) {
    Verdict verdict = driver_offer(driver, token).verdict;
    return verdict == TOKEN_SHIFTED || verdict == TOKEN_ACCEPTED;
}

static bool any_stack_fits(void *driver, SymbolId token) {
    return glr_takes(driver, token);
}

// By offset in the text as it was saved: the offset in the source's, which has no CR.
static const int *map_offsets(Arena *arena, ScanText saved) {
    int *offsets = ARENA_ARRAY(arena, int, saved.length + 1);
    for (int at = 0; at < saved.length; at++)
        offsets[at + 1] = offsets[at] + (saved.bytes[at] != '\r' || saved.bytes[at + 1] != '\n');
    return offsets;
}

Span in_source(const Source *source, const int *offsets, Span span) {
    return !offsets ? span
                    : (Span){min_int(offsets[span.begin], source->length),
                             min_int(offsets[span.end], source->length)};
}

static bool is_doubted(const ScannedText *scanned, const Pattern *pattern) {
    for (int i = 0; i < scanned->doubts.count; i++)
        if (scanned->doubts.items[i].pattern == pattern)
            return true;
    return false;
}

ScanText text_to_scan(Arena *arena, const Scanner *scanner, const Source *text,
                      const int **offsets) {
    *offsets = NULL;
    if (scanner->folds_line_ends || !text->saved_text)
        return (ScanText){scanner, text->text, text->length};
    ScanText saved = {scanner, text->saved_text, (int)strlen(text->saved_text)};
    *offsets = map_offsets(arena, saved);
    return saved;
}

static const char *note_on_mode(const Tokenizer *tokenizer, Span span) {
    const Scanner *scanner = tokenizer->text.scanner;
    ModeId mode = tokenizer->nestings.count > 0 ? VEC_LAST(&tokenizer->nestings).mode : MAIN_MODE;
    Match match = find_match(tokenizer->text, MAIN_MODE, span.begin, (ScanContext){0});
    if (mode == MAIN_MODE || match.rule == NO_SCAN_RULE)
        return NULL;
    const Pattern *pattern = scanner->rules.items[match.rule].pattern;
    return string_printf(tokenizer->arena, "the mode is %s here, and %s belongs to main",
                         scanner->grammar->lexicon.modes.items[mode].name,
                         describe_pattern(tokenizer->arena, scanner->grammar, pattern));
}

ScannedText scan_text(Arena *arena, const Scanner *scanner, const Table *table,
                      const Source *text) {
    const int *offsets;
    Tokenizer tokenizer = {arena, .text = text_to_scan(arena, scanner, text, &offsets)};
    bool is_glr = table->grammar->settings.glr;
    ScanContext context = is_glr ? (ScanContext){any_stack_fits, glr_driver_new(arena, table)}
                                 : (ScanContext){driver_fits, driver_new(arena, table)};
    ScannedText scanned = {0};
    for (;;) {
        tokenizer.skipped_actions.count = 0;
        ScannedToken token = next_token(&tokenizer, context);
        for (int i = 0; context.fits && i < tokenizer.skipped_actions.count; i++) {
            SkippedAction action = tokenizer.skipped_actions.items[i];
            action.span = in_source(text, offsets, action.span);
            if (action.pattern->may_steer && !is_doubted(&scanned, action.pattern))
                VEC_PUSH(arena, &scanned.doubts, action);
        }
        if (token.symbol == SYMBOL_END)
            return scanned;
        Span span = in_source(text, offsets, token.span);
        int length = span.end - span.begin;
        const char *shown = length > 0 ? text->text + span.begin : NULL;
        VEC_PUSH(arena, &scanned.tokens, (InputToken){token.symbol, shown, length, .span = span});
        scanned.fault = token.fault;
        if (token.fault == FAULT_NO_TOKEN)
            scanned.mode_note = note_on_mode(&tokenizer, token.span);
        if (token.fault != FAULT_NONE)
            return scanned;
        if (!context.fits || !context.fits(context.parser, token.symbol))
            context.fits = NULL; // the rest is only shown
        else if (is_glr)
            glr_commit(context.parser);
        else
            driver_commit(context.parser);
    }
}

void report_doubts(Arena *arena, const Grammar *grammar, const ScannedText *scanned,
                   Diagnostics *diagnostics) {
    for (int i = 0; i < scanned->doubts.count; i++) {
        const Pattern *pattern = scanned->doubts.items[i].pattern;
        report_warning(diagnostics, WARNING_OTHER, scanned->doubts.items[i].span,
                       "--try runs no C, and the action of %s (%s:%d) could change the outcome",
                       describe_pattern(arena, grammar, pattern), grammar->source->name,
                       source_line(grammar->source, pattern->span.begin));
    }
}

static const char *describe_character(Arena *arena, const Source *text, int at) {
    int code_point;
    int size = (int)utf8_decode(text->text + at, (size_t)(text->length - at), &code_point);
    if (code_point == UTF8_INVALID)
        return string_printf(arena, "the byte 0x%02X, which is not UTF-8",
                             (unsigned)(text->text[at] & LAST_BYTE));
    if (!is_visible_character(code_point))
        return string_printf(arena, "U+%04X", (unsigned)code_point);
    return code_point == '\'' ? "\"'\"" : string_printf(arena, "'%.*s'", size, text->text + at);
}

void report_text_fault(Arena *arena, ScanFault fault, Span span, Diagnostics *diagnostics) {
    const char *words = describe_fault(arena, fault);
    if (fault == FAULT_NO_TOKEN)
        report_error(diagnostics, span, "%s: it begins with %s", words,
                     describe_character(arena, diagnostics->source, span.begin));
    else
        report_error(diagnostics, span, "%s", words);
}

bool report_scan_fault(Arena *arena, const ScannedText *scanned, const Trial *trial,
                       Diagnostics *diagnostics) {
    int position = VEC_LAST(&trial->steps).position;
    if (scanned->fault == FAULT_NONE || position < scanned->tokens.count - 1)
        return false;
    report_text_fault(arena, scanned->fault, VEC_LAST(&scanned->tokens).span, diagnostics);
    if (scanned->mode_note)
        report_note(diagnostics, NO_SPAN, "%s", scanned->mode_note);
    return true;
}
