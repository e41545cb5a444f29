#include "cli/option_effects.h"

#include "base/c_name.h"
#include "cli/choice.h"
#include "cli/terminal.h"

#include <errno.h>
#include <inttypes.h>
#include <limits.h>
#include <string.h>
#include <strings.h>

enum { SENTENCE_LIMIT = 1000000 };

static void report_wrong_value(OptionReader *reader, const char *wanted, const char *value) {
    report_error(reader->diagnostics, NO_SPAN, "%s needs %s, not '%s'", reader->spelling, wanted,
                 value);
}

static int choose_value(OptionReader *reader, const Choice *choices, const char *value) {
    const char *kind = string_printf(reader->arena, "%s value", reader->spelling);
    return choose(reader->arena, choices, value, kind, reader->diagnostics);
}

static uint64_t read_number(OptionReader *reader, const char *value, uint64_t least,
                            uint64_t most) {
    char *end;
    errno = 0;
    uintmax_t number = strtoumax(value, &end, 10);
    if (is_digit(*value) && !*end && errno == 0 && number >= least && number <= most)
        return number;
    const char *wanted =
        string_printf(reader->arena, "a number from %" PRIu64 " to %" PRIu64, least, most);
    report_wrong_value(reader, wanted, value);
    return least;
}

// What a word of a list turns on or off: a set of bits.
typedef struct {
    int bits;
    bool is_on;
} Toggle;

// `no-` reverses any word, and "none" is "no-all". `choices` gives both of those all the bits.
static Toggle read_toggle(OptionReader *reader, const Choice *choices, const char *word) {
    bool is_negated = string_skip(&word, "no-");
    int bits = choose_value(reader, choices, word);
    return (Toggle){bits == NO_CHOICE ? 0 : bits, is_negated == string_starts_with("none", word)};
}

static void apply_toggle(Toggle toggle, int bit, bool *is_on) {
    if (toggle.bits & bit)
        *is_on = toggle.is_on;
}

void add_report_part(OptionReader *reader, const char *value) {
    enum { STATES = 1, CLOSURES = 2, LOOKAHEADS = 4, SOLVED = 8, EXAMPLES = 16, ALL = 31 };
    static const Choice parts[] = {
        {"states", STATES},
        {"itemsets", CLOSURES},
        {"lookaheads", LOOKAHEADS},
        {"solved", SOLVED},
        {"counterexamples", EXAMPLES},
        {"cex", EXAMPLES},
        {"all", ALL},
        {"none", ALL},
        {NULL, 0},
    };
    Toggle toggle = read_toggle(reader, parts, value);
    StateDetail *detail = &reader->options->report_detail;
    // Any part brings the report, which goes only with the states.
    apply_toggle(toggle, toggle.is_on ? ALL : STATES,
                 &reader->options->reading.settings.write_report);
    apply_toggle(toggle, CLOSURES, &detail->closures);
    apply_toggle(toggle, LOOKAHEADS, &detail->lookaheads);
}

void use_fixed_names(OptionReader *reader, const char *value) {
    (void)value;
    reader->options->reading.settings.output_path = "y.tab.c";
}

NameAndValue split_at_equals(Arena *arena, const char *text) {
    size_t length = strcspn(text, "=");
    return (NameAndValue){arena_copy(arena, text, length), text[length] ? text + length + 1 : NULL};
}

void add_prefix_mapping(OptionReader *reader, const char *value) {
    NameAndValue pair = split_at_equals(reader->arena, value);
    if (!pair.value)
        report_wrong_value(reader, "OLD=NEW", value);
    VEC_PUSH(reader->arena, &reader->options->prefix_map, (PrefixMapping){pair.name, pair.value});
}

void set_method(OptionReader *reader, const char *value) {
    static const Choice methods[] = {
        {"auto", 0}, {"lr0", 1},          {"slr", 2}, {"lalr", 3},
        {"ielr", 4}, {"canonical-lr", 5}, {NULL, 0},
    };
    int place = choose_value(reader, methods, value);
    if (place != NO_CHOICE)
        VEC_PUSH(reader->arena, &reader->options->reading.definitions,
                 (Definition){"lr.type", methods[place].name, .is_forced = true});
}

void set_state_limit(OptionReader *reader, const char *value) {
    reader->options->table.state_limit = (int)read_number(reader, value, 1, INT_MAX);
}

static void define(OptionReader *reader, const char *value, bool is_forced) {
    NameAndValue pair = split_at_equals(reader->arena, value);
    if (!*pair.name)
        report_wrong_value(reader, "NAME or NAME=VALUE", value);
    VEC_PUSH(reader->arena, &reader->options->reading.definitions,
             (Definition){pair.name, pair.value ? pair.value : "", is_forced});
}

void add_definition(OptionReader *reader, const char *value) {
    define(reader, value, false);
}

void add_forced_definition(OptionReader *reader, const char *value) {
    define(reader, value, true);
}

void set_name_prefix(OptionReader *reader, const char *value) {
    if (!is_c_name(value))
        report_wrong_value(reader, "the beginning of a C name", value);
    reader->options->reading.settings.name_prefix = value;
}

void set_skeleton(OptionReader *reader, const char *value) {
    static const char *const lacking[] = {
        "glr.cc", "glr2.cc", "lalr1.cc", "lalr1.d", "lalr1.java",
    };
    for (int i = 0; i < COUNT_OF(lacking); i++) {
        if (string_equal(value, lacking[i])) {
            report_error(reader->diagnostics, NO_SPAN, "Bison's skeleton %s is not supported",
                         value);
            report_fix(reader->diagnostics, "leave %s out to get an LR parser in C, or keep Bison",
                       reader->spelling);
        }
    }
    bool is_glr = string_equal(value, "glr.c");
    reader->options->reading.settings.glr = is_glr;
    reader->options->skeleton_path = is_glr || string_equal(value, "yacc.c") ? NULL : value;
}

void check_language(OptionReader *reader, const char *value) {
    if (strcasecmp(value, "c") == 0)
        return;
    report_error(reader->diagnostics, NO_SPAN, "the language '%s' is not supported", value);
    report_fix(reader->diagnostics, "leave %s out to get a parser in C, which also compiles as C++",
               reader->spelling);
}

void set_notation(OptionReader *reader, const char *value) {
    static const Choice notations[] = {
        {"y", NOTATION_YACC},
        {"bnf", NOTATION_BNF},
        {"ebnf", NOTATION_EBNF},
        {"grm", NOTATION_GRM},
        {NULL, 0},
    };
    reader->options->reading.notation = (Notation)choose_value(reader, notations, value);
}

void add_view(OptionReader *reader, const char *value) {
    ChoiceVec views = {0};
    for (int i = 0; all_views[i].name; i++)
        VEC_PUSH(reader->arena, &views, (Choice){all_views[i].name, i});
    VEC_PUSH(reader->arena, &views, (Choice){NULL, 0});
    int place = choose_value(reader, views.items, value);
    if (place != NO_CHOICE)
        VEC_PUSH(reader->arena, &reader->options->views, &all_views[place]);
}

void set_trial_text(OptionReader *reader, const char *value) {
    if (reader->options->trial_text)
        report_error(reader->diagnostics, NO_SPAN, "--try is given twice; one run tries one text");
    reader->options->trial_text = value;
}

void set_sentence_count(OptionReader *reader, const char *value) {
    reader->options->sentence_count = (int)read_number(reader, value, 1, SENTENCE_LIMIT);
}

void set_seed(OptionReader *reader, const char *value) {
    reader->options->seed = read_number(reader, value, 0, UINT64_MAX);
}

void add_warning_word(OptionReader *reader, const char *value) {
    add_warning_flag(reader->arena, &reader->options->warnings, value ? value : "all",
                     reader->diagnostics);
}

void set_color(OptionReader *reader, const char *value) {
    enum { ALWAYS, NEVER, AUTO };
    static const Choice whens[] = {
        {"always", ALWAYS}, {"yes", ALWAYS}, {"never", NEVER}, {"no", NEVER},
        {"auto", AUTO},     {"tty", AUTO},   {NULL, 0},
    };
    int when = value ? choose_value(reader, whens, value) : ALWAYS;
    reader->diagnostics->use_color = when == AUTO ? terminal_wants_color() : when == ALWAYS;
}

void add_feature(OptionReader *reader, const char *value) {
    enum { CARET = 1, FIXIT = 2, SYNTAX_ONLY = 4, ALL = 7 };
    static const Choice features[] = {
        {"caret", CARET},
        {"diagnostics-show-caret", CARET},
        {"fixit", FIXIT},
        {"diagnostics-parseable-fixits", FIXIT},
        {"syntax-only", SYNTAX_ONLY},
        {"all", ALL},
        {"none", ALL},
        {NULL, 0},
    };
    Toggle toggle = read_toggle(reader, features, value ? value : "caret");
    if (toggle.is_on && (toggle.bits & FIXIT)) {
        report_error(reader->diagnostics, NO_SPAN, "the feature fixit%s is not supported",
                     toggle.bits == ALL ? ", which is part of all," : "");
        report_fix(reader->diagnostics, "do without it: messages give their fixes in words");
    }
    if (toggle.bits & CARET)
        reader->diagnostics->hide_source = !toggle.is_on;
    apply_toggle(toggle, SYNTAX_ONLY, &reader->options->only_checks);
}
