#include "base/utf8.h"

#include "base/vec.h"

#include <assert.h>
#include <string.h>

typedef struct {
    int first, last;
} CodeRange;

// The blocks of combining marks, joiners and variation selectors.
static const CodeRange zero_width_ranges[] = {
    {0x0300, 0x036F}, {0x0483, 0x0489}, {0x0591, 0x05BD},   {0x0610, 0x061A}, {0x064B, 0x065F},
    {0x1160, 0x11FF}, {0x1AB0, 0x1AFF}, {0x1DC0, 0x1DFF},   {0x200B, 0x200F}, {0x202A, 0x202E},
    {0x2060, 0x2064}, {0x20D0, 0x20FF}, {0x302A, 0x302D},   {0x3099, 0x309A}, {0xFE00, 0xFE0F},
    {0xFE20, 0xFE2F}, {0xFEFF, 0xFEFF}, {0xE0100, 0xE01EF},
};

// The blocks of East Asian scripts, full-width forms and emoji.
static const CodeRange wide_ranges[] = {
    {0x1100, 0x115F},   {0x2E80, 0x303E},   {0x3041, 0x4DBF},   {0x4E00, 0xA4CF},
    {0xA960, 0xA97F},   {0xAC00, 0xD7A3},   {0xF900, 0xFAFF},   {0xFE30, 0xFE6F},
    {0xFF01, 0xFF60},   {0xFFE0, 0xFFE6},   {0x1F300, 0x1F64F}, {0x1F680, 0x1F6FF},
    {0x1F900, 0x1F9FF}, {0x1FA70, 0x1FAFF}, {0x20000, 0x3FFFD},
};

static bool is_in_ranges(int code_point, const CodeRange *ranges, int count) {
    for (int i = 0; i < count && ranges[i].first <= code_point; i++)
        if (code_point <= ranges[i].last)
            return true;
    return false;
}

static size_t encoded_size(int code_point) {
    return code_point < 0x80 ? 1 : code_point < 0x800 ? 2 : code_point < 0x10000 ? 3 : 4;
}

size_t utf8_decode(const char *bytes, size_t size, int *code_point) {
    int lead = (unsigned char)bytes[0];
    *code_point = lead < 0x80 ? lead : UTF8_INVALID;
    size_t length = lead >= 0xF0 ? 4 : lead >= 0xE0 ? 3 : 2;
    if (lead < 0xC0 || lead >= 0xF8 || length > size)
        return 1;
    int value = lead & (0x7F >> length);
    for (size_t i = 1; i < length; i++) {
        if (!utf8_is_continuation(bytes[i]))
            return 1;
        value = value << 6 | (bytes[i] & 0x3F);
    }
    bool is_surrogate = value >= 0xD800 && value <= 0xDFFF;
    if (encoded_size(value) != length || is_surrogate || value > UTF8_LAST_CODE_POINT)
        return 1;
    *code_point = value;
    return length;
}

void utf8_encode(Text *text, int code_point) {
    static const int lead_marks[] = {0x00, 0xC0, 0xE0, 0xF0};
    assert(code_point >= 0 && code_point <= UTF8_LAST_CODE_POINT);
    int following = (int)encoded_size(code_point) - 1;
    text_add_char(text, (char)(lead_marks[following] | code_point >> 6 * following));
    while (following-- > 0)
        text_add_char(text, (char)(0x80 | (code_point >> 6 * following & 0x3F)));
}

static int code_point_width(int code_point) {
    if (is_in_ranges(code_point, zero_width_ranges, COUNT_OF(zero_width_ranges)))
        return 0;
    return is_in_ranges(code_point, wide_ranges, COUNT_OF(wide_ranges)) ? 2 : 1;
}

int utf8_width(const char *bytes, size_t size) {
    int width = 0;
    for (size_t at = 0; at < size;) {
        int code_point;
        at += utf8_decode(bytes + at, size - at, &code_point);
        width += code_point_width(code_point);
    }
    return width;
}

int string_width(const char *string) {
    return utf8_width(string, strlen(string));
}

void text_add_dashes(Text *text, int width) {
    for (int i = 0; i < width; i++)
        text_add(text, "─");
}
