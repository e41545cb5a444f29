// Every option: its spellings, its help and its effect.
#ifndef SLRC_CLI_OPTION_TABLE_H
#define SLRC_CLI_OPTION_TABLE_H

#include "cli/option_effects.h"

typedef enum { NO_VALUE, NEEDS_VALUE, MAY_HAVE_VALUE } ValueUse;

// Bison passes over empty words, which scripts leave where a variable is not set.
typedef enum { NO_LIST, STRICT_LIST, LIST_WITH_GAPS } ListUse;

typedef struct {
    const char *letter, *name; // with their dashes; one may be NULL
    ValueUse value_use;
    const char *value_name;
    const char *help;
    const char *synonym; // a second long name, or NULL
    const char *section; // the title of the part of the help that it opens, or NULL

    size_t flag, string; // the members of Options that become true and its value, by offset; or 0
    Effect *effect;      // whatever else it does, or NULL
    ListUse list_use;    // in a list, the effect follows for each word between commas
    bool is_refused;     // so `help` says what to do instead
} Option;

// Ends with an option that has no help.
extern const Option option_table[];

#endif
