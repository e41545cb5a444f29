#include "front/symbol_checks.h"

#include "base/suggest.h"

// Each suggestion costs a look at every symbol.
enum { SUGGESTION_LIMIT = 20 };

static const char *nearest_defined(const Draft *draft, const char *name) {
    Suggestion suggestion = {.misspelt = name};
    for (DraftId id = SYMBOL_ERROR; id < draft->symbols.count; id++) {
        const DraftSymbol *entry = &draft->symbols.items[id];
        if ((entry->symbol.origin == ORIGIN_NAME &&
             (entry->role == ROLE_TOKEN || entry->has_rules || entry->rule_template)) ||
            id == SYMBOL_ERROR)
            suggestion_offer(&suggestion, entry->symbol.name);
    }
    return suggestion.best;
}

// One that only declarations mention does no harm.
static void report_undefined(Draft *draft, DraftId id, bool may_suggest) {
    const DraftSymbol *entry = draft_at(draft, id);
    const char *name = entry->symbol.name, *quoted = draft_quoted(draft, id);
    bool is_needed = span_is_somewhere(entry->use_span);
    if (is_needed)
        report_error(draft->diagnostics, entry->use_span,
                     "%s is not defined: it is not a token, and has no rules", quoted);
    else
        report_warning(draft->diagnostics, WARNING_OTHER, entry->symbol.span,
                       "%s is not a token, has no rules and is never used", quoted);
    const char *nearest = may_suggest ? nearest_defined(draft, name) : NULL;
    bool is_in_yacc_rule = is_needed && draft->notation == NOTATION_YACC;
    if (nearest)
        report_fix(draft->diagnostics, "did you mean '%s'?", nearest);
    else if (is_in_yacc_rule && draft->source->text[entry->use_span.end] == '(')
        report_fix(draft->diagnostics, "if it is a template, define it: %%rule %s(X) : … ;", name);
    else if (is_in_yacc_rule)
        report_fix(draft->diagnostics, "write a rule for it, or declare it with %%token %s", name);
}

void check_symbols(Draft *draft) {
    int undefined_count = 0;
    for (DraftId id = FIRST_USER_DRAFT; id < draft->symbols.count; id++) {
        DraftSymbol *entry = &draft->symbols.items[id];
        if (entry->role == ROLE_UNKNOWN) {
            report_undefined(draft, id, undefined_count++ < SUGGESTION_LIMIT);
            entry->role = ROLE_NONTERMINAL;
            entry->is_undefined = true;
        } else if (entry->symbol.origin == ORIGIN_STRING && entry->same_as == NO_DRAFT &&
                   draft->grammar->patterns.count == 0) {
            report_warning(draft->diagnostics, WARNING_DANGLING_ALIAS, entry->symbol.span,
                           "%s is the alias of no token, so a lexer has no name for it",
                           entry->symbol.name);
        }
    }
}
