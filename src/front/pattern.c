#include "front/pattern.h"

#include "base/suggest.h"
#include "base/utf8.h"
#include "front/pattern_branches.h"
#include "front/pattern_class.h"
#include "front/pattern_lex_habits.h"

#include <ctype.h>
#include <string.h>

#define FAULTY ((Fragment){0})

static Fragment read_choice(PatternReader *reader);

static Fragment refuse(PatternReader *reader, const char *from, const char *message) {
    pattern_error(reader, from, message);
    return FAULTY;
}

static Fragment refuse_operator(PatternReader *reader, const char *message) {
    char character = *reader->next++;
    pattern_error(reader, reader->next - 1, message);
    report_fix(reader->draft->diagnostics, "%sto match the character itself, write \\%c",
               character == '$' ? "for the end of a line or of the input, write (?!.); " : "",
               character);
    return FAULTY;
}

static Fragment refuse_depth(PatternReader *reader, const char *from) {
    return refuse(reader, from,
                  string_printf(reader->draft->scratch,
                                "groups and names in a pattern nest more than %d deep",
                                PATTERN_NESTING_LIMIT));
}

static bool is_next_one_of(const PatternReader *reader, const char *characters) {
    return *reader->next && strchr(characters, *reader->next);
}

static PatternReader reader_of(Draft *draft, PatternText written) {
    return (PatternReader){.draft = draft,
                           .written = written,
                           .next = written.text,
                           .last_caseless = written.is_caseless ? UTF8_LAST_CODE_POINT : 0};
}

static Fragment read_whole(PatternReader *reader) {
    int earlier_errors = reader->draft->diagnostics->error_count;
    Fragment whole = read_choice(reader);
    if (is_sound(whole) && *reader->next == ')')
        whole = refuse_operator(reader, "this ')' has no '('");
    if (reader->draft->diagnostics->error_count > earlier_errors)
        note_lex_quotes(reader->draft, reader->written);
    return whole;
}

static Fragment mark(PatternReader *reader, const char *from, Part part) {
    part.span = pattern_span(reader, from);
    return fragment_of_part(reader->draft, part);
}

// After the opening of a group at `from`.
static Fragment read_group_body(PatternReader *reader, const char *from, int last_caseless) {
    if (reader->depth == PATTERN_NESTING_LIMIT)
        return refuse_depth(reader, from);
    int outer_caseless = reader->last_caseless;
    reader->last_caseless = max_int(outer_caseless, last_caseless);
    reader->depth++;
    Fragment inner = read_choice(reader);
    reader->depth--;
    reader->last_caseless = outer_caseless;
    if (!is_sound(inner) || pattern_accept(reader, ")"))
        return inner;
    reader->next = from + 1;
    return refuse(reader, from, "this '(' has no ')'");
}

static Fragment read_lookahead(PatternReader *reader, const char *from, PieceKind kind) {
    Fragment inner = read_group_body(reader, from, 0);
    if (!is_sound(inner))
        return FAULTY;
    if (!inner.regex)
        return refuse(reader, from,
                      "a lookahead can hold no '^', other lookahead, \\1 or group that \\1 names");
    if (regex_matches_empty(inner.regex))
        return refuse(reader, from, "this lookahead matches the empty string, so it tests nothing");
    return mark(reader, from, (Part){.piece = {.kind = kind, .regex = inner.regex}});
}

static Fragment read_numbered_group(PatternReader *reader, const char *from) {
    int group = ++reader->group_count;
    Fragment inner = read_group_body(reader, from, 0);
    if (!is_sound(inner) || reader->is_closer || group > 9 || !(reader->referred >> group & 1))
        return inner;
    Fragment parts[] = {mark(reader, from, (Part){.kind = PART_GROUP_BEGIN, .group = group}), inner,
                        mark(reader, from, (Part){.kind = PART_GROUP_END, .group = group})};
    return join_fragments(reader->draft, REGEX_SEQUENCE, (FragmentVec){parts, COUNT_OF(parts), 0},
                          pattern_span(reader, from));
}

static Fragment read_group(PatternReader *reader) {
    const char *from = reader->next++;
    if (!pattern_accept(reader, "?"))
        return read_numbered_group(reader, from);
    if (pattern_accept(reader, ":"))
        return read_group_body(reader, from, 0);
    if (pattern_accept(reader, "i:"))
        return read_group_body(reader, from, LAST_ASCII);
    if (pattern_accept(reader, "="))
        return read_lookahead(reader, from, PIECE_AHEAD);
    if (pattern_accept(reader, "!"))
        return read_lookahead(reader, from, PIECE_NOT_AHEAD);
    return refuse(reader, from,
                  "of the groups that begin '(?', only (?:x), (?i:x), (?=x) and (?!x) are "
                  "supported");
}

// The text is read anew at each use, since /…/i reaches into it. Its groups have no numbers.
static Fragment expand(PatternReader *outer, NamedPattern *named) {
    PatternReader inner = reader_of(outer->draft, named->written);
    inner.depth = outer->depth + 1;
    inner.is_read_again = outer->written.text != NULL;
    inner.last_caseless = max_int(inner.last_caseless, outer->last_caseless);
    named->is_open = true;
    Fragment fragment = named->is_faulty ? FAULTY : read_whole(&inner);
    named->is_open = false;
    named->is_faulty = !is_sound(fragment);
    outer->spells_carriage_return |= inner.spells_carriage_return;
    return fragment;
}

static Fragment refuse_name(PatternReader *reader, const char *from, const char *name) {
    Draft *draft = reader->draft;
    const Interner *names = &draft->lexicon->pattern_names;
    report_error(draft->diagnostics, pattern_span(reader, from), "no %%pattern is named %s", name);
    Suggestion suggestion = {.misspelt = name};
    for (int i = 0; i < names->keys.count; i++)
        suggestion_offer(&suggestion, names->keys.items[i].bytes);
    if (suggestion.best)
        report_fix(draft->diagnostics, "did you mean {%s}?", suggestion.best);
    else
        report_fix(draft->diagnostics, "declare %%pattern %s /…/, or write \\{ for a brace", name);
    return FAULTY;
}

static bool is_name_next(const PatternReader *reader) {
    const char *next = reader->next;
    return *next == '{' && (isalpha((unsigned char)next[1]) || next[1] == '_');
}

static Fragment read_name(PatternReader *reader) {
    LexiconDraft *lexicon = reader->draft->lexicon;
    const char *from = reader->next, *end = strchr(from, '}');
    if (!end)
        return refuse_operator(reader, "this '{' begins a name, but has no '}'");
    reader->next = end + 1;
    size_t length = (size_t)(end - from - 1);
    int number = intern_find(&lexicon->pattern_names, from + 1, length);
    if (number < 0)
        return refuse_name(reader, from, arena_copy(reader->draft->scratch, from + 1, length));
    NamedPattern *named = &lexicon->named_patterns.items[number];
    named->is_used = true;
    if (named->is_open)
        return refuse(reader, from, "a pattern cannot hold itself; for nesting there are modes");
    if (reader->depth == PATTERN_NESTING_LIMIT)
        return refuse_depth(reader, from);
    bool fits = afford_expansion(reader, from, span_length(named->written.span));
    return fits ? expand(reader, named) : FAULTY;
}

// Three digits are a byte in octal.
static bool is_back_reference_next(const PatternReader *reader) {
    const char *next = reader->next;
    return reader->is_closer && next[0] == '\\' && next[1] >= '1' && next[1] <= '9' &&
           strspn(next + 1, "01234567") < 3;
}

static Fragment read_atom(PatternReader *reader) {
    const char *from = reader->next;
    if (*from == '(')
        return read_group(reader);
    if (is_name_next(reader))
        return read_name(reader);
    if (is_next_one_of(reader, "*+?{"))
        return refuse_operator(reader, "nothing stands before this to be repeated");
    if (*from == '$')
        return refuse_operator(reader, "the anchor '$' is not supported in patterns");
    if (pattern_accept(reader, "^"))
        return mark(reader, from, (Part){.piece.kind = PIECE_LINE_START});
    if (!is_back_reference_next(reader))
        return (Fragment){.regex = read_pattern_character(reader)};
    int group = from[1] - '0';
    reader->next += 2;
    reader->referred |= 1U << group;
    return mark(reader, from, (Part){.piece.kind = PIECE_COPY, .group = group});
}

// Reads `*`, `+`, `?`, `{n}`, `{n,}` or `{n,m}`.
static bool read_counts(PatternReader *reader, Regex *repeat) {
    const char *from = reader->next++;
    if (*from != '{') {
        repeat->least = *from == '+';
        repeat->most = *from == '?' ? 1 : UNBOUNDED;
        return true;
    }
    repeat->least = repeat->most = read_pattern_number(reader, 10, 9);
    if (pattern_accept(reader, ","))
        repeat->most = *reader->next == '}' ? UNBOUNDED : read_pattern_number(reader, 10, 9);
    const char *problem = NULL;
    if (!pattern_accept(reader, "}") || repeat->least < 0)
        problem = "a count is written {n}, {n,} or {n,m}; a brace itself is \\{";
    else if (max_int(repeat->least, repeat->most) > PATTERN_COUNT_LIMIT)
        problem =
            string_printf(reader->draft->scratch, "a count goes up to %d", PATTERN_COUNT_LIMIT);
    else if (repeat->most != UNBOUNDED && repeat->most < repeat->least)
        problem = "these counts run backwards";
    if (problem)
        pattern_error(reader, from, problem);
    return !problem;
}

static bool is_repeat_next(const PatternReader *reader) {
    return is_next_one_of(reader, "*+?{") && !is_name_next(reader);
}

// Where the lazy part lies between two others, the fix is its line with %until in that place.
static Fragment refuse_laziness(PatternReader *reader, const char *atom, const char *from) {
    Draft *draft = reader->draft;
    pattern_error(reader, from, "lazy repetition is not supported: the longest match wins");
    Span lazy = pattern_span(reader, atom), line = source_line_span(draft->source, lazy.begin);
    if (reader->depth > 0 || reader->is_closer || atom == reader->written.text || !*reader->next)
        report_fix(draft->diagnostics,
                   "to stop at the first closer, use /opener/ %%until /closer/");
    else
        report_fix(draft->diagnostics, "to stop at the first closer, write\n%s/ %%until /%s",
                   draft_text(draft, (Span){line.begin, lazy.begin}),
                   draft_text(draft, (Span){lazy.end, line.end}));
    return FAULTY;
}

static Fragment read_repeat(PatternReader *reader) {
    const char *begin = reader->next;
    Fragment atom = read_atom(reader);
    if (!is_sound(atom) || !is_repeat_next(reader))
        return atom;
    Regex *repeat = regex_new(reader->draft->arena, REGEX_REPEAT);
    const char *from = reader->next;
    if (!read_counts(reader, repeat))
        return FAULTY;
    if (pattern_accept(reader, "?"))
        return refuse_laziness(reader, begin, from);
    if (is_repeat_next(reader))
        return refuse_operator(reader, "to repeat a repetition, put it in parentheses");
    if (atom.regex) {
        VEC_PUSH(reader->draft->arena, &repeat->parts, atom.regex);
        return (Fragment){.regex = repeat};
    }
    if (repeat->least != 0 || repeat->most != 1)
        return refuse(reader, begin,
                      "'^', a lookahead, \\1 and a group that \\1 names cannot be repeated");
    Fragment ways[] = {atom, {.regex = regex_new(reader->draft->arena, REGEX_SEQUENCE)}};
    return join_fragments(reader->draft, REGEX_CHOICE, (FragmentVec){ways, COUNT_OF(ways), 0},
                          pattern_span(reader, begin));
}

static Fragment read_sequence(PatternReader *reader) {
    const char *from = reader->next;
    FragmentVec parts = {0};
    while (*reader->next && !is_next_one_of(reader, "|)")) {
        Fragment part = read_repeat(reader);
        if (!is_sound(part))
            return FAULTY;
        VEC_PUSH(reader->draft->scratch, &parts, part);
    }
    return join_fragments(reader->draft, REGEX_SEQUENCE, parts, pattern_span(reader, from));
}

static Fragment read_choice(PatternReader *reader) {
    const char *from = reader->next;
    FragmentVec parts = {0};
    do {
        Fragment part = read_sequence(reader);
        if (!is_sound(part))
            return FAULTY;
        VEC_PUSH(reader->draft->scratch, &parts, part);
    } while (pattern_accept(reader, "|"));
    return join_fragments(reader->draft, REGEX_CHOICE, parts, pattern_span(reader, from));
}

void check_named_pattern(Draft *draft, NamedPattern *named) {
    expand(&(PatternReader){.draft = draft}, named);
}

// The closer is read first, since it tells which of the opener's groups matter.
void parse_pattern(Draft *draft, Pattern *pattern) {
    PatternReader closing = reader_of(draft, pattern->closer);
    closing.is_closer = true;
    Fragment closer = pattern->closer.text ? read_whole(&closing) : FAULTY;
    PatternReader opening =
        reader_of(draft, (PatternText){pattern->text, pattern->span, pattern->is_caseless});
    opening.referred = closing.referred;
    Fragment opener = read_whole(&opening);
    if (!is_sound(opener) || (pattern->closer.text && !is_sound(closer)))
        return;
    if (closing.referred >> min_int(opening.group_count, 9) > 1)
        report_error(draft->diagnostics, pattern->closer.span,
                     "this refers to a group that the pattern before %%until lacks%s",
                     strchr(pattern->text, '{') ? "; those in a %pattern have no numbers" : "");
    else if (closer.regex && regex_matches_empty(closer.regex))
        report_error(draft->diagnostics, pattern->closer.span,
                     "the pattern after %%until matches the empty string");
    else
        pattern->branches = finish_branches(draft, opener, closer);
    draft->grammar->lexicon.spells_carriage_return |=
        opening.spells_carriage_return || closing.spells_carriage_return;
}
