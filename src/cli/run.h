// The steps of one run on one grammar. A step that returns false has reported an error.
#ifndef SLRC_CLI_RUN_H
#define SLRC_CLI_RUN_H

#include "base/atomic_files.h"
#include "cli/output_names.h"
#include "codegen/codegen.h"
#include "scanner/scanner.h"

// Set the first three members; the steps fill in the rest.
typedef struct {
    Arena *arena;
    const Options *options;
    Diagnostics *about_run; // which has no source, so its place is "slrc"

    Diagnostics *about_grammar;
    const Grammar *grammar;
    const Scanner *scanner; // NULL without patterns
    Outputs outputs;
    Emission *emission; // while m4 and re2c run
    const Table *table;
    FileContentVec files;
} Run;

// Reads a file that an option names. Returns NULL after reporting an error.
const Source *read_input(const Run *run, const char *path);

ViewRequest view_request(const Run *run);

bool load_grammar(Run *run);
bool plan_outputs(Run *run);
bool start_parser(Run *run);
bool make_table(Run *run);
bool check_table(Run *run);
bool finish_parser(Run *run);

// Writes the reports that were asked for, and the parser and its header if they were finished.
bool save_outputs(Run *run);

// Stops what a failed run has left going.
void end_run(Run *run);

#endif
