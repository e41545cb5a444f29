#include "front/starts.h"

#include "base/c_name.h"
#include "base/suggest.h"
#include "front/plain.h"

#include <limits.h>
#include <string.h>

static int place_of_start(const Draft *draft, DraftId id) {
    int place = 0;
    while (place < draft->starts.count && draft->starts.items[place].symbol != id)
        place++;
    return place;
}

void add_start(Draft *draft, DraftId id, Span span) {
    if (place_of_start(draft, id) < draft->starts.count) {
        report_warning(draft->diagnostics, WARNING_OTHER, span, "%s is a start symbol already",
                       draft_quoted(draft, id));
        return;
    }
    VEC_PUSH(draft->scratch, &draft->starts, (Start){id, NO_DRAFT, span});
    draft_at(draft, id)->use_span = span;
}

static bool is_named_nonterminal(const DraftSymbol *entry) {
    return entry->has_rules && entry->symbol.origin == ORIGIN_NAME;
}

static DraftId find_nonterminal(const Draft *draft, const char *name) {
    if (draft->notation != NOTATION_YACC)
        return find_plain_nonterminal(draft, name);
    int key = intern_find(&draft->keys, name, strlen(name));
    DraftId id = key < 0 ? NO_DRAFT : draft->keyed_symbols.items[key];
    return id != NO_DRAFT && is_named_nonterminal(draft_at(draft, id)) ? id : NO_DRAFT;
}

static void report_unknown_start(Draft *draft, const char *name) {
    report_error(draft->diagnostics, NO_SPAN, "--start names '%s', which has no rules", name);
    int key = intern_find(&draft->keys, name, strcspn(name, "("));
    if (key >= 0 && draft_at(draft, draft->keyed_symbols.items[key])->rule_template) {
        report_fix(draft->diagnostics, "a template is no start symbol: write a rule that uses it");
        return;
    }
    Suggestion suggestion = {.misspelt = name};
    for (DraftId id = FIRST_USER_DRAFT; id < draft->symbols.count; id++)
        if (is_named_nonterminal(&draft->symbols.items[id]))
            suggestion_offer(&suggestion, draft->symbols.items[id].symbol.name);
    if (suggestion.best)
        report_fix(draft->diagnostics, "did you mean %s?", suggestion.best);
}

// The only start symbol is replaced. Where there are several, the others stay as entry points.
static void put_first(Draft *draft, const char *name) {
    DraftId id = find_nonterminal(draft, name);
    if (id == NO_DRAFT) {
        report_unknown_start(draft, name);
        return;
    }
    Start start = {id, NO_DRAFT, draft_at(draft, id)->symbol.span};
    int place = draft->starts.count == 1 ? 0 : place_of_start(draft, id);
    if (place == draft->starts.count)
        VEC_PUSH(draft->scratch, &draft->starts, start);
    draft->is_partly_used = draft->notation != NOTATION_YACC ||
                            (draft->starts.count == 1 && draft->starts.items[0].symbol != id);
    for (; place > 0; place--)
        draft->starts.items[place] = draft->starts.items[place - 1];
    draft->starts.items[0] = start;
}

static void check_start(Draft *draft, Start start) {
    const DraftSymbol *entry = draft_at(draft, start.symbol);
    if (entry->role == ROLE_TOKEN || entry->role == ROLE_TEMPLATE) {
        report_error(draft->diagnostics, start.span, "%s is a %s, so it cannot be a start symbol",
                     draft_quoted(draft, start.symbol), role_name(entry->role));
    } else if (draft->starts.count > 1 && !is_c_name(entry->symbol.name)) {
        report_error(draft->diagnostics, start.span,
                     "this start symbol needs a function yyparse_%s, which is no name in C",
                     entry->symbol.name);
        report_fix(draft->diagnostics, "name it with letters, digits and '_' alone");
    }
}

void choose_starts(Draft *draft, const ReadOptions *options) {
    if (draft->starts.count == 0) {
        Element head = draft->rules.items[0].head;
        VEC_PUSH(draft->scratch, &draft->starts, (Start){head.symbol, NO_DRAFT, head.span});
    }
    if (options->start_name)
        put_first(draft, options->start_name);
    for (int i = 0; i < draft->starts.count; i++)
        check_start(draft, draft->starts.items[i]);
}

// They come after all other symbols, whose numbers and codes so stay as they were.
static DraftId add_hidden_symbol(Draft *draft, const char *name, Role role, Span span) {
    DraftId id = draft_add_symbol(draft, name, ORIGIN_ENTRY, span);
    draft_at(draft, id)->role = role;
    draft_at(draft, id)->rank = INT_MAX;
    return id;
}

void add_entry_rules(Draft *draft, const ReadOptions *options) {
    if (options->wants_one_start && draft->starts.count > 1) {
        draft->starts.count = 1;
        draft->is_partly_used = true;
    }
    draft->start = draft->starts.items[0].symbol;
    if (draft->starts.count == 1)
        return;
    draft->grammar->uses_values = true; // each entry point returns one
    Span span = draft->starts.items[0].span;
    draft->start = add_hidden_symbol(draft, "$start", ROLE_NONTERMINAL, span);
    for (int i = 0; i < draft->starts.count; i++) {
        Start *start = &draft->starts.items[i];
        const char *name = draft_at(draft, start->symbol)->symbol.name;
        start->token = add_hidden_symbol(draft, string_printf(draft->arena, "(start at %s)", name),
                                         ROLE_TOKEN, start->span);
        Alternative rule =
            draft_alternative((Element){.symbol = draft->start, .span = span}, start->span);
        draft_append(draft, &rule, (Element){.symbol = start->token, .span = start->span});
        draft_append(
            draft, &rule,
            (Element){.symbol = start->symbol, .is_value_used = true, .span = start->span});
        VEC_PUSH(draft->scratch, &draft->rules, rule);
    }
}

void list_entries(Draft *draft) {
    for (int i = 0; draft->starts.count > 1 && i < draft->starts.count; i++) {
        Start start = draft->starts.items[i];
        VEC_PUSH(draft->arena, &draft->grammar->entries,
                 (EntryPoint){draft_number(draft, start.symbol), draft_number(draft, start.token)});
    }
}
