#include "front/value_checks.h"

#include "front/helpers.h"
#include "front/modifiers.h"

static const char *type_phrase(const Draft *draft, const char *tag) {
    return tag ? string_printf(draft->scratch, "type <%s>", tag) : "no type";
}

static void check_default_action(Draft *draft, const Alternative *rule) {
    const char *tag = draft_at(draft, rule->head.symbol)->symbol.tag;
    if (!tag)
        return;
    if (rule->body.count == 0) {
        report_warning(draft->diagnostics, WARNING_OTHER, rule->span,
                       "this empty rule gives %s no value of its type <%s>",
                       draft_quoted(draft, rule->head.symbol), tag);
        report_fix(draft->diagnostics, "add an action that sets $$");
        return;
    }
    DraftId first = rule->body.items[0].symbol;
    const char *first_tag = draft_at(draft, first)->symbol.tag;
    if (same_tag(tag, first_tag))
        return;
    report_warning(draft->diagnostics, WARNING_OTHER, rule->span,
                   "the default action $$ = $1 clashes: %s has type <%s>, but %s has %s",
                   draft_quoted(draft, rule->head.symbol), tag, draft_quoted(draft, first),
                   type_phrase(draft, first_tag));
    report_fix(draft->diagnostics, "add an action that sets $$");
    note_instance(draft, rule->head.symbol);
}

// A value that has a destructor must be looked after; a mid-rule action's need only be consistent.
static Warning category_for(const DraftSymbol *entry) {
    return entry->symbol.destructor ? WARNING_OTHER : WARNING_MIDRULE_VALUES;
}

static bool matters(const DraftSymbol *entry) {
    return entry->symbol.destructor ||
           (entry->symbol.origin == ORIGIN_MIDRULE && entry->is_value_used);
}

static void check_result_set(Draft *draft, const Alternative *rule) {
    const DraftSymbol *head = draft_at(draft, rule->head.symbol);
    if (matters(head) && !rule->head.is_value_used && !is_helper(&head->symbol))
        report_warning(draft->diagnostics, category_for(head),
                       span_trimmed(rule->action.span, -1, -1), "this action never sets $$, %s",
                       head->symbol.destructor ? "which its %destructor will be given"
                                               : "though a later action uses it");
}

static void check_elements(Draft *draft, const Alternative *rule, int first_to_use) {
    for (int i = 0; i < rule->body.count; i++) {
        const Element *element = &rule->body.items[i];
        const DraftSymbol *entry = draft_at(draft, element->symbol);
        if (element->midrule)
            check_result_set(draft, element->midrule);
        if (i < first_to_use || !matters(entry) || element->is_value_used)
            continue;
        report_warning(draft->diagnostics, category_for(entry), element->span,
                       "$%d is never used, %s", i + 1,
                       entry->symbol.destructor ? "and its %destructor will not free it"
                                                : "though its action sets it");
        note_instance(draft, rule->head.symbol);
    }
}

static void check_precedence_token(Draft *draft, const Alternative *rule) {
    if (rule->precedence_symbol == NO_DRAFT)
        return;
    const DraftSymbol *entry = draft_at(draft, rule->precedence_symbol);
    if (entry->symbol.origin == ORIGIN_NAME && entry->role == ROLE_TOKEN && !entry->is_declared &&
        !entry->symbol.precedence)
        report_warning(draft->diagnostics, WARNING_OTHER, rule->precedence_span,
                       "%s is not declared, so it gives this rule no precedence",
                       draft_quoted(draft, rule->precedence_symbol));
}

// Without an action, a rule passes on $1, and a helper looks after all its values.
static void check_alternative(Draft *draft, const Alternative *rule, bool is_in_helper) {
    check_precedence_token(draft, rule);
    const DraftSymbol *head = draft_at(draft, rule->head.symbol);
    bool is_in_typed_template =
        head->symbol.origin == ORIGIN_INSTANCE && span_is_somewhere(head->tag_span);
    bool has_action = rule->action.text && !rule->action.is_predicate;
    if (has_action)
        check_result_set(draft, rule);
    else if (!is_in_helper || (is_in_typed_template && rule->body.count > 0))
        check_default_action(draft, rule);
    check_elements(draft, rule, has_action ? 0 : is_in_helper ? rule->body.count : 1);
}

void check_values(Draft *draft) {
    check_modifiers(draft);
    AlternativeList all = all_alternatives(draft);
    for (int i = 0; i < all.count; i++)
        check_alternative(draft, all.items[i], i >= draft->rules.count);
}
