#include "codegen/m4.h"

#include "base/process.h"

#include <string.h>

// Only a GNU m4 that reached the end of its input turns the one into the other: others lack the
// empty macro __gnu__. So the usual run needs no second process to ask for the version.
#define LAST_LINE_ASKED "m4_divert(0)@end m4_eval(6 * 7) __gnu__@\n"
#define LAST_LINE_ANSWERED "@end 42 @\n"

struct M4Run {
    Arena *arena;
    const char *program;
    Process *process;
    bool is_users_skeleton;
};

// The BSDs have an m4 of their own, and install GNU's as gm4.
static const char *choose_program(Arena *arena) {
    const char *named = program_from_environment("M4", NULL);
    if (named)
        return named;
    return find_program(arena, "gm4") ? "gm4" : "m4";
}

M4Run *m4_start(Text input, bool is_users_skeleton) {
    Arena *arena = input.arena;
    text_add(&input, LAST_LINE_ASKED);
    const char *program = choose_program(arena);
    // Clearing its default table of 65,537 macros is a third of the time that m4 takes to start.
    const char *arguments[] = {program, "-P", "-E", "-E", "-H509", NULL};
    M4Run *run = ARENA_NEW(arena, M4Run);
    *run = (M4Run){arena, program, process_start(arena, arguments, input.bytes, input.length),
                   is_users_skeleton};
    return run;
}

static bool says_it_is_gnu(const M4Run *run) {
    const char *arguments[] = {run->program, "--version", NULL};
    ProcessResult result = process_finish(process_start(run->arena, arguments, "", 0));
    return strstr(text_string(&result.output), "GNU") != NULL;
}

static void report_failure(const M4Run *run, ProcessResult *result, Diagnostics *diagnostics) {
    Diagnostics placeless = *diagnostics;
    placeless.source = NULL;
    bool is_gnu = says_it_is_gnu(run);
    if (!is_gnu && find_program(run->arena, run->program)) {
        report_error(&placeless, NO_SPAN, "'%s' is not GNU m4, which slrc needs", run->program);
        report_note(&placeless, NO_SPAN, "it %s", result->problem);
    } else {
        report_error(&placeless, NO_SPAN, "'%s' %s, so the skeleton could not be expanded",
                     run->program, result->problem);
    }
    if (result->errors.length > 0)
        report_details(&placeless, text_string(&result->errors));
    if (is_gnu && run->is_users_skeleton)
        report_fix(&placeless, "check the skeleton");
    else
        report_fix(&placeless, "install GNU m4, or set M4 to its path; its package is named m4,\n"
                               "also on the BSDs, where the program is gm4");
    diagnostics->error_count = placeless.error_count;
}

const char *m4_finish(M4Run *run, Diagnostics *diagnostics) {
    ProcessResult result = process_finish(run->process);
    if (!result.problem && !string_ends_with(text_string(&result.output), LAST_LINE_ANSWERED))
        result.problem =
            result.output.length == 0 ? "printed nothing" : "did not finish as GNU m4 does";
    if (!result.problem) {
        result.output.length -= strlen(LAST_LINE_ANSWERED);
        return text_string(&result.output);
    }
    if (diagnostics)
        report_failure(run, &result, diagnostics);
    return NULL;
}
