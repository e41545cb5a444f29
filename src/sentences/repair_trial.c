#include "sentences/repair_trial.h"

static RepairInput list_input(Arena *arena, InputTokenVec words) {
    ScannedToken *tokens = ARENA_ARRAY(arena, ScannedToken, words.count + 1);
    for (int i = 0; i < words.count; i++)
        tokens[i] = (ScannedToken){words.items[i].symbol, words.items[i].span, FAULT_NONE};
    int end = words.count > 0 ? VEC_LAST(&words).span.end : 0;
    tokens[words.count].span = (Span){end, end};
    return (RepairInput){.arena = arena, .tokens = tokens};
}

RepairedText repair_text(Arena *arena, const Scanner *scanner, const Table *table,
                         const Source *text, const ScannedText *scanned) {
    const int *offsets = NULL;
    ScanText bytes = scanner ? text_to_scan(arena, scanner, text, &offsets) : (ScanText){0};
    InputCursor start = {0};
    RepairInput input =
        scanner ? text_input(arena, bytes, &start) : list_input(arena, scanned->tokens);
    Repairs repairs = repair_input(arena, table, &input, start, bytes.bytes);
    RepairedText repaired = {.reports = repairs.reports.items,
                             .report_count = repairs.reports.count};
    for (int i = 0; i < repairs.tokens.count; i++) {
        RepairedToken each = repairs.tokens.items[i];
        Span span = in_source(text, offsets, each.token.span);
        int length = scanner ? span.end - span.begin : 0;
        VEC_PUSH(arena, &repaired.tokens,
                 (InputToken){each.token.symbol, length > 0 ? text->text + span.begin : NULL,
                              length, span, each.mark == MARK_INSERTED, each.mark == MARK_SKIPPED});
    }
    for (int i = 0; i < repairs.reports.count; i++) {
        RepairReport *report = &repairs.reports.items[i];
        report->place.span = in_source(text, offsets, report->place.span);
        report->opener.span = in_source(text, offsets, report->opener.span);
    }
    return repaired;
}

// Characters that are no token, with nothing between them, are one mistake.
static bool goes_on_from(const RepairReport *report, const RepairReport *earlier) {
    return report->place.fault == FAULT_NO_TOKEN && earlier->place.fault == FAULT_NO_TOKEN &&
           report->place.span.begin <= earlier->place.span.end;
}

bool report_repairs(Arena *arena, const RepairedText *repaired, Diagnostics *diagnostics) {
    for (int i = 0; i < repaired->report_count; i++) {
        const RepairReport *report = &repaired->reports[i];
        const char *message = report->message;
        if (message) {
            string_skip(&message, "syntax error, ");
            report_error(diagnostics, report->place.span, "%s", message);
        } else if (i == 0 || !goes_on_from(report, report - 1)) {
            report_text_fault(arena, report->place.fault, report->place.span, diagnostics);
        }
        if (report->opener_name)
            report_note(diagnostics, report->opener.span, "to match this %s", report->opener_name);
    }
    return repaired->report_count > 0;
}
