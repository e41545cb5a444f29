#include "front/symbols.h"

static void note_earlier(Draft *draft, Span span) {
    if (span_is_somewhere(span))
        report_note(draft->diagnostics, span, "the earlier declaration is here");
}

void set_role(Draft *draft, DraftId id, Role role, Span span) {
    DraftSymbol *entry = draft_at(draft, id);
    if (entry->role == ROLE_UNKNOWN) {
        entry->role = role;
        entry->role_span = span;
    } else if (entry->role != role) {
        report_error(draft->diagnostics, span, "%s is a %s, and cannot also be a %s",
                     draft_quoted(draft, id), role_name(entry->role), role_name(role));
        note_earlier(draft, entry->role_span);
    }
}

void declare_symbol(Draft *draft, DraftId id, Role role, Span span) {
    set_role(draft, id, role, span);
    DraftSymbol *entry = draft_at(draft, id);
    if (entry->role != role)
        return;
    if (entry->is_declared) {
        report_warning(draft->diagnostics, WARNING_OTHER, span, "%s is declared twice",
                       draft_quoted(draft, id));
        note_earlier(draft, entry->symbol.span);
    } else {
        entry->symbol.span = span;
        entry->rank = span.begin;
    }
    entry->is_declared = true;
}

void define_head(Draft *draft, DraftId id, Span span) {
    DraftSymbol *entry = draft_at(draft, id);
    if (entry->role == ROLE_TOKEN) {
        report_error(draft->diagnostics, span, "%s is a token, so it cannot have a rule",
                     draft_quoted(draft, id));
        if (span_is_somewhere(entry->role_span))
            report_note(draft->diagnostics, entry->role_span, "it is made a token here");
        return;
    }
    set_role(draft, id, ROLE_NONTERMINAL, span);
    if (!entry->has_rules) {
        entry->symbol.span = span;
        entry->rank = span.begin;
    }
    entry->has_rules = true;
}

void set_tag(Draft *draft, DraftId id, const char *tag, Span span) {
    DraftSymbol *entry = draft_at(draft, id);
    draft->is_typed = true;
    if (!entry->symbol.tag) {
        entry->symbol.tag = tag;
        entry->tag_span = span;
    } else if (!same_tag(entry->symbol.tag, tag)) {
        report_error(draft->diagnostics, span, "%s cannot have type <%s>, as it has type <%s>",
                     draft_quoted(draft, id), tag, entry->symbol.tag);
        note_earlier(draft, entry->tag_span);
    }
}

void set_code(Draft *draft, DraftId id, int code, Span span) {
    DraftSymbol *entry = draft_at(draft, id);
    if (entry->symbol.code == NO_CODE) {
        entry->symbol.code = code;
        entry->code_span = span;
    } else if (entry->symbol.code != code) {
        report_error(draft->diagnostics, span, "%s cannot have number %d, as it has number %d",
                     draft_quoted(draft, id), code, entry->symbol.code);
        note_earlier(draft, entry->code_span);
    }
}

void set_precedence(Draft *draft, DraftId id, int level, Assoc assoc, Span span) {
    Symbol *symbol = &draft_at(draft, id)->symbol;
    if (symbol->precedence) {
        report_error(draft->diagnostics, span, "%s has a precedence already",
                     draft_quoted(draft, id));
        note_earlier(draft, symbol->precedence_span);
        return;
    }
    symbol->precedence = level;
    symbol->assoc = assoc;
    symbol->precedence_span = span;
}

static void absorb_string(Draft *draft, DraftId token, const DraftSymbol *string) {
    DraftSymbol *entry = draft_at(draft, token);
    const Symbol *said = &string->symbol;
    entry->symbol.alias = said->name;
    if (!entry->symbol.literal) {
        entry->symbol.literal = said->literal;
        entry->symbol.literal_length = said->literal_length;
    }
    entry->rank = min_int(entry->rank, string->rank);
    if (said->tag)
        set_tag(draft, token, said->tag, string->tag_span);
    if (said->code != NO_CODE)
        set_code(draft, token, said->code, string->code_span);
    if (said->precedence)
        set_precedence(draft, token, said->precedence, said->assoc, said->precedence_span);
}

void set_alias(Draft *draft, DraftId token, DraftId string, bool is_translatable, Span span) {
    DraftSymbol *entry = draft_at(draft, token), *named = draft_at(draft, string);
    if (entry == named)
        return;
    if (named->symbol.origin != ORIGIN_STRING) {
        report_warning(draft->diagnostics, WARNING_OTHER, span,
                       "%s is the alias of %s already, so %s does not get it", named->symbol.alias,
                       draft_quoted(draft, string), draft_quoted(draft, token));
    } else if (entry->symbol.alias || token == SYMBOL_ERROR || token == SYMBOL_UNDEFINED) {
        report_warning(draft->diagnostics, WARNING_OTHER, span,
                       "%s can have no further alias, so %s is a token of its own",
                       draft_quoted(draft, token), named->symbol.name);
    } else {
        absorb_string(draft, token, named);
        entry->symbol.is_translatable = is_translatable;
        named->same_as = draft_resolve(draft, token);
    }
}
