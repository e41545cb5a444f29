#include "base/process.h"

#include "base/vec.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <spawn.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

extern char **environ;

enum { STREAM_COUNT = 3, CLOSED = -1, READ_SIZE = 64 * 1024 };

struct Process {
    Arena *arena;
    pid_t id;
    int start_error;
    int ours[STREAM_COUNT], theirs[STREAM_COUNT]; // the ends of a pipe for each standard stream
    const char *input;
    size_t input_left;
};

static void close_end(int *end) {
    if (*end != CLOSED)
        close(*end);
    *end = CLOSED;
}

// Moves an end clear of the standard streams, which slrc may have been started without.
static int private_end(int end) {
    int moved = fcntl(end, F_DUPFD_CLOEXEC, STREAM_COUNT);
    close(end);
    return moved;
}

static bool open_pipes(Process *process) {
    for (int stream = 0; stream < STREAM_COUNT; stream++) {
        int ends[2];
        if (pipe(ends) != 0)
            return false;
        process->theirs[stream] = private_end(ends[stream != STDIN_FILENO]);
        process->ours[stream] = private_end(ends[stream == STDIN_FILENO]);
        if (process->theirs[stream] == CLOSED || process->ours[stream] == CLOSED)
            return false;
    }
    return fcntl(process->ours[STDIN_FILENO], F_SETFL, O_NONBLOCK) == 0;
}

// The user's locale must not change what a filter writes.
static char **environment_in_c_locale(Arena *arena) {
    static const char c_locale[] = "LC_ALL=C";
    VEC(char *) variables = {0};
    VEC_PUSH(arena, &variables, arena_copy(arena, c_locale, strlen(c_locale)));
    for (char **variable = environ; *variable; variable++)
        if (!string_starts_with(*variable, "LC_ALL="))
            VEC_PUSH(arena, &variables, *variable);
    VEC_PUSH(arena, &variables, NULL);
    return variables.items;
}

static int spawn(Process *process, const char *const *arguments) {
    posix_spawn_file_actions_t actions;
    int error = posix_spawn_file_actions_init(&actions);
    if (error)
        return error;
    for (int stream = 0; stream < STREAM_COUNT && !error; stream++)
        error = posix_spawn_file_actions_adddup2(&actions, process->theirs[stream], stream);
    if (!error)
        error = posix_spawnp(&process->id, arguments[0], &actions, NULL, (char *const *)arguments,
                             environment_in_c_locale(process->arena));
    posix_spawn_file_actions_destroy(&actions);
    return error;
}

static void feed(Process *process) {
    ssize_t size = write(process->ours[STDIN_FILENO], process->input, process->input_left);
    if (size > 0) {
        process->input += size;
        process->input_left -= (size_t)size;
    }
    if (process->input_left == 0 || (size < 0 && errno != EAGAIN && errno != EINTR))
        close_end(&process->ours[STDIN_FILENO]);
}

static void drain(int *end, Text *text) {
    ssize_t size = read(*end, text_reserve(text, READ_SIZE), READ_SIZE);
    if (size > 0)
        text->length += (size_t)size;
    else if (size == 0 || errno != EINTR)
        close_end(end);
}

Process *process_start(Arena *arena, const char *const *arguments, const char *input, size_t size) {
    Process *process = ARENA_NEW(arena, Process);
    *process = (Process){.arena = arena,
                         .ours = {CLOSED, CLOSED, CLOSED},
                         .theirs = {CLOSED, CLOSED, CLOSED},
                         .input = input,
                         .input_left = size};
    process->start_error = open_pipes(process) ? spawn(process, arguments) : errno;
    // The reading end of its input stays open here, so that feeding a dead filter raises no
    // SIGPIPE.
    close_end(&process->theirs[STDOUT_FILENO]);
    close_end(&process->theirs[STDERR_FILENO]);
    if (!process->start_error)
        feed(process);
    return process;
}

// Writes and reads by turns, since either side may fill its pipe and wait for the other.
static void exchange(Process *process, ProcessResult *result) {
    int *ends = process->ours;
    while (ends[STDOUT_FILENO] != CLOSED || ends[STDERR_FILENO] != CLOSED) {
        struct pollfd streams[STREAM_COUNT] = {{.fd = ends[STDIN_FILENO], .events = POLLOUT},
                                               {.fd = ends[STDOUT_FILENO], .events = POLLIN},
                                               {.fd = ends[STDERR_FILENO], .events = POLLIN}};
        if (poll(streams, STREAM_COUNT, -1) < 0 && errno != EINTR)
            return;
        if (streams[STDIN_FILENO].revents)
            feed(process);
        if (streams[STDOUT_FILENO].revents)
            drain(&ends[STDOUT_FILENO], &result->output);
        if (streams[STDERR_FILENO].revents)
            drain(&ends[STDERR_FILENO], &result->errors);
    }
}

static const char *await_exit(const Process *process) {
    int status = 0;
    // With SIGCHLD ignored there is no status to be had, and the output has to speak for itself.
    while (waitpid(process->id, &status, 0) < 0 && errno == EINTR)
        continue;
    if (WIFSIGNALED(status))
        return string_printf(process->arena, "was killed by signal %d", WTERMSIG(status));
    if (WEXITSTATUS(status) != 0)
        return string_printf(process->arena, "exited with status %d", WEXITSTATUS(status));
    return NULL;
}

ProcessResult process_finish(Process *process) {
    Arena *arena = process->arena;
    ProcessResult result = {.output = {.arena = arena}, .errors = {.arena = arena}};
    if (!process->start_error)
        exchange(process, &result);
    for (int stream = 0; stream < STREAM_COUNT; stream++) {
        close_end(&process->ours[stream]);
        close_end(&process->theirs[stream]);
    }
    result.problem = process->start_error ? string_printf(arena, "could not be run: %s",
                                                          strerror(process->start_error))
                                          : await_exit(process);
    return result;
}

const char *program_from_environment(const char *variable, const char *fallback) {
    const char *program = getenv(variable);
    return program && *program ? program : fallback;
}

const char *find_program(Arena *arena, const char *program) {
    const char *folders = getenv("PATH");
    if (strchr(program, '/') || !folders)
        return access(program, X_OK) == 0 ? program : NULL;
    do {
        int length = (int)strcspn(folders, ":");
        const char *path =
            string_printf(arena, "%.*s%s%s", length, folders, length ? "/" : "", program);
        if (access(path, X_OK) == 0)
            return path;
        folders += length;
    } while (*folders++);
    return NULL;
}
