// The text of an input file, and places in it.
#ifndef SLRC_BASE_SOURCE_H
#define SLRC_BASE_SOURCE_H

#include "base/vec.h"

#include <stdbool.h>

enum { SOURCE_SIZE_LIMIT = 64 * 1024 * 1024, TAB_WIDTH = 8 };

// The bytes from `begin` up to `end`. A zeroed span is no place.
typedef struct {
    int begin, end;
} Span;

#define NO_SPAN ((Span){0, 0})

static inline bool span_is_somewhere(Span span) {
    return span.end > 0;
}

// A known column within a long line, so that finding another never means reading it all.
typedef struct {
    IntVec offsets, columns;
} ColumnMarks;

typedef struct {
    const char *name;
    const char *text; // no byte order mark, '\n' for every line end, and a NUL after it
    int length;
    const char *saved_text; // the same with its own line ends, if it had any CR; or NULL
    IntVec line_starts;
    ColumnMarks marks;
} Source;

// Makes a source of bytes as an editor saved them. On failure returns NULL and sets `problem`,
// which reads well after "cannot read NAME: ".
const Source *source_from_bytes(Arena *arena, const char *name, const char *bytes, size_t size,
                                const char **problem);

// Reads a file, or standard input for "-". On failure returns NULL and sets `problem`.
const Source *source_read(Arena *arena, const char *path, const char **problem);

// Both count from 1. Columns are a terminal's, with tab stops every 8.
int source_line(const Source *source, int offset);
int source_column(const Source *source, int offset);

// The line that holds `offset`, without its end.
Span source_line_span(const Source *source, int offset);

#endif
