#include "cli/run.h"

#include "base/path.h"
#include "cli/output_guard.h"
#include "cli/terminal.h"
#include "explain/explain.h"
#include "grammar/features.h"
#include "inlining/inlining.h"
#include "lr/verify/verify.h"
#include "scanner/misreadings.h"
#include "sentences/overlaps.h"
#include "view/dot.h"
#include "view/page.h"
#include "view/report.h"

const Source *read_input(const Run *run, const char *path) {
    const char *problem;
    const Source *source = source_read(run->arena, path, &problem);
    if (!source)
        report_error(run->about_run, NO_SPAN, "cannot read %s: %s",
                     path_is_stream(path) ? "standard input" : path, problem);
    return source;
}

static TableOptions table_options(const Run *run) {
    TableOptions options = run->options->table;
    options.method = run->grammar->settings.method;
    return options;
}

ViewRequest view_request(const Run *run) {
    return (ViewRequest){run->table, table_options(run), terminal_width(DEFAULT_VIEW_WIDTH),
                         run->about_grammar, run->scanner};
}

bool load_grammar(Run *run) {
    const Source *source = read_input(run, run->options->grammar_path);
    if (!source)
        return false;
    run->about_grammar = arena_copy(run->arena, run->about_run, sizeof(Diagnostics));
    run->about_grammar->source = source;
    run->grammar = read_grammar(run->arena, source, &run->options->reading, run->about_grammar);
    if (!run->grammar || !has_scanner(run->grammar))
        return run->grammar != NULL;
    run->scanner = build_scanner(run->arena, run->grammar, run->about_grammar);
    if (run->scanner)
        report_misreadings(run->scanner, run->about_grammar);
    return run->about_grammar->error_count == 0;
}

bool plan_outputs(Run *run) {
    run->outputs = name_outputs(run->arena, run->options, &run->grammar->settings);
    return check_outputs(run->arena, run->options, &run->outputs, run->about_run);
}

static const char *name_in_parser(const Run *run, const char *path) {
    return path_is_stream(path) ? "<stdout>" : mapped_path(run->arena, run->options, path);
}

bool start_parser(Run *run) {
    const Options *options = run->options;
    if (!run->outputs.of[OUTPUT_PARSER].path)
        return true;
    EmitOptions emit_options = {
        .grammar_name = mapped_path(run->arena, options, run->grammar->source->name),
        .parser_name = name_in_parser(run, run->outputs.of[OUTPUT_PARSER].path),
        .header_name = name_in_parser(run, run->outputs.of[OUTPUT_HEADER].path),
        .skeleton = options->skeleton_path ? read_input(run, options->skeleton_path) : NULL,
        .scanner = run->scanner,
        .verify = options->verify,
    };
    if (options->skeleton_path && !emit_options.skeleton)
        return false;
    run->emission = emit_start(run->arena, run->grammar, emit_options);
    return true;
}

bool make_table(Run *run) {
    TableOptions options = table_options(run);
    int earlier_errors = run->about_grammar->error_count;
    run->table = build_inlined_table(run->arena, run->grammar, options, run->about_grammar);
    if (run->about_grammar->error_count > earlier_errors)
        return false;
    if (!run->table) {
        report_error(run->about_grammar, NO_SPAN, "the automaton has more than %d states",
                     options.state_limit);
        report_fix(run->about_grammar, "raise the limit with --max-states=N%s",
                   options.method == LR_CANONICAL ? ", or use --lr=ielr, which parses alike" : "");
        return false;
    }
    run->grammar = run->table->grammar; // with helpers inlined
    const char *fault = run->options->verify ? verify_table(run->arena, run->table) : NULL;
    if (fault)
        report_error(run->about_grammar, NO_SPAN, "slrc built a wrong table: %s", fault);
    return !fault;
}

static void add_file(Run *run, OutputKind kind, Text text) {
    if (run->outputs.of[kind].path)
        VEC_PUSH(run->arena, &run->files, (FileContent){run->outputs.of[kind].path, text});
}

bool check_table(Run *run) {
    report_table(run->arena, run->table, run->about_grammar);
    if (run->scanner)
        report_token_overlaps(run->scanner, run->table, run->about_grammar);
    return run->about_grammar->error_count == 0;
}

bool finish_parser(Run *run) {
    Emission *emission = run->emission;
    if (!emission)
        return true;
    run->emission = NULL;
    const ParserText *text = emit_finish(emission, run->table, run->about_grammar);
    if (!text || run->about_grammar->error_count > 0)
        return false;
    add_file(run, OUTPUT_PARSER, text->parser);
    add_file(run, OUTPUT_HEADER, text->header);
    return true;
}

static void write_view(Text *out, const Run *run, OutputKind kind) {
    ViewRequest request = view_request(run);
    if (kind == OUTPUT_REPORT)
        write_report(out, run->table, run->options->report_detail);
    else if (kind == OUTPUT_GRAPH)
        write_dot(out, run->table);
    else
        write_page(out, &request);
}

bool save_outputs(Run *run) {
    int earlier_errors = run->about_grammar->error_count;
    for (OutputKind kind = OUTPUT_REPORT; kind < OUTPUT_KIND_COUNT; kind++) {
        Text text = {.arena = run->arena};
        if (run->outputs.of[kind].path)
            write_view(&text, run, kind);
        add_file(run, kind, text);
    }
    return run->about_grammar->error_count == earlier_errors &&
           write_files(run->arena, run->files, run->about_run);
}

void end_run(Run *run) {
    if (run->emission)
        emit_abandon(run->emission);
}
