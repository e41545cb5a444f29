#include "front/lexer.h"

#include "front/lexical_faults.h"
#include "front/literal.h"

#include <errno.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>

enum { UNCLOSED = -1, LONGEST_QUOTED_LEXEME = 40 };

// Returns where the C that `opening` begins ends, its closing mark included, or UNCLOSED.
// Faults are reported unless `draft` is NULL.
static int find_code_end(const char *text, Lexeme opening, Draft *draft) {
    bool is_braced = opening.kind == LEX_CODE || opening.kind == LEX_PREDICATE;
    int depth = 1;
    for (CPiece piece = {.span = opening.span};;) {
        piece = scan_c(text, piece.span.end);
        switch (piece.kind) {
        case C_OPEN_BRACE:
            depth++;
            break;
        case C_CLOSE_DIGRAPH:
            depth = max_int(depth - 1, 1);
            break;
        case C_CLOSE_PROLOGUE:
        case C_CLOSE_BRACE:
            if (is_braced ? --depth == 0
                          : opening.kind == LEX_PROLOGUE && piece.kind == C_CLOSE_PROLOGUE)
                return piece.span.end;
            break;
        case C_OPEN_QUOTE:
            if (draft)
                report_open_quote(draft, piece.span);
            break;
        case C_OPEN_COMMENT:
            if (draft)
                report_open_comment(draft, piece.span);
            return UNCLOSED;
        case C_END:
            if (draft && opening.kind != LEX_SECTION)
                report_open_code(draft, opening);
            return UNCLOSED;
        default:
            break;
        }
    }
}

// Angle brackets nest within a tag, and `->` closes none.
static int find_tag_end(const char *text, int at) {
    for (int depth = 1; text[at] && text[at] != '\n'; at++) {
        depth += (text[at] == '<') - (text[at] == '>' && text[at - 1] != '-');
        if (depth == 0)
            return at + 1;
    }
    return UNCLOSED;
}

// A rule needs no semicolon, so only the colon after the next head tells where it ends.
static bool is_before_colon(const char *text, int offset) {
    Lexeme next = scan_lexeme(text, offset);
    if (next.kind == LEX_LABEL)
        next = scan_lexeme(text, next.span.end);
    return next.kind == LEX_COLON;
}

// Completes what the scanner began. Returns false for a fault, with the span that is to be skipped.
static bool complete(Lexer *lexer) {
    Draft *draft = lexer->draft;
    Lexeme *lexeme = &lexer->current;
    const char *text = draft->source->text;
    if (lexer->is_in_mode && text[lexeme->span.begin] == '}')
        lexeme->kind = LEX_CLOSE_BRACE;
    int end;
    switch (lexeme->kind) {
    case LEX_NAME:
        if (is_before_colon(text, lexeme->span.end))
            lexeme->kind = LEX_HEAD;
        return true;
    case LEX_TAG:
        end = find_tag_end(text, lexeme->span.end);
        lexeme->span.end = end == UNCLOSED ? report_fault(draft, *lexeme) : end;
        return end != UNCLOSED;
    case LEX_CODE:
    case LEX_PREDICATE:
    case LEX_PROLOGUE:
        end = find_code_end(text, *lexeme, draft);
        lexeme->span.end = end == UNCLOSED ? draft->source->length : end;
        return end != UNCLOSED;
    default:
        if (lexeme->kind < LEX_OPEN_COMMENT)
            return true;
        lexeme->span.end = report_fault(draft, *lexeme);
        return false;
    }
}

Span advance(Lexer *lexer) {
    lexer->previous = lexer->current.span;
    lexer->follows_fault &= is_at(lexer, LEX_END);
    for (;;) {
        lexer->current = scan_lexeme(lexer->draft->source->text, lexer->current.span.end);
        if (complete(lexer))
            return lexer->previous;
        lexer->follows_fault = lexer->draft->has_lost_text = true;
        if (lexer->draft->diagnostics->error_count > SHOWN_ERROR_LIMIT)
            give_up(lexer);
    }
}

Lexeme skim_lexeme(const char *text, int offset) {
    Lexeme lexeme = scan_lexeme(text, offset);
    if (lexeme.kind == LEX_CODE || lexeme.kind == LEX_PREDICATE || lexeme.kind == LEX_PROLOGUE) {
        int end = find_code_end(text, lexeme, NULL);
        lexeme.span.end = end == UNCLOSED ? offset + (int)strlen(text + offset) : end;
    }
    return lexeme;
}

Lexer lexer_start(Draft *draft, int offset) {
    Lexer lexer = {.draft = draft, .current.span = {offset, offset}};
    advance(&lexer);
    return lexer;
}

bool accept(Lexer *lexer, LexemeKind kind) {
    bool is_there = is_at(lexer, kind);
    if (is_there)
        advance(lexer);
    return is_there;
}

static const char *describe_current(const Lexer *lexer) {
    Span span = lexer->current.span;
    switch (lexer->current.kind) {
    case LEX_END:
        return "the end of the file";
    case LEX_CODE:
        return "code in braces";
    case LEX_PREDICATE:
        return "a predicate";
    case LEX_PROLOGUE:
        return "a %{ %} block";
    case LEX_PATTERN:
        return "a pattern";
    case LEX_CHARACTER:
    case LEX_STRING:
        return span_length(span) > LONGEST_QUOTED_LEXEME ? "a literal"
                                                         : draft_text(lexer->draft, span);
    default:
        return string_printf(lexer->draft->scratch, "%s'%.*s'",
                             is_at(lexer, LEX_HEAD) ? "the rule for " : "",
                             min_int(span_length(span), LONGEST_QUOTED_LEXEME),
                             lexer->draft->source->text + span.begin);
    }
}

// Before what begins a new entry, perhaps lines later, the fault lies with the entry cut short.
static Span place_of_gap(const Lexer *lexer) {
    bool is_cut_short = is_at(lexer, LEX_END) || is_at(lexer, LEX_SECTION) ||
                        is_at(lexer, LEX_DIRECTIVE) || is_at(lexer, LEX_HEAD);
    return is_cut_short ? lexer->previous : lexer->current.span;
}

void report_expected(Lexer *lexer, const char *wanted) {
    lexer->draft->has_lost_text = true;
    if (!lexer->follows_fault)
        report_error(lexer->draft->diagnostics, place_of_gap(lexer), "expected %s, but found %s",
                     wanted, describe_current(lexer));
    lexer->follows_fault = true;
}

bool expect(Lexer *lexer, LexemeKind kind, const char *wanted) {
    if (accept(lexer, kind))
        return true;
    report_expected(lexer, wanted);
    return false;
}

void give_up(Lexer *lexer) {
    int end = lexer->draft->source->length;
    lexer->current = (Lexeme){LEX_END, {end, end}};
    lexer->follows_fault = lexer->draft->has_lost_text = true;
}

bool is_directive(const Lexer *lexer, const char *name) {
    if (!is_at(lexer, LEX_DIRECTIVE))
        return false;
    const char *written = lexer->draft->source->text + lexer->current.span.begin;
    int length = span_length(lexer->current.span);
    for (int i = 0; i < length; i++)
        if ((written[i] == '_' ? '-' : written[i]) != name[i])
            return false;
    return name[length] == '\0';
}

void warn_not_posix(Lexer *lexer, Span span, const char *what) {
    if (warning_is_on(lexer->draft->diagnostics, WARNING_YACC))
        report_warning(lexer->draft->diagnostics, WARNING_YACC, span, "POSIX yacc has no %s", what);
}

static Code code_at(Draft *draft, Span span) {
    return (Code){.text = draft_text(draft, span), .length = span_length(span), .span = span};
}

Code take_code(Lexer *lexer) {
    Draft *draft = lexer->draft;
    LexemeKind kind = lexer->current.kind;
    Span span = advance(lexer);
    int opening_length = (int)strcspn(draft->source->text + span.begin, "{") + 1;
    Code code = code_at(draft, span_trimmed(span, opening_length, kind == LEX_PROLOGUE ? 2 : 1));
    code.is_predicate = kind == LEX_PREDICATE;
    return code;
}

Code take_epilogue(Lexer *lexer) {
    find_code_end(lexer->draft->source->text, lexer->current, lexer->draft);
    return code_at(lexer->draft, (Span){lexer->current.span.end, lexer->draft->source->length});
}

const char *take_tag(Lexer *lexer) {
    return draft_text(lexer->draft, span_trimmed(advance(lexer), 1, 1));
}

const char *take_type(Lexer *lexer) {
    const char *tag = take_tag(lexer);
    if (string_equal(tag, "") || string_equal(tag, "*"))
        report_error(lexer->draft->diagnostics, lexer->previous,
                     "<%s> is no type; only %%destructor and %%printer take it", tag);
    return tag;
}

int take_number(Lexer *lexer) {
    Span span = lexer->current.span;
    const char *digits = draft_text(lexer->draft, span);
    bool is_hexadecimal = strpbrk(digits, "xX") != NULL;
    if (is_hexadecimal)
        warn_not_posix(lexer, span, "hexadecimal numbers");
    errno = 0;
    long number = strtol(digits, NULL, is_hexadecimal ? 16 : 10);
    if (errno != 0 || number >= INT_MAX) {
        report_error(lexer->draft->diagnostics, span, "this number is too large");
        lexer->draft->has_lost_text = true;
        number = 0;
    }
    advance(lexer);
    return (int)number;
}

bool is_at_symbol(const Lexer *lexer) {
    return is_at(lexer, LEX_NAME) || is_at(lexer, LEX_CHARACTER) || is_at(lexer, LEX_STRING);
}

static DraftId named_symbol(Lexer *lexer, Span span) {
    Draft *draft = lexer->draft;
    const char *name = draft->source->text + span.begin;
    int known_count = draft->symbols.count;
    DraftId id = draft_keyed_symbol(draft, name, (size_t)span_length(span), ORIGIN_NAME, span);
    if (id == known_count && memchr(name, '-', (size_t)span_length(span)))
        warn_not_posix(lexer, span, "dashes in names");
    return id;
}

DraftId take_symbol(Lexer *lexer) {
    Span span = lexer->current.span;
    if (is_at(lexer, LEX_STRING))
        warn_not_posix(lexer, span, "string literals");
    DraftId id = is_at(lexer, LEX_STRING)      ? string_symbol(lexer->draft, span)
                 : is_at(lexer, LEX_CHARACTER) ? character_symbol(lexer->draft, span)
                                               : named_symbol(lexer, span);
    advance(lexer);
    return id;
}
