// Reads the rules of an .ebnf file. Options, repetitions and groups become the helpers that a .y
// file has for them.
#include "front/ebnf.h"

#include "base/utf8.h"
#include "front/ebnf_classes.h"
#include "front/ebnf_dialect.h"
#include "front/ebnf_messages.h"
#include "front/helpers.h"
#include "front/plain_symbols.h"
#include "front/plain_text.h"
#include "front/symbols.h"

#include <stdlib.h>
#include <string.h>

// Of ISO's `3 * x`, which is written out.
enum { REPETITION_COUNT_LIMIT = 1000 };

typedef struct {
    Draft *draft;
    const EbnfLexeme *next;
    const EbnfLexeme *opening; // the innermost open bracket, or NULL
    int depth;
    CharacterClasses classes;
    bool has_failed;         // in this rule, whose rest is passed over
    bool takes_iso_signs;    // commas and counts, which files with `=` have here and there
    bool has_bare_terminals; // so a name with no rule is no surprise
} EbnfReader;

static AlternativeVec read_choices(EbnfReader *reader, Element head);

static bool is_at(const EbnfReader *reader, EbnfKind kind) {
    return !reader->has_failed && reader->next->kind == kind;
}

static bool accept(EbnfReader *reader, EbnfKind kind) {
    bool is_there = is_at(reader, kind);
    reader->next += is_there;
    return is_there;
}

static bool is_operand(const EbnfLexeme *lexeme) {
    return begins_operand(lexeme) && !begins_ebnf_rule(lexeme);
}

static void fail_at_next(EbnfReader *reader) {
    if (!reader->has_failed)
        report_misfit(reader->draft, reader->next, reader->opening);
    reader->has_failed = true;
}

static void fail_as_too_deep(EbnfReader *reader, Span span) {
    report_error(reader->draft->diagnostics, span,
                 "brackets and suffixes are nested more than %d deep", NESTING_LIMIT);
    reader->has_failed = true;
}

// Where `-` may stand in a name, `a-b` with no rule of its own is an exception.
static bool is_exception(const Draft *draft, Span name) {
    const char *text = text_at(draft, name.begin);
    const char *minus = memchr(text, '-', (size_t)span_length(name));
    int at = minus ? name.begin + (int)(minus - text) : name.end;
    return minus && is_plain_nonterminal(draft, (Span){name.begin, at}) &&
           is_plain_nonterminal(draft, (Span){at + 1, name.end});
}

static DraftId symbol_named(EbnfReader *reader, Span name) {
    Draft *draft = reader->draft;
    DraftId id = known_nonterminal(draft, name);
    if (id != NO_DRAFT)
        return id;
    if (is_exception(draft, name)) {
        report_exception(draft, name);
        return NO_DRAFT;
    }
    int known_count = draft->symbols.count;
    id = plain_terminal(draft, name);
    const char *text = draft_at(draft, id)->symbol.name;
    if (id == known_count &&
        (opening_angle_length(text) > 0 || (!reader->has_bare_terminals && has_small_letter(text))))
        report_missing_rule(draft, id);
    return id;
}

// The last lexeme of `"a" … "z"` or of `"a" | … | "z"`, or NULL.
static const EbnfLexeme *range_end(const EbnfReader *reader) {
    const EbnfLexeme *first = reader->next, *last = first + 1;
    bool has_bars = last->kind == EBNF_BAR;
    last += has_bars;
    if (last++->kind != EBNF_DOTS || (has_bars && last++->kind != EBNF_BAR))
        return NULL;
    return character_of(reader->draft, first) != UTF8_INVALID &&
                   character_of(reader->draft, last) != UTF8_INVALID
               ? last
               : NULL;
}

static DraftId read_symbol(EbnfReader *reader) {
    const EbnfLexeme *first = reader->next, *last = range_end(reader);
    reader->next = (last ? last : first) + 1;
    if (last)
        return add_range(&reader->classes, first, last);
    if (first->kind == EBNF_CLASS)
        return add_class(&reader->classes, first->span);
    if (first->kind == EBNF_NAME)
        return symbol_named(reader, first->span);
    if (first->kind == EBNF_CODE_POINT)
        return add_character(&reader->classes, first);
    DraftId id = plain_terminal(reader->draft, first->span);
    if (first->kind == EBNF_STRING && character_of(reader->draft, first) != UTF8_INVALID)
        add_character(&reader->classes, first);
    return id;
}

static bool is_at_empty(const EbnfReader *reader) {
    Span span = reader->next->span;
    return is_at(reader, EBNF_EMPTY) ||
           (is_at(reader, EBNF_NAME) && is_empty_word(reader->draft, span) &&
            !is_plain_nonterminal(reader->draft, span));
}

static AlternativeVec only_choice(Draft *draft, Span span, const Element *element) {
    AlternativeVec choices = {0};
    VEC_PUSH(draft->scratch, &choices, draft_alternative((Element){.symbol = NO_DRAFT}, span));
    if (element)
        draft_append(draft, &choices.items[0], *element);
    return choices;
}

// A symbol is read as a group of one, so that a suffix finds the same in either.
static Helper read_primary(EbnfReader *reader) {
    static const HelperKind kinds[] = {HELPER_GROUP, HELPER_OPTION, HELPER_STAR};
    const EbnfLexeme *first = reader->next, *outer = reader->opening;
    Helper helper = {.kind = HELPER_GROUP};
    if (!is_operand(first) || first->kind == EBNF_SPECIAL) {
        fail_at_next(reader);
    } else if (is_at_empty(reader)) {
        helper.alternatives = only_choice(reader->draft, reader->next++->span, NULL);
    } else if (first->kind < EBNF_OPEN_GROUP) {
        Element element = {.symbol = read_symbol(reader)};
        element.span = (Span){first->span.begin, reader->next[-1].span.end};
        reader->has_failed = element.symbol == NO_DRAFT;
        helper.alternatives =
            only_choice(reader->draft, element.span, reader->has_failed ? NULL : &element);
    } else if (reader->depth == NESTING_LIMIT) {
        fail_as_too_deep(reader, first->span);
    } else {
        reader->opening = reader->next++;
        reader->depth++;
        helper.kind = kinds[first->kind - EBNF_OPEN_GROUP];
        helper.alternatives = read_choices(reader, (Element){.symbol = NO_DRAFT});
        if (!accept(reader, first->kind - EBNF_OPEN_GROUP + EBNF_CLOSE_GROUP))
            fail_at_next(reader);
        reader->depth--;
        reader->opening = outer;
    }
    return helper;
}

// Makes the helper a symbol, unless it is a mere sequence, and returns a sequence either way.
static Helper as_sequence(EbnfReader *reader, Helper helper, int begin) {
    Span span = {begin, reader->next[-1].span.end};
    if (reader->has_failed || (helper.kind == HELPER_GROUP && helper.alternatives.count == 1))
        return helper;
    Element element = add_helper(reader->draft, helper, NULL, span);
    if (draft_at(reader->draft, element.symbol)->nesting > NESTING_LIMIT)
        fail_as_too_deep(reader, span);
    return (Helper){HELPER_GROUP, .alternatives = only_choice(reader->draft, span, &element)};
}

// ISO writes "one or more" as `{ x }-`: a repetition, except the empty one.
static Helper read_factor(EbnfReader *reader) {
    int begin = reader->next->span.begin;
    Helper helper = read_primary(reader);
    if (!reader->has_failed && is_foreign_suffix(reader->next))
        fail_at_next(reader);
    if (helper.kind == HELPER_STAR && is_at(reader, EBNF_MINUS) && !is_operand(reader->next + 1)) {
        helper.kind = HELPER_PLUS;
        reader->next++;
    }
    while (is_at(reader, EBNF_QUESTION) || is_at(reader, EBNF_STAR) || is_at(reader, EBNF_PLUS)) {
        if (helper.kind != HELPER_GROUP)
            helper = as_sequence(reader, helper, begin);
        EbnfKind suffix = reader->next++->kind;
        helper.kind = suffix == EBNF_QUESTION ? HELPER_OPTION
                      : suffix == EBNF_STAR   ? HELPER_STAR
                                              : HELPER_PLUS;
    }
    return as_sequence(reader, helper, begin);
}

static int read_count(EbnfReader *reader) {
    const EbnfLexeme *number = reader->next;
    if (!reader->takes_iso_signs || number->kind != EBNF_NUMBER || number[1].kind != EBNF_STAR)
        return 1;
    reader->next += 2;
    long count = strtol(text_at(reader->draft, number->span.begin), NULL, 10);
    return count > REPETITION_COUNT_LIMIT ? REPETITION_COUNT_LIMIT + 1 : (int)count;
}

static void read_term(EbnfReader *reader, Alternative *alternative) {
    Span first = reader->next->span;
    int count = read_count(reader);
    Helper factor = read_factor(reader);
    if (reader->has_failed)
        return;
    const Alternative *sequence = &factor.alternatives.items[0];
    if (count > 1 && sequence->body.count > REPETITION_COUNT_LIMIT / count) {
        report_error(reader->draft->diagnostics, first, "a count can make at most %d symbols",
                     REPETITION_COUNT_LIMIT);
        reader->has_failed = true;
        return;
    }
    for (int i = 0; i < count * sequence->body.count; i++)
        draft_append(reader->draft, alternative, sequence->body.items[i % sequence->body.count]);
}

static AlternativeVec read_choices(EbnfReader *reader, Element head) {
    AlternativeVec choices = {0};
    do {
        Alternative choice = draft_alternative(head, reader->next[-1].span);
        while (!reader->has_failed && is_operand(reader->next)) {
            read_term(reader, &choice);
            if (reader->takes_iso_signs && is_at(reader, EBNF_COMMA) &&
                is_operand(reader->next + 1))
                reader->next++;
        }
        VEC_PUSH(reader->draft->scratch, &choices, choice);
    } while (accept(reader, EBNF_BAR));
    return choices;
}

// Standards define their tokens so: `newline = /* the code point U+000A */ .`
static bool is_defined_in_prose(const Draft *draft, const EbnfLexeme *head) {
    const EbnfLexeme *next = head + 2;
    if (next->kind != EBNF_TERMINATOR && !is_after_rule(next))
        return false;
    const char *comment = draft_text(draft, next->comment);
    return *comment && !is_empty_word(draft, head->span) && !word_is(draft, head->span, "empty") &&
           !strstr(comment, "empty") && !strstr(comment, "nothing") && !strstr(comment, "epsilon");
}

static void read_rule(EbnfReader *reader) {
    Draft *draft = reader->draft;
    const EbnfLexeme *name = reader->next;
    reader->next += 2;
    if (is_defined_in_prose(draft, name)) {
        report_warning(draft->diagnostics, WARNING_OTHER, name->span,
                       "this rule has only a comment, so its name is read as a terminal");
        report_fix(draft->diagnostics,
                   "drop the rule if that is right; write ε for the empty string");
    } else {
        Element head = {.symbol = plain_nonterminal(draft, name->span), .span = name->span};
        AlternativeVec choices = read_choices(reader, head);
        for (int i = 0; i < choices.count; i++)
            VEC_PUSH(draft->scratch, &draft->rules, choices.items[i]);
    }
    if (is_at(reader, EBNF_TERMINATOR) &&
        (is_after_rule(reader->next + 1) || reader->next[1].begins_line))
        reader->next++;
    else if (!is_after_rule(reader->next))
        fail_at_next(reader);
}

static void report_no_rule(EbnfReader *reader) {
    Draft *draft = reader->draft;
    if (reader->next->kind == EBNF_UNCLOSED) {
        fail_at_next(reader);
        return;
    }
    report_error(draft->diagnostics, reader->next->span,
                 "expected a rule: a name, then '=' or '::='");
    report_fix(draft->diagnostics, "put other text in a comment: (* so *) or /* so */");
    reader->has_failed = true;
}

// Only the heads tell what is a nonterminal, so all of them are known before any body is read.
static void define_heads(Draft *draft, EbnfLexemeVec lexemes) {
    for (const EbnfLexeme *lexeme = lexemes.items; lexeme->kind != EBNF_END; lexeme++) {
        if (begins_ebnf_rule(lexeme) && is_defined_in_prose(draft, lexeme))
            plain_terminal(draft, lexeme->span);
        else if (begins_ebnf_rule(lexeme))
            define_head(draft, plain_nonterminal(draft, lexeme->span), lexeme->span);
    }
}

void read_ebnf_file(Draft *draft) {
    Dialect dialect = find_dialect(draft);
    EbnfLexemeVec lexemes = scan_ebnf(draft, dialect);
    EbnfReader reader = {
        draft, lexemes.items, .classes.draft = draft,
        .takes_iso_signs = dialect == DIALECT_ISO || has_equals_sign(draft, lexemes),
        .has_bare_terminals = !has_lexeme(lexemes, EBNF_STRING) || has_angle_names(draft, lexemes)};
    define_heads(draft, lexemes);
    while (reader.next->kind != EBNF_END) {
        if (begins_ebnf_rule(reader.next))
            read_rule(&reader);
        else
            report_no_rule(&reader);
        while (reader.has_failed && !is_after_rule(reader.next))
            reader.next++;
        draft->has_lost_text |= reader.has_failed;
        reader.has_failed = false;
    }
    if (!draft->has_lost_text) {
        report_doubtful_lexemes(draft, lexemes);
        add_class_rules(&reader.classes);
    }
}
