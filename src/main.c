// The outline of a run.
#include "cli/about.h"
#include "cli/inspect.h"

enum { STATUS_SUCCESS, STATUS_FAILURE, STATUS_WRONG_COMMAND_LINE };

static bool process_grammar(Run *run) {
    // The parser starts before the table, so that m4 and re2c work while slrc does.
    if (!load_grammar(run) || !plan_outputs(run) || !start_parser(run) || !make_table(run))
        return false;
    if (is_inspection(run->options))
        return inspect(run) && save_outputs(run);
    if (!check_table(run)) {
        // There is no parser to save, but the reports show the conflicts that are to blame.
        save_outputs(run);
        return false;
    }
    return finish_parser(run) && save_outputs(run);
}

static int run_command_line(Arena *arena, char *const *arguments) {
    Diagnostics diagnostics = {.stream = stderr};
    const Options *options = parse_options(arena, arguments, &diagnostics);
    if (!options)
        return STATUS_WRONG_COMMAND_LINE;
    if (asks_about_slrc(options))
        return print_about(arena, options, &diagnostics) ? STATUS_SUCCESS : STATUS_FAILURE;
    Run run = {.arena = arena, .options = options, .about_run = &diagnostics};
    bool has_succeeded = process_grammar(&run);
    end_run(&run);
    return has_succeeded ? STATUS_SUCCESS : STATUS_FAILURE;
}

int main(int argc, char **argv) {
    (void)argc;
    Arena arena = {0};
    int status = run_command_line(&arena, argv);
    arena_free(&arena);
    return status;
}
