// Writes several files so that all of them are replaced, each one whole, or none is.
#ifndef SLRC_BASE_ATOMIC_FILES_H
#define SLRC_BASE_ATOMIC_FILES_H

#include "base/diagnostics.h"

typedef struct {
    const char *path; // or STANDARD_STREAM
    Text text;
} FileContent;

typedef VEC(FileContent) FileContentVec;

// What is no regular file, such as a FIFO, is written in place and first. An interrupt takes effect
// only while no temporary file exists. Returns false after reporting an error.
bool write_files(Arena *arena, FileContentVec files, Diagnostics *diagnostics);

bool write_standard_output(Text text, Diagnostics *diagnostics);

#endif
