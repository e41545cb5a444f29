#include "cli/help.h"

#include "cli/option_table.h"

#include <string.h>

enum { HELP_COLUMN = 30, LINE_WIDTH = 80 };

static const char introduction[] =
    "Usage: slrc [OPTION]... FILE\n"
    "Turns the grammar in FILE into a parser in C, parser.c. FILE is in yacc's\n"
    "notation unless it ends in .bnf, .ebnf or .grm. The file - is standard input or\n"
    "output.\n";

static const char conclusion[] =
    "\nThe exit status is 0 for success, 1 for a bad grammar, a rejected --try or a\n"
    "failed write, and 2 for a wrong command line. `man slrc` says more.\n";

// Writes `term`, and beside it `meaning`, broken between words.
static void write_entry(Text *out, const char *term, const char *meaning) {
    text_printf(out, "  %s", term);
    int column = 2 + (int)strlen(term);
    for (bool is_first = true; *meaning; is_first = false) {
        int length = (int)strcspn(meaning, " ");
        if (is_first ? column + 2 > HELP_COLUMN : column + 1 + length > LINE_WIDTH) {
            text_add_char(out, '\n');
            column = 0;
        }
        int gap = max_int(1, HELP_COLUMN - column);
        text_printf(out, "%*s%.*s", gap, "", length, meaning);
        column += gap + length;
        meaning += length + (meaning[length] == ' ');
    }
    text_add_char(out, '\n');
}

static void write_long_name(Text *out, const Option *option, const char *name) {
    text_add(out, name);
    if (option->value_use == NEEDS_VALUE)
        text_printf(out, "=%s", option->value_name);
    else if (option->value_use == MAY_HAVE_VALUE)
        text_printf(out, "[=%s]", option->value_name);
}

static void write_option(Text *out, const Option *option) {
    if (option->section)
        text_printf(out, "\n%s:\n", option->section);
    Text term = {.arena = out->arena};
    text_add(&term, option->letter ? option->letter : "  ");
    if (option->name) {
        text_add(&term, option->letter ? ", " : "  ");
        write_long_name(&term, option, option->name);
    }
    if (option->synonym) {
        text_add(&term, ", ");
        write_long_name(&term, option, option->synonym);
    }
    write_entry(out, text_string(&term), option->help);
}

static void write_warnings(Text *out) {
    text_add(out, "\nCategories for -W (* is on by default, + under -Wall):\n");
#define WRITE_WARNING(constant, name, is_on, is_in_all, bison_has, about)                          \
    write_entry(out, (is_on) ? "* " name : (is_in_all) ? "+ " name : "  " name, about);
    WARNING_LIST(WRITE_WARNING)
    write_entry(out, "  all, everything, none", "those marked, every one, or not one");
    write_entry(out, "  no-CATEGORY", "turn it off");
    write_entry(out, "  error[=CATEGORY]", "fail on any warning, or on these");
    write_entry(out, "  no-error[=CATEGORY]", "do not");
}

void write_help(Text *out) {
    text_add(out, introduction);
    for (const Option *option = option_table; option->help; option++)
        if (!option->is_refused)
            write_option(out, option);
    write_warnings(out);
    text_add(out, conclusion);
}
