// Quotes arbitrary bytes so that they stay text in C, JSON, HTML and DOT.
#ifndef SLRC_BASE_ESCAPE_H
#define SLRC_BASE_ESCAPE_H

#include "base/text.h"

// A string literal, with its quotes, in ASCII and free of trigraphs.
void text_add_c_string(Text *text, const char *bytes, size_t size);

// One line for the inside of a /* */ comment. Put a space between it and the comment's end.
void text_add_c_comment_text(Text *text, const char *string);

// The rest write valid UTF-8, and take a byte that is not UTF-8 for Latin-1.

// With its quotes. It holds no `<`, so it is safe inside a <script> too.
void text_add_json_string(Text *text, const char *bytes, size_t size);

// For an element's content or a quoted attribute.
void text_add_html_text(Text *text, const char *string);

// For the inside of a quoted label.
void text_add_dot_text(Text *text, const char *string);

// With its quotes, on one line, for a person to read on a terminal.
void text_add_quoted(Text *text, const char *bytes, size_t size);

#endif
