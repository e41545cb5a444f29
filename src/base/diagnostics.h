// Errors and warnings: `file:line:column: error: …`, the source line, a caret, notes and a fix.
#ifndef SLRC_BASE_DIAGNOSTICS_H
#define SLRC_BASE_DIAGNOSTICS_H

#include "base/source.h"
#include "base/text.h"
#include "base/warnings.h"

#include <stdio.h>

// Errors beyond this many are counted and not shown.
enum { SHOWN_ERROR_LIMIT = 100 };

typedef struct {
    FILE *stream;
    const Source *source;        // NULL makes "slrc" the place; so NO_SPAN makes it the file's name
    bool use_color, hide_source; // the latter leaves out the source line and the caret
    WarningLevels levels;
    int error_count;     // with warnings that were made errors
    bool is_last_hidden; // so its notes are, too
} Diagnostics;

void report_error(Diagnostics *diagnostics, Span span, const char *format, ...) PRINTF_LIKE(3, 4);
void report_warning(Diagnostics *diagnostics, Warning warning, Span span, const char *format, ...)
    PRINTF_LIKE(4, 5);

// These three belong to the error or warning before them. A note needs no place. A fix and details
// may have several lines, each of which is indented by two spaces.
void report_note(Diagnostics *diagnostics, Span span, const char *format, ...) PRINTF_LIKE(3, 4);
void report_fix(Diagnostics *diagnostics, const char *format, ...) PRINTF_LIKE(2, 3);
void report_details(Diagnostics *diagnostics, const char *lines);

static inline bool warning_is_on(const Diagnostics *diagnostics, Warning warning) {
    return diagnostics->levels.of[warning] != WARNING_IS_OFF;
}

#endif
