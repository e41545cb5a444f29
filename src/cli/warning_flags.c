#include "cli/warning_flags.h"

#include "cli/choice.h"

enum { GROUP_ALL = WARNING_COUNT, GROUP_EVERYTHING, GROUP_NONE };

#define CATEGORY(constant, name, ...) {name, WARNING_##constant},
static const Choice categories[] = {
    {"all", GROUP_ALL},
    {"everything", GROUP_EVERYTHING},
    {"none", GROUP_NONE},
    {"cex", WARNING_COUNTEREXAMPLES},
    WARNING_LIST(CATEGORY){NULL, 0},
};

#define IS_IN_ALL(constant, name, is_on, is_in_all, ...) is_in_all,
static const bool is_in_all[] = {WARNING_LIST(IS_IN_ALL)};

#define BISON_HAS(constant, name, is_on, is_in_all, bison_has, ...) bison_has,
static const bool bison_has[] = {WARNING_LIST(BISON_HAS)};

static bool covers(int category, int warning) {
    return category == GROUP_ALL ? is_in_all[warning] : category == warning || category > GROUP_ALL;
}

void add_warning_flag(Arena *arena, WarningFlags *flags, const char *word,
                      Diagnostics *diagnostics) {
    bool is_negated = string_skip(&word, "no-");
    if (string_equal(word, "error")) {
        flags->are_all_fatal = !is_negated;
        return;
    }
    bool is_about_failing = string_skip(&word, "error=");
    int category = choose(arena, categories, word, "warning category", diagnostics);
    Request request = is_negated == (category == GROUP_NONE) ? ASKED_FOR : ASKED_AGAINST;
    for (int warning = 0; warning < WARNING_COUNT; warning++) {
        if (!covers(category, warning))
            continue;
        if (is_about_failing)
            flags->fatal[warning] = request;
        if (!is_about_failing || request == ASKED_FOR)
            flags->shown[warning] = request;
    }
}

static bool is_requested(Request request, bool otherwise) {
    return request == NOT_ASKED ? otherwise : request == ASKED_FOR;
}

static WarningLevel level_of(const WarningFlags *flags, int warning, bool is_on, bool is_drop_in) {
    // A build that passes with Bison must not fail over a warning that only slrc gives.
    bool may_fail = bison_has[warning] || !is_drop_in;
    return !is_requested(flags->shown[warning], is_on) ? WARNING_IS_OFF
           : may_fail && is_requested(flags->fatal[warning], flags->are_all_fatal)
               ? WARNING_IS_ERROR
               : WARNING_IS_ON;
}

WarningLevels warning_levels(const WarningFlags *flags, bool is_drop_in) {
    WarningLevels levels = default_warning_levels();
    for (int warning = 0; warning < WARNING_COUNT; warning++)
        levels.of[warning] =
            level_of(flags, warning, levels.of[warning] == WARNING_IS_ON, is_drop_in);
    levels.empty_rule_once_marked = level_of(flags, WARNING_EMPTY_RULE, true, is_drop_in);
    return levels;
}
