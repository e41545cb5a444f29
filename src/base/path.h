// File names: their parts, and which file they lead to.
#ifndef SLRC_BASE_PATH_H
#define SLRC_BASE_PATH_H

#include "base/arena.h"

#include <stdbool.h>

// As an input it is standard input, and as an output standard output.
#define STANDARD_STREAM "-"

// `path` may be NULL.
bool path_is_stream(const char *path);

// What follows the last slash.
const char *path_file_name(const char *path);

// The file name's end from its last dot on, or else the path's own empty end.
const char *path_extension(const char *path);

const char *path_without_extension(Arena *arena, const char *path);

// The path of `name` in the folder that holds `path`.
const char *path_beside(Arena *arena, const char *path, const char *name);

// Where a chain of symbolic links ends, whether or not a file is there.
const char *path_behind_links(Arena *arena, const char *path);

// Whether both lead to one regular file, or would if it were created.
bool paths_share_file(Arena *arena, const char *a, const char *b);

bool path_is_open_as(const char *path, int descriptor);

#endif
