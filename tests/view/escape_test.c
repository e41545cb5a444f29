// Checks each way of quoting against the text that would break out of it.
#include "base/escape.h"
#include "base/vec.h"

#include <stdio.h>

#define BYTES(literal) literal, sizeof(literal) - 1

typedef struct {
    void (*quote)(Text *text, const char *bytes, size_t size);
    const char *bytes;
    size_t size;
    const char *expected;
} BytesCase;

typedef struct {
    void (*quote)(Text *text, const char *string);
    const char *string, *expected;
} StringCase;

static const BytesCase bytes_cases[] = {
    {text_add_c_string, BYTES("a\"\\\n"), "\"a\\\"\\\\\\n\""},
    {text_add_c_string, BYTES("?\?\?/"), "\"?\\?\\?/\""},
    {text_add_c_string, BYTES("\0001\xC3\xA9"), "\"\\0001\\303\\251\""},
    {text_add_json_string, BYTES("</script>\"\\"), "\"\\u003c/script>\\\"\\\\\""},
    {text_add_json_string, BYTES("\0\xE9é\xE2\x80\xA8"), "\"\\u0000éé\\u2028\""},
    {text_add_quoted, BYTES("\033[2J\t<é"), "\"\\u001b[2J\\t<é\""},
};

static const StringCase string_cases[] = {
    {text_add_c_comment_text, "*/*/", "*\\/\\*\\/"},
    {text_add_c_comment_text, "?\?/\n", "?\\?/\\u000a"},
    {text_add_html_text, "<a b=\"c\" d='&'>\xE9", "&lt;a b=&quot;c&quot; d=&#39;&amp;&#39;&gt;é"},
    {text_add_dot_text, "\\N\"&lt;\n", "\\\\N\\\"&amp;lt;\\\\n"},
};

static int count_mismatch(Text *text, const char *expected) {
    if (string_equal(text_string(text), expected))
        return 0;
    printf("expected %s\n but got %s\n", expected, text_string(text));
    return 1;
}

int main(void) {
    Arena arena = {0};
    int failures = 0;
    for (int i = 0; i < COUNT_OF(bytes_cases); i++) {
        Text text = {.arena = &arena};
        bytes_cases[i].quote(&text, bytes_cases[i].bytes, bytes_cases[i].size);
        failures += count_mismatch(&text, bytes_cases[i].expected);
    }
    for (int i = 0; i < COUNT_OF(string_cases); i++) {
        Text text = {.arena = &arena};
        string_cases[i].quote(&text, string_cases[i].string);
        failures += count_mismatch(&text, string_cases[i].expected);
    }
    arena_free(&arena);
    return failures > 0;
}
