// What the command line asks for.
#ifndef SLRC_CLI_OPTIONS_H
#define SLRC_CLI_OPTIONS_H

#include "cli/warning_flags.h"
#include "front/read.h"
#include "view/show.h"
#include "view/states.h"

typedef struct {
    const char *from, *to;
} PrefixMapping;

// Strings are NULL where nothing was asked.
typedef struct {
    const char *program; // as it was started
    bool wants_help, wants_version, wants_compat_folder;

    const char *grammar_path;
    ReadOptions reading;
    bool has_notation;
    WarningFlags warnings;
    TableOptions table;

    bool verify;
    bool only_checks; // --feature=syntax-only
    const char *skeleton_path;
    VEC(PrefixMapping) prefix_map;

    const char *report_path, *graph_path, *page_path;
    bool writes_graph, writes_page;
    StateDetail report_detail;

    VEC(const View *) views;
    const char *trial_text, *trial_path;
    int sentence_count;
    uint64_t seed;
    bool has_seed;
} Options;

// Also sets `diagnostics` up as the options ask. Returns NULL after reporting an error.
const Options *parse_options(Arena *arena, char *const *arguments, Diagnostics *diagnostics);

static inline bool asks_about_slrc(const Options *options) {
    return options->wants_help || options->wants_version || options->wants_compat_folder;
}

static inline bool wants_trial(const Options *options) {
    return options->trial_text || options->trial_path;
}

// Whether the run prints something about the grammar, in place of writing a parser.
static inline bool is_inspection(const Options *options) {
    return options->views.count > 0 || wants_trial(options) || options->sentence_count > 0;
}

#endif
