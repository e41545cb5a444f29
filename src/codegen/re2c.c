#include "codegen/re2c.h"

#include "scanner/features.h"

#include <string.h>

// These surround re2c's block, and so show that its output is whole.
static const char first_line[] = "slrc-automaton-begins\n", last_line[] = "slrc-automaton-ends\n";

// Backing up notes how far a scan got.
static const char configuration[] =
    "re2c:flags:input = custom;\n"
    "re2c:api:style = free-form;\n"
    "re2c:yyfill:enable = 0;\n"
    "re2c:indent:string = \"    \";\n"
    "re2c:indent:top = 2;\n"
    "re2c:define:YYCTYPE = \"int\";\n"
    "re2c:define:YYPEEK = \"(*yycursor & 0xFF)\";\n"
    "re2c:define:YYSKIP = \"++yycursor;\";\n"
    "re2c:define:YYBACKUP = \"yymarker = yycursor;\";\n"
    "re2c:define:YYRESTORE = \"{ if (yycursor >= yyunsure) return YYMATCH_UNSURE; "
    "yystuck = yycursor; yycursor = yymarker; }\";\n"
    "re2c:define:YYLESSTHAN = \"yycursor == yylimit\";\n";

// The byte after the text, as in skeletons/scanner/match.m4.
enum { SENTINEL = LAST_BYTE };

static bool reads_sentinel(const Regex *regex) {
    for (int i = 0; i < regex->parts.count; i++)
        if (reads_sentinel(regex->parts.items[i]))
            return true;
    return regex->kind == REGEX_BYTE && VEC_LAST(&regex->bytes).last == SENTINEL;
}

static void write_regex(Text *out, const Regex *regex);

// In halves, because a long flat sequence overflows the stack of re2c's own parser.
static void write_parts(Text *out, const Regex *regex, int first, int count) {
    text_add_char(out, '(');
    if (count == 0) {
        text_add(out, "\"\"");
    } else if (count == 1) {
        write_regex(out, regex->parts.items[first]);
    } else {
        write_parts(out, regex, first, count / 2);
        text_add(out, regex->kind == REGEX_CHOICE ? "|" : "");
        write_parts(out, regex, first + count / 2, count - count / 2);
    }
    text_add_char(out, ')');
}

static void write_regex(Text *out, const Regex *regex) {
    if (regex->kind == REGEX_BYTE) {
        text_add_char(out, '[');
        for (int i = 0; i < regex->bytes.count; i++)
            text_printf(out, "\\x%02x-\\x%02x", (unsigned)regex->bytes.items[i].first,
                        (unsigned)regex->bytes.items[i].last);
        text_add_char(out, ']');
        return;
    }
    write_parts(out, regex, 0, regex->parts.count);
    if (regex->kind == REGEX_REPEAT && regex->most == UNBOUNDED)
        text_printf(out, "{%d,}", regex->least);
    else if (regex->kind == REGEX_REPEAT)
        text_printf(out, "{%d,%d}", regex->least, regex->most);
}

static void write_outcome(Text *out, const char *found) {
    text_printf(out, " { yyfound = %s; goto yymatched; }\n", found);
}

static const char *found_by(Arena *arena, const Scanner *scanner, ScanRuleId id) {
    const ScanRule *rule = &scanner->rules.items[id];
    if (!is_plain_rule(scanner, rule))
        return string_printf(arena, "YYMATCH_ACTION - %d", id);
    if (rule->pattern->token == NO_SYMBOL)
        return "YYMATCH_SKIPPED";
    return string_printf(arena, "%d", scanner->grammar->symbols[rule->pattern->token].code);
}

static void write_mode(Text *out, const Scanner *scanner, ModeId mode, bool tests_bounds) {
    bool is_empty = true;
    text_printf(out, "/*!re2c\n%s", configuration);
    for (ScanRuleId id = 0; id < scanner->rules.count; id++) {
        if (scanner->rules.items[id].pattern->mode != mode)
            continue;
        is_empty = false;
        write_regex(out, scanner->rules.items[id].regex);
        write_outcome(out, found_by(out->arena, scanner, id));
    }
    if (tests_bounds) {
        text_printf(out, "re2c:eof = %d;\n$", SENTINEL);
        write_outcome(out, "YYMATCH_NOTHING");
    }
    // With no other rule, re2c would declare a variable for the byte and never use it.
    if (is_empty) {
        text_add(out, "[a]");
        write_outcome(out, "YYMATCH_NOTHING");
    }
    text_add_char(out, '*');
    write_outcome(out, "YYMATCH_NOTHING");
    text_add(out, "*/\n");
}

static const char *re2c_program(void) {
    return program_from_environment("RE2C", "re2c");
}

Process *re2c_start(Arena *arena, const Scanner *scanner) {
    // re2c's bit vectors make loops fast, but it cannot combine them with a test of bounds.
    bool tests_bounds = false;
    for (ScanRuleId id = 0; id < scanner->rules.count; id++)
        tests_bounds |= reads_sentinel(scanner->rules.items[id].regex);
    Text source = {.arena = arena};
    text_add(&source, first_line);
    for (ModeId mode = scanner->grammar->lexicon.modes.count - 1; mode >= MAIN_MODE; mode--) {
        if (mode != MAIN_MODE)
            text_printf(&source, "        if (yymode == %d)\n", mode);
        write_mode(&source, scanner, mode, tests_bounds);
    }
    text_add(&source, last_line);
    const char *arguments[] = {re2c_program(), "--no-debug-info",
                               tests_bounds ? "--nested-ifs" : "--bit-vectors", "-", NULL};
    return process_start(arena, arguments, source.bytes, source.length);
}

const char *re2c_finish(Arena *arena, Process *process, Diagnostics *diagnostics) {
    ProcessResult result = process_finish(process);
    const char *begin = strstr(text_string(&result.output), first_line);
    const char *end = begin ? strstr(begin, last_line) : NULL;
    if (!result.problem && (!end || strstr(begin, "/*!re2c")))
        result.problem = "did not write a scanner";
    if (result.problem && diagnostics) {
        report_error(diagnostics, NO_SPAN, "token patterns need re2c, and '%s' %s", re2c_program(),
                     result.problem);
        if (result.errors.length > 0)
            report_details(diagnostics, text_string(&result.errors));
        report_fix(diagnostics, "install re2c 2.0 or later, or name it in the variable RE2C");
    }
    if (result.problem || !end)
        return NULL;
    begin += strlen(first_line);
    begin += strspn(begin, "\n");
    while (end > begin && end[-1] == '\n')
        end--;
    return arena_copy(arena, begin, (size_t)(end - begin));
}
