// A line that counts long work as it goes, and is wiped when the work ends.
#ifndef SLRC_BASE_PROGRESS_H
#define SLRC_BASE_PROGRESS_H

#include <stdbool.h>
#include <stdio.h>

typedef struct {
    FILE *terminal; // or NULL, to show nothing
    double due;     // when the line is next drawn, in seconds
    unsigned steps;
    bool is_shown;
} Progress;

// Nothing is shown for the first `quiet_seconds`.
Progress progress_start(FILE *terminal, double quiet_seconds);

// Cheap enough to call for every unit of work.
void progress_step(Progress *progress, const char *activity, int count);

void progress_finish(Progress *progress);

#endif
