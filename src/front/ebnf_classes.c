#include "front/ebnf_classes.h"

#include "base/utf8.h"
#include "front/plain_symbols.h"
#include "front/plain_text.h"
#include "front/symbols.h"

#include <stdlib.h>
#include <string.h>

// A range typed with its own letters, such as [а-я], has a terminal for each if it is this short.
enum { LONGEST_ALPHABET = 100, CLASS_RULE_LIMIT = 100000 };

static bool is_visible_ascii(int c) {
    return c > ' ' && c <= '~';
}

// Reads `#x41` or one character. What is neither, or is beyond Unicode, gives UTF8_INVALID.
static int read_character(const Draft *draft, int *at) {
    const char *text = text_at(draft, *at);
    int c, length = code_point_length(text);
    if (length == 0) {
        *at += (int)utf8_decode(text, (size_t)(draft->source->length - *at), &c);
        return c;
    }
    *at += length;
    long number = strtol(text + 2, NULL, 16);
    return number <= UTF8_LAST_CODE_POINT ? (int)number : UTF8_INVALID;
}

int character_of(const Draft *draft, const EbnfLexeme *lexeme) {
    int quote = quote_length(draft, text_at(draft, lexeme->span.begin));
    int at = lexeme->span.begin + quote;
    if (lexeme->kind > EBNF_CODE_POINT || (quote > 0 && code_point_length(text_at(draft, at)) > 0))
        return UTF8_INVALID;
    int c = read_character(draft, &at);
    return at + quote == lexeme->span.end ? c : UTF8_INVALID;
}

static void cut_around(CharacterClasses *classes, int first, int last) {
    VEC_PUSH(classes->draft->scratch, &classes->cuts, first);
    VEC_PUSH(classes->draft->scratch, &classes->cuts, last + 1);
}

static DraftId terminal_for(Draft *draft, CharacterRange range, bool is_typed, Span span) {
    Text bytes = {.arena = draft->scratch};
    if (range.first < range.last) {
        text_printf(&bytes, "[#x%X-#x%X]", range.first, range.last);
        return plain_token_name(draft, text_string(&bytes), span);
    }
    utf8_encode(&bytes, range.first);
    const char *quote = range.first == '"' ? "'" : "\"";
    const char *name =
        is_typed ? string_printf(draft->scratch, "%s%s%s", quote, text_string(&bytes), quote)
                 : string_printf(draft->scratch, "#x%X", range.first);
    return plain_literal(draft, name, bytes.bytes, (int)bytes.length, span);
}

static DraftId report_no_character(const Draft *draft, Span span) {
    report_error(draft->diagnostics, span, "this is no character of Unicode");
    return NO_DRAFT;
}

DraftId add_character(CharacterClasses *classes, const EbnfLexeme *lexeme) {
    int c = character_of(classes->draft, lexeme);
    if (c == UTF8_INVALID)
        return report_no_character(classes->draft, lexeme->span);
    cut_around(classes, c, c);
    return terminal_for(classes->draft, (CharacterRange){c, c}, is_visible_ascii(c), lexeme->span);
}

static bool add_members(CharacterClasses *classes, CharacterClass *set, CharacterRange range,
                        Span span) {
    Draft *draft = classes->draft;
    if (range.first == UTF8_INVALID || range.last == UTF8_INVALID) {
        report_no_character(draft, span);
        return false;
    }
    if (range.first > range.last) {
        report_error(draft->diagnostics, span, "this range runs backwards");
        return false;
    }
    VEC_PUSH(draft->scratch, &set->ranges, range);
    cut_around(classes, range.first, range.last);
    bool is_alphabet = range.first > '~' && range.last - range.first < LONGEST_ALPHABET &&
                       *text_at(draft, span.begin) != '#';
    for (int c = range.first; is_alphabet && c <= range.last; c++) {
        cut_around(classes, c, c);
        terminal_for(draft, (CharacterRange){c, c}, true, span);
    }
    return true;
}

static DraftId finish_class(CharacterClasses *classes, CharacterClass set, Span span) {
    Draft *draft = classes->draft;
    set.head = (Element){.symbol = plain_nonterminal(draft, span), .span = span};
    if (!draft_at(draft, set.head.symbol)->has_rules) {
        define_head(draft, set.head.symbol, span);
        draft_at(draft, set.head.symbol)->rank = draft->source->length; // after the user's own
        VEC_PUSH(draft->scratch, &classes->classes, set);
    }
    return set.head.symbol;
}

// The W3C has no escapes, but `\t`, `\n` and `\r` are too common to be taken as two characters.
static int read_member(const Draft *draft, int *at) {
    const char *text = text_at(draft, *at);
    if (listed_prefix_length(text, "\\t \\n \\r ") == 0)
        return read_character(draft, at);
    *at += 2;
    return text[1] == 't' ? '\t' : text[1] == 'n' ? '\n' : '\r';
}

DraftId add_class(CharacterClasses *classes, Span brackets) {
    const Draft *draft = classes->draft;
    CharacterClass set = {.is_negated = *text_at(draft, brackets.begin + 1) == '^'};
    int end = brackets.end - 1;
    for (int at = brackets.begin + 1 + set.is_negated; at < end;) {
        int begin = at;
        if (listed_prefix_length(text_at(draft, at), "\\d \\s \\w \\p{ \\P{ \\u0 \\x ") > 0) {
            report_error(draft->diagnostics, (Span){at, at + 2},
                         "the escapes of regular expressions are not supported in a class");
            report_fix(draft->diagnostics, "list the characters, as in [0-9] or [#x9#x20]");
            return NO_DRAFT;
        }
        CharacterRange range = {.first = read_member(draft, &at)};
        range.last = range.first;
        if (*text_at(draft, at) == '-' && at + 1 < end) {
            at++;
            range.last = read_member(draft, &at);
        }
        if (!add_members(classes, &set, range, (Span){begin, at}))
            return NO_DRAFT;
    }
    return finish_class(classes, set, brackets);
}

DraftId add_range(CharacterClasses *classes, const EbnfLexeme *first, const EbnfLexeme *last) {
    CharacterClass set = {0};
    Span span = {first->span.begin, last->span.end};
    CharacterRange range = {character_of(classes->draft, first),
                            character_of(classes->draft, last)};
    return add_members(classes, &set, range, span) ? finish_class(classes, set, span) : NO_DRAFT;
}

// Which of the stretches between the cuts are in the class.
static bool *mark_members(Arena *arena, const CharacterClass *set, IntVec cuts) {
    bool *is_member = ARENA_ARRAY(arena, bool, cuts.count);
    for (int i = 0; i < set->ranges.count; i++) {
        CharacterRange range = set->ranges.items[i];
        for (int at = ints_lower_bound(cuts.items, cuts.count, range.first);
             cuts.items[at] <= range.last; at++)
            is_member[at] = true;
    }
    return is_member;
}

static void add_rules_of_class(Draft *draft, const CharacterClass *set, IntVec cuts) {
    Arena scratch = {0};
    const bool *is_member = mark_members(&scratch, set, cuts);
    int rule_count = draft->rules.count;
    Span span = set->head.span;
    for (int i = 0; i + 1 < cuts.count; i++) {
        if (is_member[i] == set->is_negated)
            continue;
        CharacterRange range = {cuts.items[i], cuts.items[i + 1] - 1};
        Alternative rule = draft_alternative(set->head, span);
        DraftId terminal = terminal_for(draft, range, is_visible_ascii(range.first), span);
        draft_append(draft, &rule, (Element){.symbol = terminal, .span = span});
        VEC_PUSH(draft->scratch, &draft->rules, rule);
    }
    if (draft->rules.count == rule_count)
        report_error(draft->diagnostics, span, "this class holds no character");
    arena_free(&scratch);
}

void add_class_rules(CharacterClasses *classes) {
    Draft *draft = classes->draft;
    cut_around(classes, 0, UTF8_LAST_CODE_POINT);
    for (int c = '!'; c <= '~'; c++)
        cut_around(classes, c, c);
    IntVec cuts = sorted_once(classes->cuts);
    int limit = draft->rules.count + CLASS_RULE_LIMIT;
    for (int i = 0; i < classes->classes.count; i++) {
        if (draft->rules.count > limit) {
            report_error(draft->diagnostics, classes->classes.items[i].head.span,
                         "the classes of characters need more than %d rules", CLASS_RULE_LIMIT);
            draft->has_lost_text = true;
            return;
        }
        add_rules_of_class(draft, &classes->classes.items[i], cuts);
    }
}
