// Preloaded into slrc, makes one call fail, or be interrupted. FAULT="rename 2 fail" means the
// second rename, and the other outcomes are "interrupt" and "pause". With NO_LINKS set, the file
// system seems to have no hard links.
#define _GNU_SOURCE
#include <dlfcn.h>
#include <errno.h>
#include <signal.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum { PAUSE_MICROSECONDS = 300000 };

// m4 is not under test, and may be built for another C library.
__attribute__((constructor)) static void spare_other_programs(void) {
    unsetenv("LD_PRELOAD");
}

static bool should_fail(const char *call) {
    static long calls;
    const char *fault = getenv("FAULT");
    char *outcome;
    if (!fault || strncmp(fault, call, strlen(call)) != 0 ||
        ++calls != strtol(fault + strlen(call), &outcome, 10))
        return false;
    if (strcmp(outcome, " interrupt") == 0)
        raise(SIGINT);
    if (strcmp(outcome, " pause") == 0)
        usleep(PAUSE_MICROSECONDS);
    errno = ENOSPC;
    return strcmp(outcome, " fail") == 0;
}

static bool is_regular_file(int descriptor) {
    struct stat status;
    return fstat(descriptor, &status) == 0 && S_ISREG(status.st_mode);
}

// ISO C has no cast from an object pointer to a function pointer.
#define DECLARE_REAL(function)                                                                     \
    __typeof__(function) *real;                                                                    \
    *(void **)&real = dlsym(RTLD_NEXT, #function)

// NOLINTBEGIN(readability-inconsistent-declaration-parameter-name): libc's names are reserved

ssize_t write(int descriptor, const void *bytes, size_t size) {
    DECLARE_REAL(write);
    return is_regular_file(descriptor) && should_fail("write") ? -1 : real(descriptor, bytes, size);
}

int rename(const char *from, const char *to) {
    DECLARE_REAL(rename);
    return should_fail("rename") ? -1 : real(from, to);
}

int link(const char *from, const char *to) {
    DECLARE_REAL(link);
    errno = EPERM;
    return getenv("NO_LINKS") ? -1 : real(from, to);
}

// NOLINTEND(readability-inconsistent-declaration-parameter-name)
