#include "codegen/skeleton.h"

#include "base/embedded.h"
#include "base/process.h"
#include "codegen/switches.h"

#include <string.h>

// Only a working m4 that reached the end of its input turns the one into the other.
#define LAST_LINE_ASKED "m4_divert(0)@end m4_eval(6 * 7)@\n"
#define LAST_LINE_ANSWERED "@end 42@\n"

struct Expansion {
    const char *program;
    Process *process;
    bool is_users_skeleton;
};

// Whether `condition`, such as " if !IS_PURE@", holds. With an unknown switch it has no answer.
static bool decide(const char *condition, const Switch *switches, bool *holds) {
    *holds = true;
    if (!string_skip(&condition, " if "))
        return *condition == '@';
    bool is_negated = string_skip(&condition, "!");
    for (; switches->name; switches++) {
        const char *rest = condition;
        if (string_skip(&rest, switches->name) && *rest == '@') {
            *holds = switches->is_on != is_negated;
            return true;
        }
    }
    return false;
}

// What a line includes, or NULL. A line that names what there is not stays, to be reported with
// the unknown slots. The conditions are not left to m4, whose time goes by the bytes it is fed.
static const char *included_part(Arena *arena, const char *line, const Switch *switches) {
    const char *name = line;
    if (!string_skip(&name, "@include "))
        return NULL;
    size_t length = strcspn(name, " @\n");
    const char *part = embedded_file(string_printf(arena, "%.*s.m4", (int)length, name));
    if (!part)
        part = embedded_file(string_printf(arena, "0.1/%.*s.m4", (int)length, name));
    bool is_wanted = false;
    if (!part || !decide(name + length, switches, &is_wanted))
        return NULL;
    return is_wanted ? part : "";
}

// Only built-in parts can be included, so the depth is theirs.
static void add_with_parts(Text *input, const char *skeleton, const Switch *switches) {
    while (*skeleton) {
        size_t length = strcspn(skeleton, "\n");
        const char *part = included_part(input->arena, skeleton, switches);
        if (part) {
            add_with_parts(input, part, switches);
        } else {
            text_add_bytes(input, skeleton, length);
            text_add_char(input, '\n');
        }
        skeleton += length + (skeleton[length] == '\n');
    }
}

Expansion *expansion_start(const Blueprint *blueprint, const char *skeleton) {
    Text input = {.arena = blueprint->arena};
    const Switch *switches = list_switches(blueprint);
    for (const Switch *each = switches; each->name; each++)
        text_printf(&input, "m4_define(%s, %d)", each->name, each->is_on);
    text_add(&input, embedded_file("conditionals.m4"));
    add_with_parts(&input, skeleton, switches);
    text_add(&input, LAST_LINE_ASKED);

    Expansion *expansion = ARENA_NEW(blueprint->arena, Expansion);
    expansion->program = program_from_environment("M4", "m4");
    expansion->is_users_skeleton = blueprint->options->skeleton != NULL;
    // Clearing its default table of 65,537 macros is a third of the time that m4 takes to start.
    const char *arguments[] = {expansion->program, "-P", "-E", "-E", "-H509", NULL};
    expansion->process = process_start(blueprint->arena, arguments, input.bytes, input.length);
    return expansion;
}

static void report_failure(const Expansion *expansion, ProcessResult *result,
                           Diagnostics *diagnostics) {
    Diagnostics placeless = *diagnostics;
    placeless.source = NULL;
    report_error(&placeless, NO_SPAN, "'%s' %s, so the skeleton could not be expanded",
                 expansion->program, result->problem);
    if (result->errors.length > 0)
        report_details(&placeless, text_string(&result->errors));
    report_fix(&placeless, "%sinstall GNU m4, or set M4 to its path",
               expansion->is_users_skeleton ? "check the skeleton; or " : "");
    diagnostics->error_count = placeless.error_count;
}

const char *expansion_finish(Expansion *expansion, Diagnostics *diagnostics) {
    ProcessResult result = process_finish(expansion->process);
    if (!result.problem && !string_ends_with(text_string(&result.output), LAST_LINE_ANSWERED))
        result.problem =
            result.output.length == 0 ? "printed nothing" : "did not finish as m4 does";
    if (!result.problem) {
        result.output.length -= strlen(LAST_LINE_ANSWERED);
        return text_string(&result.output);
    }
    if (diagnostics)
        report_failure(expansion, &result, diagnostics);
    return NULL;
}
