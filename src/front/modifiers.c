#include "front/modifiers.h"

#include "base/c_name.h"
#include "front/symbols.h"
#include "front/template_scope.h"

#include <string.h>

// `earlier` is where the alternative has one already, if it has.
static void check_once(Lexer *lexer, Span word, Span earlier) {
    if (!span_is_somewhere(earlier))
        return;
    report_error(lexer->draft->diagnostics, word, "a rule can have only one %s",
                 draft_text(lexer->draft, word));
    report_note(lexer->draft->diagnostics, earlier, "the first is here");
}

static void read_prec(Lexer *lexer, Alternative *alternative, Span word) {
    Span span = lexer->current.span;
    if (!is_at_symbol(lexer)) {
        report_expected(lexer, "a token after %prec");
        return;
    }
    check_once(lexer, word, alternative->precedence_span);
    alternative->precedence_symbol = read_symbol(lexer).symbol;
    alternative->precedence_span = span;
    set_role(lexer->draft, alternative->precedence_symbol, ROLE_TOKEN, span);
}

static void read_empty(Lexer *lexer, Alternative *alternative, Span word) {
    check_once(lexer, word, alternative->empty_span);
    alternative->empty_span = word;
}

static void read_conflict_count(Lexer *lexer, int *count) {
    if (is_at(lexer, LEX_NUMBER))
        *count = take_number(lexer);
    else
        report_expected(lexer, "a number of conflicts");
}

static void read_expect(Lexer *lexer, Alternative *alternative, Span word) {
    (void)word;
    read_conflict_count(lexer, &alternative->expected_shift_reduce);
}

static void read_expect_rr(Lexer *lexer, Alternative *alternative, Span word) {
    (void)word;
    read_conflict_count(lexer, &alternative->expected_reduce_reduce);
}

static void read_dprec(Lexer *lexer, Alternative *alternative, Span word) {
    if (!is_at(lexer, LEX_NUMBER)) {
        report_expected(lexer, "a number after %dprec");
        return;
    }
    check_once(lexer, word, alternative->dprec_span);
    alternative->dprec = take_number(lexer);
    alternative->dprec_span = (Span){word.begin, lexer->previous.end};
    if (alternative->dprec == 0 && !lexer->draft->has_lost_text)
        report_error(lexer->draft->diagnostics, lexer->previous, "%%dprec counts from 1");
}

static void read_merge(Lexer *lexer, Alternative *alternative, Span word) {
    if (!is_at(lexer, LEX_TAG)) {
        report_expected(lexer, "<function> after %merge");
        return;
    }
    check_once(lexer, word, alternative->merger.span);
    alternative->merger.text = take_tag(lexer);
    alternative->merger.span = (Span){word.begin, lexer->previous.end};
    if (!is_c_name(alternative->merger.text))
        report_error(lexer->draft->diagnostics, lexer->previous,
                     "%%merge needs the name of a C function");
}

static void read_node_name(Lexer *lexer, Alternative *alternative, Span word) {
    if (!expect(lexer, LEX_NAME, "the name of a node after '->'"))
        return;
    check_once(lexer, word, alternative->node_name.span);
    alternative->node_name =
        (GivenName){draft_text(lexer->draft, lexer->previous), lexer->previous};
}

typedef struct {
    const char *name;
    void (*read)(Lexer *lexer, Alternative *alternative, Span word); // the lexer is past the word
} Modifier;

static const Modifier *modifier_at(const Lexer *lexer) {
    static const Modifier arrow = {"->", read_node_name};
    static const Modifier directives[] = {
        {"%prec", read_prec},           {"%empty", read_empty}, {"%expect", read_expect},
        {"%expect-rr", read_expect_rr}, {"%dprec", read_dprec}, {"%merge", read_merge},
    };
    for (int i = 0; is_at(lexer, LEX_DIRECTIVE) && i < COUNT_OF(directives); i++)
        if (is_directive(lexer, directives[i].name))
            return &directives[i];
    return is_at(lexer, LEX_ARROW) ? &arrow : NULL;
}

bool is_at_modifier(const Lexer *lexer) {
    return modifier_at(lexer) != NULL;
}

bool read_modifier(Lexer *lexer, Alternative *alternative) {
    const Modifier *modifier = modifier_at(lexer);
    if (!modifier)
        return false;
    if (modifier->read != read_prec)
        warn_not_posix(lexer, lexer->current.span, modifier->name);
    modifier->read(lexer, alternative, advance(lexer));
    return true;
}

bool has_modifier(const Alternative *alternative) {
    return alternative->precedence_symbol != NO_DRAFT || alternative->dprec > 0 ||
           alternative->merger.text || alternative->node_name.text ||
           alternative->expected_shift_reduce != NO_EXPECTATION ||
           alternative->expected_reduce_reduce != NO_EXPECTATION;
}

static void check_glr_use(Draft *draft, const char *directive, Span span, bool is_inlined) {
    if (!span_is_somewhere(span))
        return;
    if (!draft->grammar->settings.glr) {
        report_warning(draft->diagnostics, WARNING_OTHER, span,
                       "%s has no effect without %%glr-parser", directive);
    } else if (is_inlined) {
        report_error(draft->diagnostics, span,
                     "%s chooses between rules, and an inline template leaves none of its own",
                     directive);
        report_fix(draft->diagnostics, "remove its %%inline, or move %s to the rule that uses it",
                   directive);
    }
}

// A function's result goes into one member of the union, whichever rule names it.
static void check_merger_types(Draft *draft, AlternativeList all) {
    Interner names = {.arena = draft->scratch};
    const Alternative **first_uses = ARENA_ARRAY(draft->scratch, const Alternative *, all.count);
    for (int i = 0; i < all.count; i++) {
        const Alternative *rule = all.items[i];
        const char *tag = draft_at(draft, rule->head.symbol)->symbol.tag;
        if (!rule->merger.text || !tag)
            continue;
        int number = intern(&names, rule->merger.text, strlen(rule->merger.text));
        if (!first_uses[number])
            first_uses[number] = rule;
        const Alternative *first = first_uses[number];
        const char *first_tag = draft_at(draft, first->head.symbol)->symbol.tag;
        if (same_tag(tag, first_tag))
            continue;
        report_error(draft->diagnostics, rule->merger.span, "%s cannot return both <%s> and <%s>",
                     rule->merger.text, first_tag, tag);
        report_note(draft->diagnostics, first->merger.span, "it merges a <%s> here", first_tag);
    }
}

static void check_node_names(Draft *draft, AlternativeList all) {
    const Settings *settings = &draft->grammar->settings;
    for (int i = 0; i < all.count && !settings->ast && !settings->tree; i++) {
        GivenName name = all.items[i]->node_name;
        if (!name.text)
            continue;
        report_error(draft->diagnostics, name.span,
                     "-> %s names a node, but this grammar builds no tree", name.text);
        report_fix(draft->diagnostics, "add %%ast or %%tree to the declarations");
        return;
    }
}

static void check_glr_uses(Draft *draft, AlternativeVec alternatives, bool is_inlined) {
    for (int i = 0; i < alternatives.count; i++) {
        const Alternative *alternative = &alternatives.items[i];
        check_glr_use(draft, "%dprec", alternative->dprec_span, is_inlined);
        check_glr_use(draft, "%merge", alternative->merger.span, is_inlined);
        draft->grammar->uses_values |= alternative->merger.text != NULL;
    }
}

void check_modifiers(Draft *draft) {
    check_glr_uses(draft, draft->rules, false);
    for (int i = 0; i < draft->helpers.count; i++) {
        const Helper *helper = &draft->helpers.items[i];
        check_glr_uses(draft, helper->alternatives,
                       helper->rule_template && helper->rule_template->is_inline);
    }
    AlternativeList all = all_alternatives(draft);
    if (draft->grammar->settings.glr)
        check_merger_types(draft, all);
    check_node_names(draft, all);
}
