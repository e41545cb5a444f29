#include "cli/about.h"

#include "base/atomic_files.h"
#include "base/path.h"
#include "base/process.h"
#include "cli/help.h"

#include <stdlib.h>
#include <string.h>

// Build systems take the first line's number as the dialect of grammars. Many find that line by
// grep, so the second has no digit, and neither of the words GNU and Bison.
static const char bison_version[] = "bison (GNU Bison) 3.8.2\n"
                                    "This is not that program, but slrc standing in for it.\n";

// Bison's own yacc is a script that runs it, and so gives the same answer.
static const char *version_text(const Options *options) {
    bool is_yacc = string_equal(path_file_name(options->program), "yacc");
    return is_yacc || options->reading.settings.bison ? bison_version : "slrc " SLRC_VERSION "\n";
}

// Returns the absolute path without links, or NULL if nothing is there.
static const char *real_path(Arena *arena, const char *path) {
    char *resolved = realpath(path, NULL);
    const char *copy = resolved ? arena_copy(arena, resolved, strlen(resolved)) : NULL;
    free(resolved);
    return copy;
}

// The folder is found from the executable, so an installation can be moved.
static const char *find_compat_folder(Arena *arena, const char *program) {
    static const char *const places[] = {SLRC_INSTALLED_COMPAT_FOLDER, "compat"};
    const char *started = find_program(arena, program);
    const char *executable = started ? real_path(arena, started) : NULL;
    for (int i = 0; executable && i < COUNT_OF(places); i++) {
        const char *folder = path_beside(arena, executable, places[i]);
        if (paths_share_file(arena, executable, string_printf(arena, "%s/bison", folder)))
            return real_path(arena, folder);
    }
    return NULL;
}

bool print_about(Arena *arena, const Options *options, Diagnostics *diagnostics) {
    Text out = {.arena = arena};
    if (options->wants_help) {
        write_help(&out);
    } else if (options->wants_version) {
        text_add(&out, version_text(options));
    } else {
        const char *folder = find_compat_folder(arena, options->program);
        if (!folder) {
            report_error(diagnostics, NO_SPAN, "no folder of links was installed with this slrc");
            report_fix(diagnostics, "in a folder of your own, link the names yacc and bison to it");
            return false;
        }
        text_printf(&out, "%s\n", folder);
    }
    return write_standard_output(out, diagnostics);
}
