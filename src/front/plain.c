#include "front/plain.h"

#include "front/plain_words.h"
#include "front/symbols.h"

#include <string.h>

// A line of a .bnf file that is part of a rule.
typedef struct {
    Span head, opening; // the latter is the arrow, or the bar that continues the line before
    int end;
} BnfLine;

typedef VEC(BnfLine) BnfLineVec;

static const char *const arrows[] = {"->", "→", "::=", "⟶"};
static const char *const empty_words[] = {"ε", "ϵ", "%empty", "\"\"", "''"};

static bool is_one_of(const Draft *draft, Span word, const char *const *choices, int count) {
    for (int i = 0; i < count; i++)
        if (word_is(draft, word, choices[i]))
            return true;
    return false;
}

static bool begins_with(const Draft *draft, Span word, const char *prefix) {
    return string_starts_with(draft->source->text + word.begin, prefix);
}

static void report_bad_line(Draft *draft, Span word, const char *problem) {
    report_error(draft->diagnostics, word, "%s", problem);
    draft->has_lost_text = true;
    Span line = source_line_span(draft->source, word.begin);
    Span second = next_word(draft, next_word(draft, line.begin, line.end).end, line.end);
    if (begins_with(draft, word, "%") || word_is(draft, second, ":") ||
        draft->source->text[word.end - 1] == ':')
        report_fix(draft->diagnostics, "for yacc's notation, give the file a name that ends in .y");
}

// The arrow may touch its neighbours, so it is sought in the first two words.
static Span find_arrow(const Draft *draft, Span first, int line_end) {
    int limit = next_word(draft, first.end, line_end).begin;
    for (int at = first.begin + 1; at <= limit; at++)
        for (int i = 0; i < COUNT_OF(arrows); i++)
            if (begins_with(draft, (Span){at, at}, arrows[i]))
                return (Span){at, at + (int)strlen(arrows[i])};
    return NO_SPAN;
}

static void sort_bnf_line(Draft *draft, BnfLineVec *lines, Span first, int end) {
    Span arrow = find_arrow(draft, first, end);
    if (word_is(draft, first, "|") && lines->count > 0) {
        BnfLine line = {VEC_LAST(lines).head, first, end};
        VEC_PUSH(draft->scratch, lines, line);
    } else if (word_is(draft, first, "|")) {
        report_bad_line(draft, first, "this '|' continues no rule");
    } else if (begins_with(draft, first, "//") ||
               (begins_with(draft, first, "#") && !span_is_somewhere(arrow))) {
        return;
    } else if (span_is_somewhere(arrow)) {
        Span head = {first.begin, min_int(first.end, arrow.begin)};
        define_head(draft, plain_nonterminal(draft, head, 0), head);
        VEC_PUSH(draft->scratch, lines, (BnfLine){head, arrow, end});
    } else {
        report_bad_line(draft, first, "expected a rule: one symbol, then '->', '→' or '::='");
    }
}

static void read_bnf_body(Draft *draft, BnfLine line) {
    Element head = {.symbol = plain_nonterminal(draft, line.head, 0), .span = line.head};
    Alternative rule = draft_alternative(head, line.opening);
    for (Span word = next_word(draft, line.opening.end, line.end); span_length(word) > 0;
         word = next_word(draft, word.end, line.end)) {
        if (word_is(draft, word, "|")) {
            VEC_PUSH(draft->scratch, &draft->rules, rule);
            rule = draft_alternative(head, word);
        } else if (!is_one_of(draft, word, empty_words, COUNT_OF(empty_words))) {
            DraftId id = is_plain_nonterminal(draft, word) ? plain_nonterminal(draft, word, 0)
                                                           : plain_terminal(draft, word);
            draft_append(draft, &rule, (Element){.symbol = id, .span = word});
        }
    }
    VEC_PUSH(draft->scratch, &draft->rules, rule);
}

static bool is_marked(const Draft *draft, Span word) {
    return span_length(word) > 1 && begins_with(draft, word, "#");
}

static void read_grm_line(Draft *draft, Span first, int end) {
    if (!is_marked(draft, first)) {
        report_bad_line(draft, first, "a line begins with the head of its rule, written as #NAME");
        return;
    }
    Element head = {.symbol = plain_nonterminal(draft, first, 1), .span = first};
    define_head(draft, head.symbol, first);
    Alternative rule = draft_alternative(head, first);
    for (Span word = next_word(draft, first.end, end); span_length(word) > 0;
         word = next_word(draft, word.end, end)) {
        DraftId id = is_marked(draft, word) ? plain_nonterminal(draft, word, 1)
                                            : plain_terminal(draft, word);
        draft_append(draft, &rule, (Element){.symbol = id, .span = word});
    }
    VEC_PUSH(draft->scratch, &draft->rules, rule);
}

// In .bnf only the heads tell what is a nonterminal, so all of them are read before any body.
void read_plain_file(Draft *draft) {
    BnfLineVec lines = {0};
    for (int i = 0; i < draft->source->line_starts.count; i++) {
        Span line = source_line_span(draft->source, draft->source->line_starts.items[i]);
        Span first = next_word(draft, line.begin, line.end);
        if (span_length(first) > 0 && draft->notation == NOTATION_GRM)
            read_grm_line(draft, first, line.end);
        else if (span_length(first) > 0)
            sort_bnf_line(draft, &lines, first, line.end);
    }
    for (int i = 0; i < lines.count; i++)
        read_bnf_body(draft, lines.items[i]);
    if (draft->rules.count == 0 && !draft->has_lost_text) {
        report_error(draft->diagnostics, NO_SPAN, "the file holds no rule");
        draft->has_lost_text = true;
    }
    // Words such as `if` and `int` are common terminals, and C could not name them.
    draft->grammar->settings.token_prefix = "TOK_";
}

DraftId find_plain_nonterminal(const Draft *draft, const char *name) {
    const char *spellings[] = {name, string_printf(draft->scratch, "<%s>", name)};
    for (int i = 0; i < COUNT_OF(spellings); i++)
        for (DraftId id = FIRST_USER_DRAFT; id < draft->symbols.count; id++)
            if (draft_at(draft, id)->has_rules &&
                string_equal(draft_at(draft, id)->symbol.name, spellings[i]))
                return id;
    return NO_DRAFT;
}
