// The -W flags, and the level of each warning that they add up to.
#ifndef SLRC_CLI_WARNING_FLAGS_H
#define SLRC_CLI_WARNING_FLAGS_H

#include "base/diagnostics.h"

typedef enum { NOT_ASKED, ASKED_FOR, ASKED_AGAINST } Request;

// A zeroed WarningFlags gives the defaults.
typedef struct {
    Request shown[WARNING_COUNT], fatal[WARNING_COUNT];
    bool are_all_fatal; // -Werror, which a request for one category beats in either order
} WarningFlags;

// Takes one word, such as "all", "no-other" or "error=conflicts-sr", or reports an error.
void add_warning_flag(Arena *arena, WarningFlags *flags, const char *word,
                      Diagnostics *diagnostics);

WarningLevels warning_levels(const WarningFlags *flags, bool is_drop_in);

#endif
