// Runs a command and records its time and peak memory. A child of Python itself would be charged
// with the interpreter's memory.
//
//     stopwatch RESULT-FILE COMMAND...
#include <spawn.h>
#include <stdio.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <time.h>

extern char **environ;

enum { CANNOT_RUN = 127, KILLED = 128 };

static double seconds_now(void) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + (double)now.tv_nsec / 1e9;
}

static double seconds_of(struct timeval time) {
    return (double)time.tv_sec + (double)time.tv_usec / 1e6;
}

int main(int count, char **arguments) {
    if (count < 3)
        return CANNOT_RUN;
    double start = seconds_now();
    pid_t child; // started as make starts it; a fork would add its own time to a short run's
    int status = 0, error = posix_spawnp(&child, arguments[2], NULL, NULL, arguments + 2, environ);
    if (error)
        fprintf(stderr, "%s: %s\n", arguments[2], strerror(error));
    if (error || waitpid(child, &status, 0) != child)
        return CANNOT_RUN;
    double elapsed = seconds_now() - start;

    struct rusage usage;
    getrusage(RUSAGE_CHILDREN, &usage);
    FILE *result = fopen(arguments[1], "w");
    if (!result)
        return CANNOT_RUN;
    fprintf(result, "%f %f %ld\n", elapsed, seconds_of(usage.ru_utime) + seconds_of(usage.ru_stime),
            usage.ru_maxrss);
    if (fclose(result) != 0)
        return CANNOT_RUN;
    return WIFEXITED(status) ? WEXITSTATUS(status) : KILLED;
}
