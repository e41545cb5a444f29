// Runs another program as a filter, without a shell, while slrc goes on working.
#ifndef SLRC_BASE_PROCESS_H
#define SLRC_BASE_PROCESS_H

#include "base/text.h"

typedef struct Process Process;

typedef struct {
    Text output, errors;
    const char *problem; // NULL, or such as "exited with status 1", to follow the program's name
} ProcessResult;

// `arguments` ends in NULL, and its first is sought on the PATH. `input` must outlive the process.
// A failure to start is told by process_finish, which must follow.
Process *process_start(Arena *arena, const char *const *arguments, const char *input, size_t size);

ProcessResult process_finish(Process *process);

// The program that an environment variable names, or else `fallback`.
const char *program_from_environment(const char *variable, const char *fallback);

// Seeks a program as a shell does. Returns its path, or NULL.
const char *find_program(Arena *arena, const char *program);

#endif
