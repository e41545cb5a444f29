#include "front/lexical_faults.h"

#include "base/utf8.h"

#include <string.h>

enum { CURLY_QUOTE_SIZE = 3, LONGEST_CURLY_LITERAL = 40 };

void report_open_code(Draft *draft, Lexeme opening) {
    const char *text = draft->source->text;
    report_error(draft->diagnostics, opening.span, "this %s is never closed",
                 opening.kind == LEX_PROLOGUE ? "'%{'" : "'{'");
    const char *section = strstr(text + opening.span.end, "\n%%");
    if (section) {
        int offset = (int)(section - text) + 1;
        report_note(draft->diagnostics, (Span){offset, offset + 2},
                    "a %s is missing somewhere before this",
                    opening.kind == LEX_PROLOGUE ? "'%}'" : "'}'");
    }
}

void report_open_comment(Draft *draft, Span span) {
    report_error(draft->diagnostics, (Span){span.begin, span.begin + 2},
                 "this comment is never closed");
}

void report_open_quote(Draft *draft, Span span) {
    report_error(draft->diagnostics, span, "this %s is not closed on its line",
                 draft->source->text[span.begin] == '"' ? "string" : "character literal");
}

static int line_end(const Draft *draft, Span span) {
    return source_line_span(draft->source, span.begin).end;
}

static int report_open_pattern(Draft *draft, Span span) {
    span.end = line_end(draft, span);
    report_error(draft->diagnostics, span, "this pattern is not closed on its line");
    if (memchr(draft->source->text + span.begin, '[', (size_t)span_length(span)))
        report_note(draft->diagnostics, NO_SPAN, "a '/' ends it only once each '[' has its ']'");
    return span.end;
}

static bool is_curly_quote(const char *text) {
    return text[0] == '\xE2' && text[1] == '\x80' && (text[2] & 0xF8) == 0x98;
}

static int report_curly_quote(Draft *draft, Span span) {
    const char *text = draft->source->text;
    int limit = min_int(line_end(draft, span), span.end + LONGEST_CURLY_LITERAL), close = span.end;
    while (close < limit && !is_curly_quote(text + close))
        close++;
    Span inside = {span.end, close < limit ? close : span.end};
    if (close < limit)
        span.end = close + CURLY_QUOTE_SIZE;
    report_error(draft->diagnostics, span, "typographic quotes do not make a literal");
    const char *quote = span_length(inside) == 1 ? "'" : "\"";
    report_fix(draft->diagnostics, "use plain quotes: %s%s%s", quote,
               span_length(inside) > 0 ? draft_text(draft, inside) : "…", quote);
    return span.end;
}

static bool is_invisible(int code_point) {
    return code_point == 0xA0 || code_point == 0xAD || code_point == 0x202F ||
           code_point == 0x3000 || code_point == 0xFEFF ||
           (code_point >= 0x2000 && code_point <= 0x200F);
}

static int report_stray(Draft *draft, Span span) {
    Diagnostics *diagnostics = draft->diagnostics;
    const char *text = draft->source->text;
    int code_point;
    span.end =
        span.begin + (int)utf8_decode(text + span.begin,
                                      (size_t)(draft->source->length - span.begin), &code_point);
    if (code_point == '\033' && text[span.end] == '[') {
        span.end += 1 + (int)strspn(text + span.end + 1, "0123456789;");
        span.end += text[span.end] == 'm';
        report_error(diagnostics, span,
                     "this is a terminal's colour code, and no part of a grammar");
    } else if (code_point == UTF8_INVALID || (unsigned)code_point < ' ' || code_point == 0x7F) {
        report_error(diagnostics, span, "the byte 0x%02X has no meaning here",
                     (unsigned char)text[span.begin]);
    } else if (is_invisible(code_point)) {
        report_error(diagnostics, span, "U+%04X looks like a blank, but is none", code_point);
        report_fix(diagnostics, "type a plain space in its place");
    } else if (code_point > 0x7F) {
        while ((unsigned char)text[span.end] > 0x7F)
            span.end++;
        report_error(diagnostics, span, "'%s' is not ASCII, so it cannot be part of a name",
                     draft_text(draft, span));
        report_fix(diagnostics, "put it in a string literal, or spell the name in ASCII");
    } else {
        report_error(diagnostics, span, "'%c' has no meaning here", code_point);
        if (code_point == '}')
            report_note(diagnostics, NO_SPAN, "it closes no '{'");
        else if (code_point == '[')
            report_note(diagnostics, NO_SPAN, "[name] names a symbol; an optional part is (…)?");
        else if (code_point == '#')
            report_note(diagnostics, NO_SPAN, "C goes between %%{ and %%}, and comments in /* */");
    }
    return code_point == '#' ? line_end(draft, span) : span.end;
}

int report_fault(Draft *draft, Lexeme fault) {
    Diagnostics *diagnostics = draft->diagnostics;
    switch (fault.kind) {
    case LEX_OPEN_COMMENT:
        report_open_comment(draft, fault.span);
        return fault.span.end;
    case LEX_OPEN_QUOTE:
        report_open_quote(draft, fault.span);
        return fault.span.end;
    case LEX_OPEN_PATTERN:
        return report_open_pattern(draft, fault.span);
    case LEX_TAG:
        report_error(diagnostics, fault.span,
                     "this '<' begins a type tag, but its line has no '>'");
        return line_end(draft, fault.span);
    case LEX_BAD_NAME:
        report_error(diagnostics, fault.span, "a name cannot begin with a digit");
        return fault.span.end;
    case LEX_TEXTBOOK_ARROW:
        report_error(diagnostics, fault.span, "a rule of a yacc grammar has ':' in place of '%s'",
                     draft_text(draft, fault.span));
        report_fix(diagnostics,
                   "for the textbook's notation, give the file a name that ends in .bnf");
        return draft->source->length;
    case LEX_CURLY_QUOTE:
        return report_curly_quote(draft, fault.span);
    default:
        return report_stray(draft, fault.span);
    }
}
