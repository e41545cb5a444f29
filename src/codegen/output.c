#include "codegen/output.h"

#include "base/escape.h"

#include <limits.h>
#include <string.h>

enum { WIDEST_INDENT = 120, WIDEST_LINE = 92 };

static const char *quoted(Arena *arena, const char *name) {
    Text text = {.arena = arena};
    text_add_c_string(&text, name, strlen(name));
    return text_string(&text);
}

Output output_to(Arena *arena, const char *name, const char *grammar_name, const Source *source) {
    return (Output){.text = {.arena = arena},
                    .source = source,
                    .quoted_name = quoted(arena, name),
                    .quoted_grammar_name = quoted(arena, grammar_name)};
}

static void end_line(Text *text) {
    if (text->length > 0 && text->bytes[text->length - 1] != '\n')
        text_add_char(text, '\n');
    // A last backslash would join the next line to the user's.
    if (text->length > 1 && text->bytes[text->length - 2] == '\\')
        text_add_char(text, '\n');
}

static int lines_written(Output *out) {
    const char *end = out->text.bytes + out->text.length;
    for (const char *next = out->text.bytes + out->counted_length;
         (next = memchr(next, '\n', (size_t)(end - next))); next++)
        out->counted_lines++;
    out->counted_length = out->text.length;
    return out->counted_lines;
}

static void write_mark(Text *text, int line, const char *quoted_name) {
    text_add(text, "#line ");
    text_add_int(text, line);
    text_add_char(text, ' ');
    text_add(text, quoted_name);
    text_add_char(text, '\n');
}

static bool is_marked(const Output *out, Span span) {
    return out->source && span.end > 0;
}

void output_enter_grammar(Output *out, Span span, int margin) {
    end_line(&out->text);
    if (!is_marked(out, span))
        return;
    int line = source_line(out->source, span.begin);
    write_mark(&out->text, line, out->quoted_grammar_name);
    int indent = span.begin - out->source->line_starts.items[line - 1] - margin;
    if (indent > 0 && indent <= WIDEST_INDENT && out->source->text[span.begin - margin] != '\n') {
        memset(text_reserve(&out->text, (size_t)indent), ' ', (size_t)indent);
        out->text.length += (size_t)indent;
    }
}

void output_leave_grammar(Output *out, Span span) {
    end_line(&out->text);
    if (is_marked(out, span))
        write_mark(&out->text, lines_written(out) + 2, out->quoted_name);
}

void output_verbatim(Output *out, const Code *code) {
    if (!code->text)
        return;
    output_enter_grammar(out, code->span, 0);
    text_add_bytes(&out->text, code->text, (size_t)code->length);
    output_leave_grammar(out, code->span);
}

static const char *narrowest_c_type(int least, int most) {
    if (least >= 0 && most <= UCHAR_MAX)
        return "unsigned char";
    if (least >= -SCHAR_MAX && most <= SCHAR_MAX)
        return "signed char";
    if (least >= 0 && most <= USHRT_MAX)
        return "unsigned short";
    return least >= -SHRT_MAX && most <= SHRT_MAX ? "short" : "int";
}

void output_array(Output *out, const char *name, const int *numbers, int count) {
    int least = 0, most = 0;
    for (int i = 0; i < count; i++) {
        least = min_int(least, numbers[i]);
        most = max_int(most, numbers[i]);
    }
    Text *text = &out->text;
    size_t line_start = text->length;
    text_printf(text, "static const %s %s[] = {", narrowest_c_type(least, most), name);
    for (int i = 0; i < count; i++) {
        if (text->length - line_start > WIDEST_LINE) {
            text_add(text, "\n    ");
            line_start = text->length - strlen("    ");
        }
        text_add_int(text, numbers[i]);
        text_add_char(text, ',');
    }
    text_add(text, count > 0 ? "};\n" : "0};\n"); // C has no empty arrays
}
