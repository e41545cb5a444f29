// What options do with values that need checking or converting.
#ifndef SLRC_CLI_OPTION_EFFECTS_H
#define SLRC_CLI_OPTION_EFFECTS_H

#include "cli/options.h"

typedef struct {
    Arena *arena;
    Options *options;
    Diagnostics *diagnostics;
    const char *spelling; // of the option being read
} OptionReader;

// What stands before and after the first '='. Without one, `value` is NULL.
typedef struct {
    const char *name, *value;
} NameAndValue;

NameAndValue split_at_equals(Arena *arena, const char *text);

// `value` is NULL if it was left out. A wrong one is reported as an error.
typedef void Effect(OptionReader *reader, const char *value);

Effect add_report_part, use_fixed_names, add_prefix_mapping;
Effect set_method, set_state_limit, add_definition, add_forced_definition;
Effect set_name_prefix, set_skeleton, check_language, set_notation;
Effect add_view, set_trial_text, set_sentence_count, set_seed;
Effect add_warning_word, set_color, add_feature;

#endif
