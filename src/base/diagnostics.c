#include "base/diagnostics.h"

#include "base/utf8.h"

#include <string.h>

// Of a longer line, only the part around the caret is shown.
enum { EXCERPT_SIZE = 160, EXCERPT_LEAD = 60, GUTTER_WIDTH = 5 };

typedef struct {
    const char *label, *color;
} Severity;

static const Severity error_severity = {"error", "1;31"}, warning_severity = {"warning", "1;35"},
                      note_severity = {"note", "1;36"}, fix_severity = {"fix", "1;32"};

// One report, which is written at once so that parallel jobs do not mix their lines.
typedef struct {
    const Diagnostics *diagnostics;
    Arena arena;
    Text text;
} Report;

static void begin_report(Report *report, const Diagnostics *diagnostics) {
    *report = (Report){.diagnostics = diagnostics, .text.arena = &report->arena};
}

static void send_report(Report *report) {
    fputs(text_string(&report->text), report->diagnostics->stream);
    arena_free(&report->arena);
}

static void set_color(Report *report, const char *color) {
    if (report->diagnostics->use_color)
        text_printf(&report->text, "\033[%sm", color);
}

// Adds one character in a form that cannot steer a terminal, and returns its size in the input.
static size_t add_printable(Text *out, const char *bytes, size_t size) {
    int code_point;
    size_t taken = utf8_decode(bytes, size, &code_point);
    if (code_point == '\t' || code_point == '\f' || code_point == '\v')
        code_point = ' ';
    else if (code_point < ' ' || (code_point >= 0x7F && code_point < 0xA0))
        code_point = UTF8_REPLACEMENT;
    utf8_encode(out, code_point);
    return taken;
}

// Each line after the first is indented.
static void add_lines(Text *out, const char *lines) {
    for (size_t at = 0, size = strlen(lines); at < size;) {
        if (lines[at] != '\n')
            at += add_printable(out, lines + at, size - at);
        else if (++at < size)
            text_add(out, lines[at] == '\n' ? "\n" : "\n  ");
    }
}

static void add_place(Report *report, Span span) {
    const Source *source = report->diagnostics->source;
    set_color(report, "1");
    add_lines(&report->text, source ? source->name : "slrc");
    if (source && span_is_somewhere(span))
        text_printf(&report->text, ":%d:%d", source_line(source, span.begin),
                    source_column(source, span.begin));
    text_add_char(&report->text, ':');
    set_color(report, "0");
}

PRINTF_LIKE(3, 0)
static void add_message(Report *report, Severity severity, const char *format, va_list arguments) {
    text_add_char(&report->text, ' ');
    set_color(report, severity.color);
    text_printf(&report->text, "%s:", severity.label);
    set_color(report, "0");
    text_add_char(&report->text, ' ');
    Text message = {.arena = &report->arena};
    text_vprintf(&message, format, arguments);
    add_lines(&report->text, text_string(&message));
}

static Span shown_part(const Source *source, Span line, int caret) {
    Span part = line;
    if (caret - line.begin > EXCERPT_SIZE - EXCERPT_LEAD && line.end - line.begin > EXCERPT_SIZE)
        part.begin = caret - EXCERPT_LEAD;
    while (part.begin > line.begin && part.begin < caret &&
           utf8_is_continuation(source->text[part.begin]))
        part.begin++;
    part.end = min_int(line.end, part.begin + EXCERPT_SIZE);
    return part;
}

// Adds the characters that start from `*at` up to `end`, and returns the width reached.
static int add_source_text(Report *report, int *at, int end, int width) {
    const Source *source = report->diagnostics->source;
    while (*at < end) {
        const char *here = source->text + *at;
        size_t size = add_printable(&report->text, here, (size_t)(source->length - *at));
        int padding = *here == '\t' ? TAB_WIDTH - 1 - width % TAB_WIDTH : 0;
        text_add_repeated(&report->text, ' ', padding);
        width += padding + utf8_width(here, size);
        *at += (int)size;
    }
    return width;
}

static void add_excerpt(Report *report, Severity severity, Span span) {
    const Source *source = report->diagnostics->source;
    if (!source || !span_is_somewhere(span) || report->diagnostics->hide_source)
        return;
    Text *out = &report->text;
    Span line = source_line_span(source, span.begin), part = shown_part(source, line, span.begin);
    const char *number = string_printf(&report->arena, "%d", source_line(source, span.begin));
    int gutter = max_int(GUTTER_WIDTH, (int)strlen(number));
    bool is_cut = part.begin > line.begin;
    text_printf(out, "%*s | %s", gutter, number, is_cut ? "…" : "");
    int at = part.begin;
    int caret_begin = add_source_text(report, &at, span.begin, is_cut);
    int caret_end = add_source_text(report, &at, min_int(span.end, part.end), caret_begin);
    add_source_text(report, &at, part.end, caret_end);
    text_printf(out, "%s\n%*s | %*s", at < line.end ? "…" : "", gutter, "", caret_begin, "");
    set_color(report, severity.color);
    text_add_char(out, '^');
    text_add_repeated(out, '~', caret_end - caret_begin - 1);
    set_color(report, "0");
    text_add_char(out, '\n');
}

// Notes and fixes with no place of their own are indented under what they belong to.
typedef struct {
    Severity severity;
    Span span;
    bool is_indented;
    const char *flag, *category; // such as "-W" and "other", or NULL
} Heading;

PRINTF_LIKE(3, 0)
static void show(const Diagnostics *diagnostics, Heading heading, const char *format,
                 va_list arguments) {
    if (diagnostics->is_last_hidden)
        return;
    Report report;
    begin_report(&report, diagnostics);
    if (heading.is_indented)
        text_add_char(&report.text, ' ');
    else
        add_place(&report, heading.span);
    add_message(&report, heading.severity, format, arguments);
    if (heading.flag)
        text_printf(&report.text, " [%s%s]", heading.flag, heading.category);
    text_add_char(&report.text, '\n');
    add_excerpt(&report, heading.severity, heading.span);
    send_report(&report);
}

static void count_error(Diagnostics *diagnostics) {
    diagnostics->is_last_hidden = ++diagnostics->error_count > SHOWN_ERROR_LIMIT;
    if (diagnostics->error_count == SHOWN_ERROR_LIMIT + 1)
        fprintf(diagnostics->stream, "slrc: only the first %d errors are shown\n",
                SHOWN_ERROR_LIMIT);
}

void report_error(Diagnostics *diagnostics, Span span, const char *format, ...) {
    count_error(diagnostics);
    va_list arguments;
    va_start(arguments, format);
    show(diagnostics, (Heading){.severity = error_severity, .span = span}, format, arguments);
    va_end(arguments);
}

void report_warning(Diagnostics *diagnostics, Warning warning, Span span, const char *format, ...) {
    Heading heading = {warning_severity, span, false, "-W", warning_name(warning)};
    diagnostics->is_last_hidden =
        !warning_is_on(diagnostics, warning) || diagnostics->error_count > SHOWN_ERROR_LIMIT;
    if (diagnostics->levels.of[warning] == WARNING_IS_ERROR) {
        heading.severity = error_severity;
        heading.flag = "-Werror=";
        count_error(diagnostics);
    }
    va_list arguments;
    va_start(arguments, format);
    show(diagnostics, heading, format, arguments);
    va_end(arguments);
}

void report_note(Diagnostics *diagnostics, Span span, const char *format, ...) {
    Heading heading = {note_severity, span, .is_indented = !span_is_somewhere(span)};
    va_list arguments;
    va_start(arguments, format);
    show(diagnostics, heading, format, arguments);
    va_end(arguments);
}

void report_fix(Diagnostics *diagnostics, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    show(diagnostics, (Heading){.severity = fix_severity, .is_indented = true}, format, arguments);
    va_end(arguments);
}

void report_details(Diagnostics *diagnostics, const char *lines) {
    if (diagnostics->is_last_hidden)
        return;
    Report report;
    begin_report(&report, diagnostics);
    text_add(&report.text, "  ");
    add_lines(&report.text, lines);
    text_add_char(&report.text, '\n');
    send_report(&report);
}
