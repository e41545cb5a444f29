#include "cli/inspect.h"

#include "sentences/repair_trial.h"
#include "sentences/sentences.h"
#include "sentences/text_trial.h"
#include "sentences/words.h"
#include "view/readings.h"
#include "view/trial.h"

#include <string.h>

static Text *begin_part(Text *out) {
    if (out->length > 0)
        text_add_char(out, '\n');
    return out;
}

static bool write_views(Text *out, const Run *run) {
    ViewRequest request = view_request(run);
    for (int i = 0; i < run->options->views.count; i++)
        run->options->views.items[i]->write(begin_part(out), &request);
    return run->about_grammar->error_count == 0;
}

static const Source *read_trial_text(const Run *run) {
    const char *text = run->options->trial_text, *problem;
    if (!text)
        return read_input(run, run->options->trial_path);
    const Source *source = source_from_bytes(run->arena, "<try>", text, strlen(text), &problem);
    if (!source)
        report_error(run->about_run, NO_SPAN, "cannot read the text of --try: %s", problem);
    return source;
}

// Prints `out` with the trial's steps at its end, and only then says what went wrong. With patterns
// the text is real text, for the grammar's own scanner; otherwise it names tokens.
static bool print_with_trial(Text *out, const Run *run) {
    Diagnostics about_text = *run->about_run;
    about_text.source = read_trial_text(run);
    ScannedText scanned = {0};
    if (!about_text.source)
        return false;
    if (run->scanner)
        scanned = scan_text(run->arena, run->scanner, run->table, about_text.source);
    else if (!read_words(run->arena, run->grammar, &about_text, &scanned.tokens))
        return false;
    const Readings *readings =
        run->grammar->settings.glr ? find_readings(run->arena, run->table, scanned.tokens) : NULL;
    const Trial *trial = readings ? readings->shown.items[0].trial
                                  : run_trial(run->arena, run->table, scanned.tokens);
    RepairedText repaired = {0};
    if (run->grammar->settings.repair && trial->verdict == TOKEN_REFUSED) {
        repaired = repair_text(run->arena, run->scanner, run->table, about_text.source, &scanned);
        trial = run_trial(run->arena, run->table, repaired.tokens);
    }
    if (readings)
        write_readings(begin_part(out), readings);
    else
        write_trial(begin_part(out), trial);
    if (!write_standard_output(*out, run->about_run))
        return false;
    bool is_accepted = !report_repairs(run->arena, &repaired, &about_text) &&
                       !report_scan_fault(run->arena, &scanned, trial, &about_text) &&
                       report_trial(trial, &about_text);
    if (readings)
        report_readings(readings, &about_text);
    report_doubts(run->arena, run->grammar, &scanned, &about_text);
    return is_accepted && about_text.error_count == 0;
}

bool inspect(const Run *run) {
    const Options *options = run->options;
    Text out = {.arena = run->arena};
    if (!write_views(&out, run))
        return false;
    if (options->sentence_count > 0 &&
        !write_sentences(begin_part(&out), run->table, options->sentence_count, options->seed,
                         run->about_grammar))
        return false;
    return wants_trial(options) ? print_with_trial(&out, run)
                                : write_standard_output(out, run->about_run);
}
