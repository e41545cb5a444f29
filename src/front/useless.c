#include "front/useless.h"

#include "front/plain_useless.h"

// Helpers and mid-rule actions are useless only through the user's symbols, which are reported.
static void report_useless_symbols(const Draft *draft, const bool *is_productive) {
    for (DraftId id = FIRST_USER_DRAFT; id < draft->symbols.count; id++) {
        const DraftSymbol *entry = &draft->symbols.items[id];
        if (entry->role != ROLE_NONTERMINAL || entry->symbol.origin != ORIGIN_NAME ||
            entry->is_undefined || draft->grammar->symbols[entry->number].is_useful ||
            (draft->is_partly_used && is_productive[entry->number]))
            continue;
        report_warning(draft->diagnostics, WARNING_OTHER, entry->symbol.span, "%s is useless: %s",
                       draft_quoted(draft, id),
                       !entry->has_rules              ? "it has no rules"
                       : is_productive[entry->number] ? "the start symbol never leads to it"
                                                      : "it derives no string of tokens");
    }
}

static void report_useless_rule(const Draft *draft, const Rule *rule, const bool *is_productive) {
    int at = 0;
    while (is_productive[rule->body[at]])
        at++;
    report_warning(draft->diagnostics, WARNING_OTHER, rule->span,
                   "this rule is useless: '%s' derives no string of tokens",
                   draft->grammar->symbols[rule->body[at]].name);
}

static bool check_starts_productive(const Draft *draft, const bool *is_productive) {
    for (int i = 0; i < draft->starts.count; i++) {
        Start start = draft->starts.items[i];
        if (is_productive[draft_number(draft, start.symbol)])
            continue;
        report_error(draft->diagnostics, start.span,
                     "the start symbol %s derives no string of tokens",
                     draft_quoted(draft, start.symbol));
        report_fix(draft->diagnostics, "give each recursive symbol a rule that ends the recursion");
        return false;
    }
    return true;
}

void report_useless(const Draft *draft, const bool *is_productive) {
    const Grammar *grammar = draft->grammar;
    bool is_plain = draft->notation != NOTATION_YACC;
    if (is_plain)
        report_causes_of_useless(draft, is_productive);
    if (!check_starts_productive(draft, is_productive) || is_plain)
        return;
    report_useless_symbols(draft, is_productive);
    for (RuleId id = 1; id < grammar->rule_count; id++) {
        const Rule *rule = &grammar->rules[id];
        if (!rule->is_useful && grammar->symbols[rule->head].is_useful)
            report_useless_rule(draft, rule, is_productive);
    }
}
