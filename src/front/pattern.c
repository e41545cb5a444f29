#include "front/pattern.h"

#include "front/pattern_class.h"

#include <ctype.h>
#include <string.h>

static const Regex *read_choice(PatternReader *reader);

static const Regex *refuse(PatternReader *reader, const char *from, const char *message) {
    pattern_error(reader, from, message);
    return NULL;
}

static bool is_next_one_of(const PatternReader *reader, const char *characters) {
    return *reader->next && strchr(characters, *reader->next);
}

static const Regex *read_group(PatternReader *reader) {
    const char *from = reader->next++;
    if (reader->depth == PATTERN_NESTING_LIMIT)
        return refuse(reader, from,
                      string_printf(reader->arena, "groups in a pattern nest more than %d deep",
                                    PATTERN_NESTING_LIMIT));
    bool ignored_case = reader->ignores_case;
    if (pattern_accept(reader, "?i:"))
        reader->ignores_case = true;
    else if (!pattern_accept(reader, "?:") && pattern_accept(reader, "?"))
        return refuse(reader, from,
                      "of the groups that begin '(?', only (?:x) and (?i:x) are supported");
    reader->depth++;
    const Regex *inner = read_choice(reader);
    reader->depth--;
    reader->ignores_case = ignored_case;
    if (!inner || pattern_accept(reader, ")"))
        return inner;
    reader->next = from + 1;
    return refuse(reader, from, "this '(' has no ')'");
}

static const Regex *refuse_operator(PatternReader *reader, const char *message) {
    char character = *reader->next++;
    pattern_error(reader, reader->next - 1, message);
    report_fix(reader->diagnostics, "to match the character itself, write \\%c", character);
    return NULL;
}

static const Regex *read_atom(PatternReader *reader) {
    const char *next = reader->next;
    if (*next == '(')
        return read_group(reader);
    if (*next == '{' && (isalpha((unsigned char)next[1]) || next[1] == '_'))
        return refuse_operator(reader, "named definitions are not supported in patterns");
    if (is_next_one_of(reader, "*+?{"))
        return refuse_operator(reader, "nothing stands before this to be repeated");
    if (is_next_one_of(reader, "^$"))
        return refuse_operator(reader, "anchors are not supported in patterns");
    return read_pattern_character(reader);
}

// Reads `{n}`, `{n,}` or `{n,m}`.
static bool read_counts(PatternReader *reader, Regex *repeat) {
    const char *from = reader->next++;
    repeat->least = repeat->most = read_pattern_number(reader, 10, 9);
    if (pattern_accept(reader, ","))
        repeat->most = *reader->next == '}' ? UNBOUNDED : read_pattern_number(reader, 10, 9);
    const char *problem = NULL;
    if (!pattern_accept(reader, "}") || repeat->least < 0)
        problem = "a count is written {n}, {n,} or {n,m}; a brace itself is \\{";
    else if (max_int(repeat->least, repeat->most) > PATTERN_COUNT_LIMIT)
        problem = string_printf(reader->arena, "a count goes up to %d", PATTERN_COUNT_LIMIT);
    else if (repeat->most != UNBOUNDED && repeat->most < repeat->least)
        problem = "these counts run backwards";
    if (problem)
        pattern_error(reader, from, problem);
    return !problem;
}

static bool is_repeat_next(const PatternReader *reader) {
    return is_next_one_of(reader, "*+?") ||
           (reader->next[0] == '{' && !isalpha((unsigned char)reader->next[1]));
}

static const Regex *read_repeat(PatternReader *reader) {
    const Regex *atom = read_atom(reader);
    if (!atom || !is_repeat_next(reader))
        return atom;
    Regex *repeat = regex_new(reader->arena, REGEX_REPEAT);
    VEC_PUSH(reader->arena, &repeat->parts, atom);
    const char *from = reader->next;
    if (*from != '{') {
        repeat->least = *from == '+';
        repeat->most = *from == '?' ? 1 : UNBOUNDED;
        reader->next++;
    } else if (!read_counts(reader, repeat)) {
        return NULL;
    }
    if (pattern_accept(reader, "?"))
        return refuse(reader, from, "lazy repetition is not supported: the longest match wins");
    if (is_repeat_next(reader))
        return refuse_operator(reader, "to repeat a repetition, put it in parentheses");
    return repeat;
}

static const Regex *read_sequence(PatternReader *reader) {
    Regex *sequence = regex_new(reader->arena, REGEX_SEQUENCE);
    while (*reader->next && !is_next_one_of(reader, "|)")) {
        const Regex *part = read_repeat(reader);
        if (!part)
            return NULL;
        VEC_PUSH(reader->arena, &sequence->parts, part);
    }
    return sequence;
}

static const Regex *read_choice(PatternReader *reader) {
    Regex *choice = regex_new(reader->arena, REGEX_CHOICE);
    do {
        const Regex *part = read_sequence(reader);
        if (!part)
            return NULL;
        VEC_PUSH(reader->arena, &choice->parts, part);
    } while (pattern_accept(reader, "|"));
    return choice;
}

ParsedPattern parse_pattern(Arena *arena, const Pattern *pattern, Diagnostics *diagnostics) {
    PatternReader reader = {
        .arena = arena, .diagnostics = diagnostics, .pattern = pattern, .next = pattern->text};
    const Regex *regex = read_choice(&reader);
    if (regex && *reader.next == ')')
        regex = refuse_operator(&reader, "this ')' has no '('");
    return (ParsedPattern){regex, reader.spells_carriage_return};
}
