#include "check.h"

#include <stdio.h>
#include <stdlib.h>

static int failure_count;

bool check_failed(const char *condition, const char *file, int line) {
    fprintf(stderr, "%s:%d: failed: %s\n", file, line, condition);
    failure_count++;
    return false;
}

int check_status(void) {
    return failure_count == 0 ? EXIT_SUCCESS : EXIT_FAILURE;
}

int random_below(unsigned *seed, int limit) {
    *seed = *seed * 1664525U + 1013904223U;
    return (int)((*seed >> 8) % (unsigned)limit);
}
