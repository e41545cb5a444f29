#include "cli/output_names.h"

#include "base/path.h"

#include <string.h>

// Sources are `stem tab extension`, as in calc .tab .c; reports have no `tab`.
typedef struct {
    const char *stem, *tab, *extension;
    bool is_default;
} NameParts;

// Turns .yy into .cc, or .cpp into .hpp. `from` and `to` give a letter in both cases.
static const char *translate_extension(Arena *arena, const char *extension, const char *from,
                                       const char *to) {
    if (!strpbrk(extension, from))
        return string_printf(arena, ".%c", to[0]);
    char *translated = arena_copy(arena, extension, strlen(extension));
    for (char *letter = translated; (letter = strpbrk(letter, from)); letter++)
        *letter = to[*letter == from[1]];
    return translated;
}

static NameParts split_parser_path(Arena *arena, const char *path) {
    const char *stem = path_without_extension(arena, path);
    if (string_ends_with(stem, ".tab"))
        return (NameParts){path_without_extension(arena, stem), ".tab", path_extension(path),
                           false};
    return (NameParts){stem, "", path_extension(path), false};
}

static NameParts choose_parts(Arena *arena, const Options *options, const Settings *settings) {
    if (settings->output_path && !path_is_stream(settings->output_path))
        return split_parser_path(arena, settings->output_path);
    const char *prefix = settings->file_prefix;
    if (settings->yacc)
        return (NameParts){prefix ? prefix : "y", ".tab", ".c", false};
    if (!prefix && !settings->bison)
        return (NameParts){"parser", "", ".c", true};
    const char *grammar =
        path_is_stream(options->grammar_path) ? "stdin" : path_file_name(options->grammar_path);
    return (NameParts){prefix ? prefix : path_without_extension(arena, grammar), ".tab",
                       translate_extension(arena, path_extension(grammar), "yY", "cC"), false};
}

static OutputFile name_output(Arena *arena, const char *given, NameParts parts,
                              const char *extension) {
    if (given)
        return (OutputFile){given, false};
    return (OutputFile){string_printf(arena, "%s%s%s", parts.stem, parts.tab, extension),
                        parts.is_default};
}

Outputs name_outputs(Arena *arena, const Options *options, const Settings *settings) {
    Outputs outputs = {0};
    if (options->only_checks)
        return outputs;
    NameParts parts = choose_parts(arena, options, settings);
    if (!is_inspection(options)) {
        const char *header_extension = translate_extension(arena, parts.extension, "cC", "hH");
        outputs.of[OUTPUT_PARSER] =
            name_output(arena, settings->output_path, parts, parts.extension);
        if (settings->write_header)
            outputs.of[OUTPUT_HEADER] =
                name_output(arena, settings->header_path, parts, header_extension);
    }
    parts.tab = "";
    // An inspection writes only what the command line asks for, not what %verbose does.
    if ((is_inspection(options) ? &options->reading.settings : settings)->write_report)
        outputs.of[OUTPUT_REPORT] = name_output(arena, options->report_path, parts, ".output");
    if (options->writes_graph)
        outputs.of[OUTPUT_GRAPH] = name_output(arena, options->graph_path, parts, ".gv");
    if (options->writes_page)
        outputs.of[OUTPUT_PAGE] = name_output(arena, options->page_path, parts, ".html");
    return outputs;
}

const char *mapped_path(Arena *arena, const Options *options, const char *path) {
    for (int i = 0; path && i < options->prefix_map.count; i++) {
        PrefixMapping mapping = options->prefix_map.items[i];
        if (string_starts_with(path, mapping.from))
            return string_printf(arena, "%s%s", mapping.to, path + strlen(mapping.from));
    }
    return path;
}
