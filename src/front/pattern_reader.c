#include "front/pattern_reader.h"

#include <ctype.h>
#include <string.h>

// In characters and ranges. Thirty names that each use the next twice would stand for gigabytes.
enum { EXPANSION_LIMIT = 500000 };

bool pattern_accept(PatternReader *reader, const char *text) {
    return string_skip(&reader->next, text);
}

int read_pattern_number(PatternReader *reader, int base, int most) {
    static const char digits[] = "0123456789abcdef";
    int number = -1;
    for (; most > 0; most--, reader->next++) {
        const char *digit = memchr(digits, tolower((unsigned char)*reader->next), (size_t)base);
        if (!digit)
            break;
        number = max_int(number, 0) * base + (int)(digit - digits);
    }
    return number;
}

Span pattern_span(const PatternReader *reader, const char *from) {
    PatternText written = reader->written;
    return (Span){written.span.begin + (int)(from - written.text),
                  written.span.begin + (int)(reader->next - written.text)};
}

void pattern_error(PatternReader *reader, const char *from, const char *message) {
    report_error(reader->draft->diagnostics, pattern_span(reader, from), "%s", message);
}

bool afford_expansion(PatternReader *reader, const char *from, int size) {
    int *total = &reader->draft->lexicon->expansion_size;
    if (*total > EXPANSION_LIMIT)
        return false;
    *total += size;
    if (*total > EXPANSION_LIMIT)
        pattern_error(reader, from, "with this written out, the scanner is too large");
    return *total <= EXPANSION_LIMIT;
}
