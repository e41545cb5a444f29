#include "cli/about.h"

#include "base/atomic_files.h"
#include "base/path.h"
#include "cli/help.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

// Build systems match the first line, and take its number as the dialect of grammars.
static const char bison_version[] =
    "bison (GNU Bison) 3.8.2\n"
    "This is slrc " SLRC_VERSION ", speaking Bison's command line; it is not GNU Bison.\n";

// Returns the absolute path without links, or NULL if nothing is there.
static const char *real_path(Arena *arena, const char *path) {
    char *resolved = realpath(path, NULL);
    const char *copy = resolved ? arena_copy(arena, resolved, strlen(resolved)) : NULL;
    free(resolved);
    return copy;
}

// Seeks the program as the shell did that started it. Returns NULL if it is not found.
static const char *find_program(Arena *arena, const char *program) {
    const char *folders = getenv("PATH");
    if (strchr(program, '/') || !folders)
        return real_path(arena, program);
    do {
        int length = (int)strcspn(folders, ":");
        const char *path =
            string_printf(arena, "%.*s%s%s", length, folders, length ? "/" : "", program);
        if (access(path, X_OK) == 0)
            return real_path(arena, path);
        folders += length;
    } while (*folders++);
    return NULL;
}

// The folder is found from the executable, so an installation can be moved.
static const char *find_compat_folder(Arena *arena, const char *program) {
    static const char *const places[] = {SLRC_INSTALLED_COMPAT_FOLDER, "compat"};
    const char *executable = find_program(arena, program);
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
        text_add(&out, options->reading.settings.bison ? bison_version : "slrc " SLRC_VERSION "\n");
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
