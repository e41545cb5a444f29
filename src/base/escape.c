#include "base/escape.h"

#include "base/utf8.h"

#include <string.h>

// Writes what stands for a character and returns true, or returns false if it stands for itself.
typedef bool Escaper(Text *text, int character);

static bool is_control(int character) {
    return character < ' ' || (character >= 0x7F && character <= 0x9F);
}

// These reorder or break the line around them, and compilers warn of them.
static bool is_layout_mark(int character) {
    return (character >= 0x2028 && character <= 0x202E) ||
           (character >= 0x2066 && character <= 0x2069);
}

static char last_char(const Text *text) {
    return (char)(text->length > 0 ? text->bytes[text->length - 1] : 0);
}

static bool put(Text *text, const char *replacement) {
    text_add(text, replacement);
    return true;
}

static void add_escaped(Text *text, const char *bytes, size_t size, Escaper *escape) {
    for (size_t place = 0; place < size;) {
        int character = (unsigned char)bytes[place], decoded = UTF8_INVALID;
        place += character < 0x80 ? 1 : utf8_decode(bytes + place, size - place, &decoded);
        if (decoded != UTF8_INVALID)
            character = decoded;
        if (!escape(text, character))
            utf8_encode(text, character);
    }
}

// The escapes that C and JSON share.
static bool escape_with_backslash(Text *text, int character) {
    switch (character) {
    case '"':
        return put(text, "\\\"");
    case '\\':
        return put(text, "\\\\");
    case '\n':
        return put(text, "\\n");
    case '\r':
        return put(text, "\\r");
    case '\t':
        return put(text, "\\t");
    default:
        return false;
    }
}

static bool escape_unseen(Text *text, int character) {
    if (!is_control(character) && !is_layout_mark(character))
        return false;
    text_printf(text, "\\u%04x", (unsigned)character);
    return true;
}

void text_add_c_string(Text *text, const char *bytes, size_t size) {
    text_add_char(text, '"');
    for (size_t i = 0; i < size; i++) {
        unsigned char byte = (unsigned char)bytes[i];
        if (byte == '?' && last_char(text) == '?')
            text_add(text, "\\?");
        else if (escape_with_backslash(text, byte))
            continue;
        else if (byte < ' ' || byte > '~')
            text_printf(text, "\\%03o", byte);
        else
            text_add_char(text, (char)byte);
    }
    text_add_char(text, '"');
}

static bool escape_for_comment(Text *text, int character) {
    char last = last_char(text);
    if ((last == '*' && character == '/') || (last == '/' && character == '*') ||
        (last == '?' && character == '?'))
        text_add_char(text, '\\');
    return escape_unseen(text, character);
}

void text_add_c_comment_text(Text *text, const char *string) {
    add_escaped(text, string, strlen(string), escape_for_comment);
}

static bool escape_for_reading(Text *text, int character) {
    return escape_with_backslash(text, character) || escape_unseen(text, character);
}

void text_add_quoted(Text *text, const char *bytes, size_t size) {
    text_add_char(text, '"');
    add_escaped(text, bytes, size, escape_for_reading);
    text_add_char(text, '"');
}

static bool escape_for_json(Text *text, int character) {
    return character == '<' ? put(text, "\\u003c") : escape_for_reading(text, character);
}

void text_add_json_string(Text *text, const char *bytes, size_t size) {
    text_add_char(text, '"');
    add_escaped(text, bytes, size, escape_for_json);
    text_add_char(text, '"');
}

static bool escape_for_html(Text *text, int character) {
    switch (character) {
    case '&':
        return put(text, "&amp;");
    case '<':
        return put(text, "&lt;");
    case '>':
        return put(text, "&gt;");
    case '"':
        return put(text, "&quot;");
    case '\'':
        return put(text, "&#39;");
    default:
        return escape_unseen(text, character);
    }
}

void text_add_html_text(Text *text, const char *string) {
    add_escaped(text, string, strlen(string), escape_for_html);
}

// Graphviz expands both backslashes and HTML entities in a label.
static bool escape_for_dot(Text *text, int character) {
    if (character == '&')
        return put(text, "&amp;");
    if (is_control(character) || is_layout_mark(character))
        text_add_char(text, '\\');
    return escape_for_reading(text, character);
}

void text_add_dot_text(Text *text, const char *string) {
    add_escaped(text, string, strlen(string), escape_for_dot);
}
