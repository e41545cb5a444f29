#include "cli/inspect.h"

#include "codegen/scanner_sample.h"
#include "sentences/sentences.h"
#include "sentences/words.h"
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

// With patterns the text is real text, for the grammar's own scanner; otherwise it names tokens.
static bool read_tokens(const Run *run, Diagnostics *about_text, InputTokenVec *tokens) {
    if (run->grammar->patterns.count == 0)
        return read_words(run->arena, run->grammar, about_text, tokens);
    const Source *text = about_text->source;
    const ScannedTokenVec *scanned =
        scan_sample(run->arena, run->grammar, text, run->about_grammar);
    for (int i = 0; scanned && i < scanned->count; i++) {
        Span span = scanned->items[i].span;
        VEC_PUSH(run->arena, tokens,
                 (InputToken){scanned->items[i].symbol, text->text + span.begin,
                              span.end - span.begin, span});
    }
    return scanned != NULL;
}

// Prints `out` with the trial's steps at its end, and only then says what went wrong.
static bool print_with_trial(Text *out, const Run *run) {
    Diagnostics about_text = *run->about_run;
    about_text.source = read_trial_text(run);
    InputTokenVec tokens = {0};
    if (!about_text.source || !read_tokens(run, &about_text, &tokens))
        return false;
    const Trial *trial = run_trial(run->arena, run->table, tokens);
    write_trial(begin_part(out), trial);
    return write_standard_output(*out, run->about_run) && report_trial(trial, &about_text);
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
