#include "front/pattern_class.h"

#include "base/suggest.h"
#include "base/utf8.h"
#include "grammar/unicode.h"

#include <ctype.h>
#include <string.h>

// Beyond ASCII, its ranges are either all of bytes or all of code points.
typedef struct {
    RangeVec ranges;
    bool has_high_bytes, has_high_characters;
} CharacterSet;

enum { NO_MEMBER = -1 };

typedef struct {
    const char *name;
    char escape;        // the letter that also names it after a backslash, or 0
    const char *ranges; // the first and last member of each
} NamedClass;

static const NamedClass named_classes[] = {
    {"[:alnum:]", 0, "09AZaz"},
    {"[:alpha:]", 0, "AZaz"},
    {"[:blank:]", 0, "\t\t  "},
    {"[:digit:]", 'd', "09"},
    {"[:graph:]", 0, "!~"},
    {"[:lower:]", 0, "az"},
    {"[:print:]", 0, " ~"},
    {"[:punct:]", 0, "!/:@[`{~"},
    {"[:space:]", 's', "\t\r  "},
    {"[:upper:]", 0, "AZ"},
    {"[:word:]", 'w', "09AZ__az"},
    {"[:xdigit:]", 0, "09AFaf"},
    {"[:cntrl:]", 0, "\0\x1f\x7f\x7f"},
};

static int refuse_member(PatternReader *reader, const char *from, const char *message) {
    pattern_error(reader, from, message);
    return NO_MEMBER;
}

static int read_plain_member(PatternReader *reader, CharacterSet *set) {
    const char *from = reader->next;
    int code_point;
    reader->next += utf8_decode(from, strnlen(from, 4), &code_point);
    if (code_point == UTF8_INVALID)
        return refuse_member(reader, from,
                             "this byte is not UTF-8; to match it, write it as \\xHH");
    set->has_high_characters |= code_point > LAST_ASCII;
    return code_point;
}

// After `\u`.
static int read_code_point(PatternReader *reader, const char *from, CharacterSet *set) {
    bool has_braces = pattern_accept(reader, "{");
    const char *digits = reader->next;
    int code_point = read_pattern_number(reader, 16, has_braces ? 6 : 4);
    if (code_point < 0 || (has_braces ? !pattern_accept(reader, "}") : reader->next < digits + 4))
        return refuse_member(reader, from, "\\u takes four hex digits, or one to six in braces");
    if (code_point > UTF8_LAST_CODE_POINT || is_surrogate(code_point))
        return refuse_member(reader, from, "this code point is not a Unicode character");
    set->has_high_characters |= code_point > LAST_ASCII;
    return code_point;
}

// After `\x`, or after the backslash of an octal escape.
static int read_byte(PatternReader *reader, const char *from, int base, CharacterSet *set) {
    int byte = read_pattern_number(reader, base, base == 16 ? 2 : 3);
    if (base == 16 && byte < 0)
        return refuse_member(reader, from,
                             "\\x takes one or two hex digits; a code point is as in \\u{1f600}");
    if (base == 8 && from[1] != '0' && reader->next < from + 4) {
        reader->next = from + 2;
        return refuse_member(reader, from,
                             "back references stand only in the pattern after %until");
    }
    if (byte > LAST_BYTE)
        return refuse_member(reader, from, "an octal escape goes up to \\377");
    set->has_high_bytes |= byte > LAST_ASCII;
    return byte;
}

static const char *why_letter_is_no_escape(char letter) {
    if (letter == 'b' || letter == 'B')
        return "word boundaries are not supported: end with (?!\\w); a backspace is \\x08";
    if (letter == 'p' || letter == 'P')
        return "a range cannot end in a class";
    if (letter == 'U')
        return "\\U is not supported: a code point is written as in \\u{1f600}";
    if (letter == 'A' || letter == 'z' || letter == 'Z')
        return "this anchor is not supported: ^ begins a line, and (?!.|\\n) ends the input";
    return "unknown escape in pattern";
}

// One character or byte, plain or escaped.
static int read_member(PatternReader *reader, CharacterSet *set) {
    static const char letters[] = "afnrtv", controls[] = "\a\f\n\r\t\v";
    const char *from = reader->next;
    if (!pattern_accept(reader, "\\"))
        return read_plain_member(reader, set);
    if (pattern_accept(reader, "u"))
        return read_code_point(reader, from, set);
    if (pattern_accept(reader, "x"))
        return read_byte(reader, from, 16, set);
    char escaped = *reader->next;
    if (escaped == '\0')
        return refuse_member(reader, from, "the pattern ends in a backslash");
    if (isdigit((unsigned char)escaped))
        return read_byte(reader, from, 8, set);
    if (!isalpha((unsigned char)escaped))
        return read_plain_member(reader, set);
    reader->next++;
    const char *letter = strchr(letters, escaped);
    return letter ? controls[letter - letters]
                  : refuse_member(reader, from, why_letter_is_no_escape(escaped));
}

static void add_ranges(Arena *arena, CharacterSet *set, RangeVec ranges, bool is_negated) {
    if (is_negated) {
        ranges = ranges_complement(arena, ranges, UTF8_LAST_CODE_POINT);
        set->has_high_characters = true;
    }
    for (int i = 0; i < ranges.count; i++)
        VEC_PUSH(arena, &set->ranges, ranges.items[i]);
}

static void add_named_class(Arena *arena, CharacterSet *set, const NamedClass *named,
                            bool is_negated) {
    RangeVec ranges = {0};
    const char *pair = named->ranges;
    do
        VEC_PUSH(arena, &ranges, (Range){pair[0], pair[1]});
    while (*(pair += 2));
    add_ranges(arena, set, ranges, is_negated);
}

static bool is_property_next(const PatternReader *reader) {
    return string_starts_with(reader->next, "\\p") || string_starts_with(reader->next, "\\P");
}

static void report_unknown_property(PatternReader *reader, const char *from, const char *name) {
    Diagnostics *diagnostics = reader->draft->diagnostics;
    report_error(diagnostics, pattern_span(reader, from),
                 "slrc knows no property '%s' of Unicode %s", name, unicode_version);
    Suggestion suggestion = {.misspelt = name};
    for (const UnicodeProperty *property = unicode_properties; property->name; property++)
        suggestion_offer(&suggestion, property->name);
    if (suggestion.best)
        report_fix(diagnostics, "did you mean %s?", suggestion.best);
    else
        report_fix(diagnostics, "name a category such as Lu, a script such as Greek, or XID_Start");
}

// Reads `\p{name}` or `\P{name}`.
static bool read_property(PatternReader *reader, CharacterSet *set) {
    Arena *scratch = reader->draft->scratch;
    const char *from = reader->next, *end = strchr(from, '}');
    reader->next += 2;
    if (!end || !pattern_accept(reader, "{")) {
        pattern_error(reader, from, "a Unicode property is written in braces, as in \\p{L}");
        return false;
    }
    static const char *const kinds[] = {"General_Category=", "gc=", "Script=", "sc="};
    for (int i = 0; i < COUNT_OF(kinds); i++)
        pattern_accept(reader, kinds[i]);
    const char *name = arena_copy(scratch, reader->next, (size_t)(end - reader->next));
    reader->next = end + 1;
    const UnicodeProperty *property = find_unicode_property(name);
    if (!property)
        report_unknown_property(reader, from, name);
    if (!property || !afford_expansion(reader, from, property->range_count))
        return false;
    Range *ranges =
        arena_copy(scratch, property->ranges, sizeof(Range) * (size_t)property->range_count);
    add_ranges(reader->draft->arena, set, (RangeVec){ranges, property->range_count, 0},
               from[1] == 'P');
    set->has_high_characters = true;
    return true;
}

// Reads `\d`, `\D` or, within brackets, `[:digit:]` and their like.
static bool accept_named_class(PatternReader *reader, CharacterSet *set) {
    int escaped = reader->next[0] == '\\' ? (unsigned char)reader->next[1] : 0;
    for (int i = 0; i < COUNT_OF(named_classes); i++) {
        const NamedClass *named = &named_classes[i];
        if (escaped && tolower(escaped) == named->escape)
            reader->next += 2;
        else if (!pattern_accept(reader, named->name))
            continue;
        add_named_class(reader->draft->arena, set, named, isupper(escaped));
        return true;
    }
    return false;
}

// Skips what is shaped like `[:digit:]`.
static bool accept_class_name(PatternReader *reader) {
    if (!string_starts_with(reader->next, "[:"))
        return false;
    const char *end = reader->next + 2;
    while (isalpha((unsigned char)*end) || *end == '^')
        end++;
    bool is_name = string_starts_with(end, ":]");
    if (is_name)
        reader->next = end + 2;
    return is_name;
}

static bool accept_range_dash(PatternReader *reader) {
    return reader->next[0] && reader->next[1] && reader->next[1] != ']' &&
           pattern_accept(reader, "-");
}

static bool read_class_item(PatternReader *reader, CharacterSet *set) {
    const char *from = reader->next;
    if (accept_named_class(reader, set))
        return true;
    if (is_property_next(reader))
        return read_property(reader, set);
    if (accept_class_name(reader)) {
        pattern_error(reader, from, "unknown character class");
        return false;
    }
    int first = read_member(reader, set), last = first;
    if (first != NO_MEMBER && accept_range_dash(reader))
        last = accept_named_class(reader, set)
                   ? refuse_member(reader, from, "a range cannot end in a class")
                   : read_member(reader, set);
    if (last == NO_MEMBER)
        return false;
    if (last < first) {
        pattern_error(reader, from, "this range runs backwards");
        return false;
    }
    VEC_PUSH(reader->draft->arena, &set->ranges, (Range){first, last});
    return true;
}

static const Regex *finish_set(PatternReader *reader, const char *from, CharacterSet set,
                               bool is_negated) {
    Arena *arena = reader->draft->arena;
    if (set.has_high_bytes && set.has_high_characters) {
        pattern_error(reader, from, "a class cannot hold both bytes and characters beyond ASCII");
        report_fix(reader->draft->diagnostics,
                   "write the character U+00E9 as \\u00e9, the byte as \\xe9");
        return NULL;
    }
    if (reader->last_caseless > 0)
        add_other_cases(arena, &set.ranges,
                        set.has_high_bytes ? LAST_ASCII : reader->last_caseless);
    ranges_tidy(&set.ranges);
    if (is_negated)
        set.ranges = ranges_complement(arena, set.ranges,
                                       set.has_high_bytes ? LAST_BYTE : UTF8_LAST_CODE_POINT);
    const Regex *regex = set.has_high_bytes && set.ranges.count > 0
                             ? regex_of_bytes(arena, set.ranges)
                             : regex_of_characters(arena, set.ranges);
    if (!regex)
        pattern_error(reader, from, "this class holds no character");
    return regex;
}

// Elsewhere, [\w&&[^_]] and [a-z--[aeiou]] are sets less others.
static void warn_of_set_operator(PatternReader *reader, const char *from) {
    const char *next = reader->next;
    bool is_operator = string_starts_with(next, "&&[") || string_starts_with(next, "--[");
    if (!is_operator || reader->is_read_again || next == from + 1 || !strstr(next, "]]"))
        return;
    int begin = pattern_span(reader, next).begin;
    report_warning(reader->draft->diagnostics, WARNING_PATTERNS, (Span){begin, begin + 3},
                   "classes cannot be combined, so these are members and the next ']' ends it");
    report_fix(reader->draft->diagnostics,
               "list what is left out, as in [^\\W_]; or write \\[ where the sign is meant");
}

static const Regex *read_bracket_class(PatternReader *reader) {
    const char *from = reader->next;
    if (accept_class_name(reader)) {
        pattern_error(reader, from, "a named class goes inside brackets, as in [[:alpha:]]");
        return NULL;
    }
    reader->next++;
    bool is_negated = pattern_accept(reader, "^");
    CharacterSet set = {0};
    do {
        if (*reader->next == '\0') {
            pattern_error(reader, from, "this '[' has no ']'");
            return NULL;
        }
        warn_of_set_operator(reader, from);
        if (!read_class_item(reader, &set))
            return NULL;
    } while (!pattern_accept(reader, "]"));
    return finish_set(reader, from, set, is_negated);
}

const Regex *read_pattern_character(PatternReader *reader) {
    const char *from = reader->next;
    if (*from == '[')
        return read_bracket_class(reader);
    CharacterSet set = {0};
    if (accept_named_class(reader, &set))
        return finish_set(reader, from, set, false);
    if (is_property_next(reader))
        return read_property(reader, &set) ? finish_set(reader, from, set, false) : NULL;
    bool is_dot = pattern_accept(reader, ".");
    int member = is_dot ? '\n' : read_member(reader, &set);
    if (member == NO_MEMBER)
        return NULL;
    // %indent takes every kind of line end, and /\\\r?\n/ asks for nothing else.
    bool is_idle = *reader->next == '?' && reader->draft->lexicon->indentation.count > 0;
    reader->spells_carriage_return |= member == '\r' && !is_idle;
    VEC_PUSH(reader->draft->arena, &set.ranges, (Range){member, member});
    return finish_set(reader, from, set, is_dot);
}
