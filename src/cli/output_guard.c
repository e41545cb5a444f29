#include "cli/output_guard.h"

#include "base/path.h"
#include "codegen/codegen.h"

#include <sys/stat.h>
#include <unistd.h>

static const struct {
    const char *noun, *option;
} kinds[OUTPUT_KIND_COUNT] = {
    [OUTPUT_PARSER] = {"parser", "-o FILE"},
    [OUTPUT_HEADER] = {"header", "--header=FILE"},
    [OUTPUT_REPORT] = {"report", "--report-file=FILE"},
    [OUTPUT_GRAPH] = {"graph", "--graph=FILE"},
    [OUTPUT_PAGE] = {"page", "--html=FILE"},
};

static bool is_regular_file(const char *path) {
    struct stat status;
    return stat(path, &status) == 0 && S_ISREG(status.st_mode);
}

static bool is_input(Arena *arena, const char *path, const char *input) {
    if (path_is_stream(input))
        return is_regular_file(path) && path_is_open_as(path, STDIN_FILENO);
    return input && paths_share_file(arena, input, path);
}

static bool was_generated(const char *path) {
    char start[sizeof GENERATED_MARK] = "";
    FILE *file = fopen(path, "r");
    if (!file)
        return false;
    bool has_mark = fgets(start, sizeof start, file) && string_equal(start, GENERATED_MARK);
    fclose(file);
    return has_mark;
}

// Returns what the output would overwrite, or NULL.
static const char *find_overwritten(Arena *arena, const Options *options, const Outputs *outputs,
                                    int kind) {
    const char *path = outputs->of[kind].path;
    if (is_input(arena, path, options->grammar_path))
        return "which is the grammar";
    if (is_input(arena, path, options->skeleton_path))
        return "which is the skeleton";
    if (is_input(arena, path, options->trial_path))
        return "which is the text to try";
    for (int earlier = 0; earlier < kind; earlier++) {
        const char *other = outputs->of[earlier].path;
        if (other && !path_is_stream(other) && paths_share_file(arena, other, path))
            return string_printf(arena, "which is the %s", kinds[earlier].noun);
    }
    bool is_marked = kind == OUTPUT_PARSER || kind == OUTPUT_HEADER;
    if (is_marked && outputs->of[kind].is_default_name && is_regular_file(path) &&
        !was_generated(path))
        return "which slrc did not write";
    return NULL;
}

bool check_outputs(Arena *arena, const Options *options, const Outputs *outputs,
                   Diagnostics *diagnostics) {
    bool are_safe = true;
    for (int kind = 0; kind < OUTPUT_KIND_COUNT; kind++) {
        const char *path = outputs->of[kind].path;
        if (!path || path_is_stream(path))
            continue;
        const char *overwritten = find_overwritten(arena, options, outputs, kind);
        if (overwritten) {
            report_error(diagnostics, NO_SPAN, "the %s would overwrite %s, %s", kinds[kind].noun,
                         path, overwritten);
            report_fix(diagnostics, "name another file with %s", kinds[kind].option);
            are_safe = false;
        }
    }
    return are_safe;
}
