#include "base/source.h"

#include "base/utf8.h"

#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum { MARK_DISTANCE = 1024, READ_SIZE = 64 * 1024, DOS_END_OF_FILE = 0x1A };

static const char too_large[] = "it is larger than the limit of 64 MiB";

static bool begins_with(const char *bytes, size_t size, const char *mark, size_t mark_size) {
    return size >= mark_size && memcmp(bytes, mark, mark_size) == 0;
}

static int utf16_unit(const char *bytes, bool is_big_endian) {
    return (unsigned char)bytes[!is_big_endian] << 8 | (unsigned char)bytes[is_big_endian];
}

// `bytes` begins with the byte order mark.
static bool decode_utf16(Text *out, const char *bytes, size_t size) {
    bool is_big_endian = bytes[0] == '\xFE';
    for (size_t at = 2; at + 2 <= size; at += 2) {
        int code_point = utf16_unit(bytes + at, is_big_endian);
        if (code_point >= 0xD800 && code_point <= 0xDFFF) {
            at += 2;
            int low = at + 2 <= size ? utf16_unit(bytes + at, is_big_endian) : 0;
            if (code_point >= 0xDC00 || low < 0xDC00 || low > 0xDFFF)
                return false;
            code_point = 0x10000 + ((code_point - 0xD800) << 10) + (low - 0xDC00);
        }
        utf8_encode(out, code_point);
    }
    return size % 2 == 0;
}

// Returns the problem, or NULL.
static const char *decode(Text *out, const char *bytes, size_t size) {
    if (begins_with(bytes, size, "\xFF\xFE\0\0", 4) || begins_with(bytes, size, "\0\0\xFE\xFF", 4))
        return "it is in UTF-32; save it as UTF-8";
    if (begins_with(bytes, size, "\xFF\xFE", 2) || begins_with(bytes, size, "\xFE\xFF", 2))
        return decode_utf16(out, bytes, size) ? NULL : "it is marked as UTF-16, but is damaged";
    if (size >= 4 && !bytes[0] == !bytes[2] && !bytes[1] == !bytes[3] && !bytes[0] != !bytes[1])
        return "it seems to be UTF-16 without a byte order mark; save it as UTF-8";
    size_t mark_size = begins_with(bytes, size, "\xEF\xBB\xBF", 3) ? 3 : 0;
    text_add_bytes(out, bytes + mark_size, size - mark_size);
    return NULL;
}

static void unify_line_ends(Text *text) {
    const char *end = text_string(text) + text->length;
    char *to = strchr(text->bytes, '\r');
    if (!to)
        return;
    for (const char *from = to; from < end; from++) {
        if (*from != '\r')
            *to++ = *from;
        else if (from[1] != '\n')
            *to++ = '\n';
    }
    text->length = (size_t)(to - text->bytes);
}

// Moves `offset` and `column` over whole characters until `offset` reaches `limit`.
static void advance_to(const Source *source, int limit, int *offset, int *column) {
    while (*offset < limit) {
        const char *here = source->text + *offset;
        int code_point;
        size_t size = utf8_decode(here, (size_t)(source->length - *offset), &code_point);
        *column += *here == '\t' ? TAB_WIDTH - (*column - 1) % TAB_WIDTH : utf8_width(here, size);
        *offset += (int)size;
    }
}

static void mark_columns(Arena *arena, Source *source, Span line) {
    int offset = line.begin, column = 1;
    while (line.end - offset > MARK_DISTANCE) {
        advance_to(source, offset + MARK_DISTANCE, &offset, &column);
        VEC_PUSH(arena, &source->marks.offsets, offset);
        VEC_PUSH(arena, &source->marks.columns, column);
    }
}

static void index_lines(Arena *arena, Source *source) {
    for (int begin = 0; begin <= source->length;) {
        const char *newline = strchr(source->text + begin, '\n');
        int end = newline ? (int)(newline - source->text) : source->length;
        VEC_PUSH(arena, &source->line_starts, begin);
        mark_columns(arena, source, (Span){begin, end});
        begin = end + 1;
    }
}

const Source *source_from_bytes(Arena *arena, const char *name, const char *bytes, size_t size,
                                const char **problem) {
    Text text = {.arena = arena};
    *problem = size > SOURCE_SIZE_LIMIT ? too_large : decode(&text, bytes, size);
    if (!*problem && strlen(text_string(&text)) < text.length)
        *problem = "it holds NUL bytes, so it is a binary file and not text";
    if (*problem)
        return NULL;
    char *saved = strchr(text.bytes, '\r') ? arena_copy(arena, text.bytes, text.length) : NULL;
    unify_line_ends(&text);
    if (text.length > 0 && text.bytes[text.length - 1] == DOS_END_OF_FILE)
        text.length--;
    Source *source = ARENA_NEW(arena, Source);
    *source = (Source){.name = name, .text = text_string(&text), .length = (int)text.length};
    source->saved_text = saved;
    index_lines(arena, source);
    return source;
}

// Returns the problem, or NULL.
static const char *read_all(Text *bytes, int file) {
    struct stat status;
    if (fstat(file, &status) != 0)
        return strerror(errno);
    if (S_ISDIR(status.st_mode))
        return "it is a folder, not a file";
    if (status.st_size > SOURCE_SIZE_LIMIT)
        return too_large;
    text_reserve(bytes, (size_t)status.st_size + READ_SIZE);
    while (bytes->length <= SOURCE_SIZE_LIMIT) {
        ssize_t size = read(file, text_reserve(bytes, READ_SIZE), READ_SIZE);
        if (size == 0)
            return NULL;
        if (size > 0)
            bytes->length += (size_t)size;
        else if (errno != EINTR)
            return strerror(errno);
    }
    return too_large;
}

const Source *source_read(Arena *arena, const char *path, const char **problem) {
    bool is_standard_input = string_equal(path, "-");
    int file = is_standard_input ? STDIN_FILENO : open(path, O_RDONLY);
    if (file < 0) {
        *problem = strerror(errno);
        return NULL;
    }
    Arena scratch = {0};
    Text bytes = {.arena = &scratch};
    *problem = read_all(&bytes, file);
    if (!is_standard_input)
        close(file);
    const char *name = is_standard_input ? "<stdin>" : path;
    const Source *source =
        *problem ? NULL
                 : source_from_bytes(arena, name, text_string(&bytes), bytes.length, problem);
    arena_free(&scratch);
    return source;
}

static int count_up_to(const IntVec *rising, int value) {
    return ints_lower_bound(rising->items, rising->count, value + 1);
}

int source_line(const Source *source, int offset) {
    return count_up_to(&source->line_starts, offset);
}

Span source_line_span(const Source *source, int offset) {
    const IntVec *starts = &source->line_starts;
    int next = source_line(source, offset);
    return (Span){starts->items[next - 1],
                  next < starts->count ? starts->items[next] - 1 : source->length};
}

int source_column(const Source *source, int offset) {
    int from = source_line_span(source, offset).begin, column = 1;
    int mark = count_up_to(&source->marks.offsets, offset) - 1;
    if (mark >= 0 && source->marks.offsets.items[mark] > from) {
        from = source->marks.offsets.items[mark];
        column = source->marks.columns.items[mark];
    }
    advance_to(source, offset, &from, &column);
    return column;
}
