#include "front/literal.h"

#include "base/utf8.h"

#include <limits.h>
#include <string.h>

static const char escape_letters[] = "abfnrtv\\'\"?", escape_values[] = "\a\b\f\n\r\t\v\\'\"?";

enum { BAD_ESCAPE = -1 };

static int digit_value(char c) {
    if (c >= '0' && c <= '9')
        return c - '0';
    c = (char)(c | ('a' - 'A'));
    return c >= 'a' && c <= 'f' ? c - 'a' + 10 : INT_MAX;
}

// The closing quote stops this at the latest. Too large a value stays too large.
static int read_digits(const char *text, int *at, int base, int least, int most) {
    int value = 0, count = 0;
    for (; count < most && digit_value(text[*at]) < base; count++, ++*at)
        value = min_int(value * base + digit_value(text[*at]), UTF8_LAST_CODE_POINT + 1);
    return count < least ? BAD_ESCAPE : value;
}

// `*at` is just after the backslash.
static int read_escape(const char *text, int *at) {
    if (digit_value(text[*at]) < 8)
        return read_digits(text, at, 8, 1, 3);
    char letter = text[(*at)++];
    if (letter == 'x')
        return read_digits(text, at, 16, 1, INT_MAX);
    if (letter == 'u' || letter == 'U')
        return letter == 'u' ? read_digits(text, at, 16, 4, 4) : read_digits(text, at, 16, 8, 8);
    while (utf8_is_continuation(text[*at]))
        ++*at;
    const char *known = strchr(escape_letters, letter);
    return known ? escape_values[known - escape_letters] : BAD_ESCAPE;
}

static bool add_escape(Draft *draft, Text *out, int *at, bool is_string) {
    Span span = {.begin = (*at)++};
    const char *text = draft->source->text;
    bool is_unicode = text[*at] == 'u' || text[*at] == 'U';
    int value = read_escape(text, at);
    span.end = *at;
    bool is_too_large = value > (is_unicode ? UTF8_LAST_CODE_POINT : UCHAR_MAX);
    const char *problem = value == BAD_ESCAPE ? "is not an escape that C knows"
                          : value == 0        ? "is NUL, which stands for the end of the input"
                          : is_too_large      ? "is too large"
                                              : NULL;
    if (problem)
        report_error(draft->diagnostics, span, "%s %s", draft_text(draft, span), problem);
    else if (is_unicode && (is_string || value > UCHAR_MAX))
        utf8_encode(out, value);
    else
        text_add_char(out, (char)value);
    return !problem;
}

static bool decode(Draft *draft, Text *out, Span span) {
    const char *text = draft->source->text;
    bool is_sound = true;
    for (int at = span.begin + 1; at < span.end - 1;) {
        if (text[at] == '\\')
            is_sound &= add_escape(draft, out, &at, text[span.begin] == '"');
        else
            text_add_char(out, text[at++]);
    }
    return is_sound;
}

const char *string_value(Draft *draft, Span span) {
    Text value = {.arena = draft->arena};
    decode(draft, &value, span);
    return text_string(&value);
}

// Strings are one token only if they are spelt alike, as in Bison.
DraftId string_symbol(Draft *draft, Span span) {
    DraftId id = draft_keyed_symbol(draft, draft->source->text + span.begin,
                                    (size_t)span_length(span), ORIGIN_STRING, span);
    Symbol *symbol = &draft_at(draft, id)->symbol;
    if (!symbol->literal) {
        symbol->literal = string_value(draft, span);
        symbol->literal_length = (int)strlen(symbol->literal);
    }
    return id;
}

// The one spelling of a character's token, which parsers show in their messages.
static const char *character_name(Arena *arena, char c) {
    const char *special = c == '"' || c == '?' ? NULL : strchr(escape_values, c);
    if (special)
        return string_printf(arena, "'\\%c'", escape_letters[special - escape_values]);
    if (c < ' ' || c > '~')
        return string_printf(arena, "'\\%03o'", (unsigned char)c);
    return arena_copy(arena, (char[]){'\'', c, '\''}, 3);
}

static void report_not_one_byte(Draft *draft, Text *value, Span span) {
    if (value->length == 0) {
        report_error(draft->diagnostics, span, "this character literal is empty");
        report_fix(draft->diagnostics, "for an empty rule, write %%empty or nothing");
        return;
    }
    int code_point;
    bool is_one_character = utf8_decode(value->bytes, value->length, &code_point) == value->length;
    report_error(draft->diagnostics, span, "a character literal holds one byte, but %s is %d %s",
                 draft_text(draft, span), (int)value->length,
                 is_one_character ? "bytes of UTF-8" : "bytes long");
    const char *inside = draft_text(draft, span_trimmed(span, 1, 1));
    report_fix(draft->diagnostics,
               "declare a token with a string alias, %%token NAME \"%s\", and write \"%s\" here",
               inside, inside);
}

DraftId character_symbol(Draft *draft, Span span) {
    Text value = {.arena = draft->scratch};
    bool is_sound = decode(draft, &value, span);
    if (is_sound && value.length != 1)
        report_not_one_byte(draft, &value, span);
    if (!is_sound || value.length != 1)
        return draft_add_symbol(draft, draft_text(draft, span), ORIGIN_CHARACTER, span);
    const char *name = character_name(draft->scratch, value.bytes[0]);
    DraftId id = draft_keyed_symbol(draft, name, strlen(name), ORIGIN_CHARACTER, span);
    DraftSymbol *entry = draft_at(draft, id);
    if (!entry->symbol.literal) {
        entry->symbol.literal = arena_copy(draft->arena, value.bytes, 1);
        entry->symbol.literal_length = 1;
        entry->symbol.code = (unsigned char)value.bytes[0];
        entry->code_span = span;
    }
    return id;
}
