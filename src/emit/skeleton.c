#include "emit/skeleton.h"

#include "base/embedded.h"
#include "base/process.h"
#include "emit/features.h"

#include <string.h>

// Only a working m4 that reached the end of its input turns the one into the other.
#define LAST_LINE_ASKED "m4_divert(0)@end m4_eval(6 * 7)@\n"
#define LAST_LINE_ANSWERED "@end 42@\n"

struct Expansion {
    const char *program;
    Process *process;
    bool is_users_skeleton;
};

static void define_switches(Text *input, const Grammar *grammar, const EmitOptions *options) {
    const Settings *settings = &grammar->settings;
    const struct {
        const char *name;
        bool is_on;
    } switches[] = {
        {"HAS_API_PREFIX", settings->api_prefix != NULL},
        {"HAS_DESTRUCTORS", has_destructors(grammar)},
        {"HAS_HEADER", options->header_name != NULL},
        {"HAS_LAC", has_lac(grammar)},
        {"HAS_LOCATIONS", settings->locations},
        {"HAS_LOCATION_TYPE", settings->location_type.text != NULL},
        {"HAS_MAIN", settings->main},
        {"HAS_PATTERN_ACTIONS", has_pattern_actions(grammar)},
        {"HAS_PLAIN_NAMES", has_plain_names(grammar)},
        {"HAS_PRINTERS", has_printers(grammar)},
        {"HAS_RECOVERY", has_recovery(grammar)},
        {"HAS_SCANNER", has_scanner(grammar)},
        {"HAS_SESSION", has_session(grammar)},
        {"HAS_TOKEN_TABLE", settings->token_table},
        {"HAS_TRANSLATIONS", has_translations(grammar)},
        {"HAS_TREE", settings->tree},
        {"INCLUDES_HEADER", options->header_name && settings->header_include},
        {"IS_DIRECT", settings->backend == BACKEND_DIRECT},
        {"IS_PULL", settings->push_pull != PUSH},
        {"IS_PURE", is_pure(grammar)},
        {"IS_PUSH", settings->push_pull != PULL},
        {"MESSAGES_CUSTOM", settings->messages == MESSAGES_CUSTOM},
        {"MESSAGES_PRECISE", settings->messages == MESSAGES_PRECISE},
        {"MESSAGES_SIMPLE", settings->messages == MESSAGES_SIMPLE},
        {"MESSAGES_VERBOSE", settings->messages == MESSAGES_VERBOSE},
    };
    for (int i = 0; i < COUNT_OF(switches); i++)
        text_printf(input, "m4_define(%s, %d)", switches[i].name, switches[i].is_on);
}

// The part that a line includes, or NULL. An unknown one stays, and is reported as a slot.
static const char *included_part(Arena *arena, const char *line, size_t length) {
    static const char opening[] = "@include ";
    if (!string_starts_with(line, opening) || line[length - 1] != '@')
        return NULL;
    int name_length = (int)(length - sizeof opening);
    return embedded_file(string_printf(arena, "%.*s.m4", name_length, line + strlen(opening)));
}

// Only built-in parts can be included, so the depth is theirs.
static void add_with_parts(Text *input, const char *skeleton) {
    while (*skeleton) {
        size_t length = strcspn(skeleton, "\n");
        const char *part = included_part(input->arena, skeleton, length);
        if (part) {
            add_with_parts(input, part);
        } else {
            text_add_bytes(input, skeleton, length);
            text_add_char(input, '\n');
        }
        skeleton += length + (skeleton[length] == '\n');
    }
}

Expansion *expansion_start(const Blueprint *blueprint, const char *skeleton) {
    Text input = {.arena = blueprint->arena};
    define_switches(&input, blueprint->grammar, blueprint->options);
    text_add(&input, embedded_file("conditionals.m4"));
    add_with_parts(&input, skeleton);
    text_add(&input, LAST_LINE_ASKED);

    Expansion *expansion = ARENA_NEW(blueprint->arena, Expansion);
    expansion->program = program_from_environment("M4", "m4");
    expansion->is_users_skeleton = blueprint->options->skeleton != NULL;
    const char *arguments[] = {expansion->program, "-P", "-E", "-E", NULL};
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
