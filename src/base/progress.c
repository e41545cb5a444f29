#include "base/progress.h"

#include <time.h>

#define WIPE_LINE "\r\033[K"

enum { STEPS_PER_CLOCK_READING = 256 };

static const double SECONDS_PER_DRAWING = 0.1;

static double seconds_now(void) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + (double)now.tv_nsec / 1e9;
}

Progress progress_start(FILE *terminal, double quiet_seconds) {
    return (Progress){.terminal = terminal, .due = seconds_now() + quiet_seconds};
}

void progress_step(Progress *progress, const char *activity, int count) {
    if (!progress->terminal || progress->steps++ % STEPS_PER_CLOCK_READING != 0)
        return;
    double now = seconds_now();
    if (now < progress->due)
        return;
    fprintf(progress->terminal, WIPE_LINE "slrc: %s: %d", activity, count);
    fflush(progress->terminal);
    progress->due = now + SECONDS_PER_DRAWING;
    progress->is_shown = true;
}

void progress_finish(Progress *progress) {
    if (progress->is_shown) {
        fputs(WIPE_LINE, progress->terminal);
        fflush(progress->terminal);
    }
    progress->is_shown = false;
}
