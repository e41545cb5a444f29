#include "cli/options.h"

#include "base/path.h"
#include "cli/choice.h"
#include "cli/option_table.h"
#include "cli/terminal.h"
#include "sentences/sentences.h"

#include <string.h>

// The arguments that are still to be read, up to a NULL.
typedef char *const *Arguments;

static const char *take_argument(Arguments *rest) {
    return **rest ? *(*rest)++ : NULL;
}

static void apply_to_words(OptionReader *reader, const Option *option, const char *list) {
    do {
        size_t length = strcspn(list, ",");
        if (length > 0 || option->list_use == STRICT_LIST)
            option->effect(reader, arena_copy(reader->arena, list, length));
        list += length;
    } while (*list++);
}

// The table names a member of Options by its offset.
static void apply(OptionReader *reader, const Option *option, const char *value) {
    char *members = (char *)reader->options;
    if (option->flag)
        memcpy(members + option->flag, &(bool){true}, sizeof(bool));
    if (option->string && value)
        memcpy(members + option->string, &value, sizeof value);
    if (option->list_use != NO_LIST && value)
        apply_to_words(reader, option, value);
    else if (option->effect)
        option->effect(reader, value);
}

// `value` is what is attached to the option, or NULL.
static void read_option(OptionReader *reader, const Option *option, const char *value,
                        Arguments *rest) {
    if (option->value_use == NEEDS_VALUE && !value)
        value = take_argument(rest);
    bool is_value_missing = value ? option->string && !*value : option->value_use == NEEDS_VALUE;
    if (option->is_refused) {
        report_error(reader->diagnostics, NO_SPAN, "%s is not supported", reader->spelling);
        report_fix(reader->diagnostics, "%s", option->help);
    } else if (is_value_missing) {
        report_error(reader->diagnostics, NO_SPAN, "%s needs a value: %s", reader->spelling,
                     option->value_name);
    } else if (value && option->value_use == NO_VALUE) {
        report_error(reader->diagnostics, NO_SPAN, "%s takes no value", reader->spelling);
    } else {
        apply(reader, option, value);
    }
}

static const Option *find_by_name(OptionReader *reader, const char *name) {
    ChoiceVec names = {0};
    for (int i = 0; option_table[i].help; i++) {
        if (option_table[i].name)
            VEC_PUSH(reader->arena, &names, (Choice){option_table[i].name, i});
        if (option_table[i].synonym)
            VEC_PUSH(reader->arena, &names, (Choice){option_table[i].synonym, i});
    }
    VEC_PUSH(reader->arena, &names, (Choice){NULL, 0});
    int place = choose(reader->arena, names.items, name, "option", reader->diagnostics);
    return place == NO_CHOICE ? NULL : &option_table[place];
}

static void read_long_option(OptionReader *reader, const char *argument, Arguments *rest) {
    NameAndValue pair = split_at_equals(reader->arena, argument);
    const Option *option = find_by_name(reader, pair.name);
    if (option) {
        reader->spelling = option->name;
        read_option(reader, option, pair.value, rest);
    }
}

static const Option *find_by_letter(char letter) {
    for (const Option *option = option_table; option->help; option++)
        if (option->letter && option->letter[1] == letter)
            return option;
    return NULL;
}

// A letter that can have a value takes the rest of the bundle as that.
static void read_bundle(OptionReader *reader, const char *argument, Arguments *rest) {
    for (const char *letter = argument + 1; *letter; letter++) {
        const Option *option = find_by_letter(*letter);
        if (!option) {
            const char *within =
                argument[2] ? string_printf(reader->arena, " in '%s'", argument) : "";
            report_error(reader->diagnostics, NO_SPAN, "unknown option '-%c'%s", *letter, within);
            return;
        }
        bool takes_rest = option->value_use != NO_VALUE && letter[1];
        reader->spelling = option->letter;
        read_option(reader, option, takes_rest ? letter + 1 : NULL, rest);
        if (takes_rest)
            return;
    }
}

static void read_operand(OptionReader *reader, const char *argument) {
    if (reader->options->grammar_path)
        report_error(reader->diagnostics, NO_SPAN, "one run reads one grammar, not '%s' and '%s'",
                     reader->options->grammar_path, argument);
    reader->options->grammar_path = argument;
}

// Stops at the first error, since what follows a wrong option may be its value.
static void read_arguments(OptionReader *reader, Arguments rest) {
    bool may_be_option = true;
    while (*rest && reader->diagnostics->error_count == 0) {
        const char *argument = *rest++;
        if (!may_be_option || argument[0] != '-' || path_is_stream(argument))
            read_operand(reader, argument);
        else if (string_equal(argument, "--"))
            may_be_option = false;
        else if (argument[1] == '-')
            read_long_option(reader, argument, &rest);
        else
            read_bundle(reader, argument, &rest);
    }
}

// Returns what is wrong with the options taken together, or NULL.
static const char *find_contradiction(const Options *options) {
    if (!options->grammar_path)
        return "no grammar file is named";
    if (options->trial_text && options->trial_path)
        return "--try and --try-file exclude each other";
    if (options->has_seed && options->sentence_count == 0)
        return "--seed is of use only with --sentences";
    if (path_is_stream(options->grammar_path) + path_is_stream(options->trial_path) +
            path_is_stream(options->skeleton_path) >
        1)
        return "only one file can be read from standard input";
    if (is_inspection(options) && options->reading.settings.output_path)
        return "-o names the parser, but --show, --try and --sentences print and write none";
    return NULL;
}

static void complete_options(Options *options, Diagnostics *diagnostics) {
    const char *contradiction = find_contradiction(options);
    if (contradiction) {
        report_error(diagnostics, NO_SPAN, "%s", contradiction);
        return;
    }
    if (!options->has_notation)
        options->reading.notation = notation_of_path(options->grammar_path);
    options->reading.wants_one_start = wants_trial(options) || options->sentence_count > 0;
    // For Bison, --report-file only names the report that another option asks for.
    if (options->report_path && !is_drop_in(&options->reading.settings))
        options->reading.settings.write_report = true;
    diagnostics->levels =
        warning_levels(&options->warnings, is_drop_in(&options->reading.settings));
}

const Options *parse_options(Arena *arena, char *const *arguments, Diagnostics *diagnostics) {
    const char *program = take_argument(&arguments);
    Options *options = ARENA_NEW(arena, Options);
    options->program = program ? program : "slrc";
    options->reading.settings.yacc = string_equal(path_file_name(options->program), "yacc");
    options->reading.settings.bison = string_equal(path_file_name(options->program), "bison");
    options->table.state_limit = DEFAULT_STATE_LIMIT;
    options->table.show_progress = terminal_shows_messages();
    options->seed = DEFAULT_SENTENCE_SEED;
    diagnostics->use_color = terminal_wants_color();

    read_arguments(&(OptionReader){arena, options, diagnostics, NULL}, arguments);
    if (diagnostics->error_count == 0 && !asks_about_slrc(options))
        complete_options(options, diagnostics);
    if (diagnostics->error_count == 0)
        return options;
    report_note(diagnostics, NO_SPAN, "slrc --help lists the options");
    return NULL;
}
