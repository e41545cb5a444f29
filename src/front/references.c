#include "front/references.h"

#include "base/c_name.h"
#include "front/helpers.h"
#include "front/named_references.h"
#include "front/scanner.h"

#include <stdlib.h>
#include <string.h>

static int find_numbered(const ActionScope *scope, WrittenReference written) {
    Diagnostics *diagnostics = scope->draft->diagnostics;
    long position = strtol(written.target, NULL, 10);
    if (position > scope->visible)
        report_error(diagnostics, written.span, "%s is out of range: %d %s before this action",
                     text_of(scope, written), scope->visible,
                     scope->visible == 1 ? "symbol stands" : "symbols stand");
    else if (position < (scope->enclosure ? 1 : -POSITION_LIMIT))
        report_error(diagnostics, written.span, "%s is out of range: it reaches %s%s",
                     text_of(scope, written), scope->enclosure ? "out of its " : "below any stack",
                     scope->enclosure ? scope->enclosure : "");
    else
        return (int)position;
    return NOWHERE;
}

static void report_untyped(const ActionScope *scope, WrittenReference written,
                           const Element *element) {
    Draft *draft = scope->draft;
    const char *text = text_of(scope, written);
    const Symbol *symbol = element ? &draft_at(draft, element->symbol)->symbol : NULL;
    if (!symbol) {
        report_error(draft->diagnostics, written.span,
                     "%s has no type, as it lies outside the rule", text);
        report_fix(draft->diagnostics, "name the type: $<TYPE>%s", text + 1);
    } else if (symbol->origin == ORIGIN_MIDRULE) {
        report_error(draft->diagnostics, written.span,
                     "%s has no type, as it is the value of a mid-rule action", text);
        report_fix(draft->diagnostics, "write <TYPE> before that action, or $<TYPE>%s here",
                   text + 1);
    } else {
        report_error(draft->diagnostics, written.span, "%s has no type, as %s has none", text,
                     draft_quoted(draft, element->symbol));
        if (symbol->origin == ORIGIN_INSTANCE)
            report_fix(draft->diagnostics,
                       "put <TYPE> before the template's ':', or before this use of it");
        else if (is_helper(symbol))
            report_fix(draft->diagnostics, "write it as a group with a type: <TYPE>( … )");
        else
            report_fix(draft->diagnostics, "declare one: %%type <TYPE> %s", symbol->name);
    }
}

static void bind_value(ActionScope *scope, WrittenReference written, Reference *reference,
                       Element *element) {
    Draft *draft = scope->draft;
    draft->grammar->uses_values = true;
    DraftSymbol *entry = element ? draft_at(draft, element->symbol) : NULL;
    if (entry)
        element->is_value_used = entry->is_value_used = true;
    bool needs_type = draft->is_typed && (scope->rule || element);
    if (needs_type && !reference->tag && !(entry && entry->symbol.tag))
        report_untyped(scope, written, element);
}

// Returns false if the reference is to stay in the code as it is.
static bool resolve(ActionScope *scope, WrittenReference written, Reference *reference) {
    Draft *draft = scope->draft;
    char first = written.target[0];
    if (first != '$' && !scope->rule) {
        report_warning(draft->diagnostics, WARNING_OTHER, written.span,
                       "%s means nothing outside a rule, and is left as it is",
                       text_of(scope, written));
        return false;
    }
    if (scope->is_skip && !reference->is_location) {
        report_error(draft->diagnostics, written.span, "skipped text has no value to set");
        return false;
    }
    bool is_number = first == '-' || (first >= '0' && first <= '9');
    int position = first == '$' ? RESULT
                   : is_number  ? find_numbered(scope, written)
                                : find_named(scope, written);
    if (position == NOWHERE)
        return false;
    reference->is_result = position == RESULT;
    reference->depth = reference->is_result ? 0 : scope->visible - position;
    Element *element = position > 0 ? element_at(scope, position) : NULL;
    reference->symbol = element ? draft_at(draft, element->symbol)->number : NO_SYMBOL;
    if (reference->is_location)
        draft->grammar->settings.locations = true;
    else
        bind_value(scope, written, reference, element);
    return true;
}

static void add_reference(ActionScope *scope, Code *code, Span within) {
    const char *text = code->text + within.begin, *target = text + 1;
    Reference reference = {within.begin, within.end, .is_location = text[0] == '@'};
    if (*target == '<') {
        const char *close = code->text + within.end - 1;
        while (*close != '>')
            close--;
        reference.tag = arena_copy(scope->draft->arena, target + 1, (size_t)(close - target - 1));
        target = close + 1;
    }
    WrittenReference written = {{code->span.begin + within.begin, code->span.begin + within.end},
                                target,
                                (int)(code->text + within.end - target)};
    if (resolve(scope, written, &reference))
        VEC_PUSH(scope->draft->arena, &code->references, reference);
}

// Some compilers take `$` within a name, but `$.item` can only be a reference gone wrong.
static void report_stray_sigil(const ActionScope *scope, const Code *code, int at) {
    Diagnostics *diagnostics = scope->draft->diagnostics;
    const char *sigil = code->text + at, *target = sigil + 1;
    Span span = {code->span.begin + at, code->span.begin + at + 1};
    if (target[0] == '<' && target[strcspn(target, ">$@\n")] == '>')
        target += strcspn(target, ">") + 1;
    if (!scope->rule || target[0] != '.' || (at > 0 && is_name_character(sigil[-1]))) {
        report_warning(diagnostics, WARNING_OTHER, span,
                       "this '%c' begins no reference, and is left as it is", *sigil);
        return;
    }
    int length = scan_lexeme(target, 0).span.end, sigil_length = (int)(target - sigil);
    span.end = span.begin + sigil_length + length;
    report_error(diagnostics, span, "%s is no reference", draft_text(scope->draft, span));
    report_fix(diagnostics, "a name that begins with a dot needs brackets: %.*s[%.*s]",
               sigil_length, sigil, length, target);
}

static void resolve_code(ActionScope *scope, Code *code) {
    if (!code->text)
        return;
    for (CPiece piece = scan_c(code->text, 0); piece.kind != C_END;
         piece = scan_c(code->text, piece.span.end)) {
        if (piece.kind == C_REFERENCE)
            add_reference(scope, code, piece.span);
        else if (piece.kind == C_STRAY_SIGIL)
            report_stray_sigil(scope, code, piece.span.begin);
    }
}

static void resolve_alternative(Draft *draft, Alternative *rule, const char *enclosure) {
    ActionScope scope = {draft, .rule = rule, .enclosure = enclosure};
    for (; scope.visible < rule->body.count; scope.visible++) {
        Alternative *midrule = rule->body.items[scope.visible].midrule;
        if (midrule) {
            scope.result = &midrule->head;
            resolve_code(&scope, &midrule->action);
        }
    }
    scope.result = &rule->head;
    resolve_code(&scope, &rule->action);
    arena_free(&scope.index_arena);
}

static void resolve_outside_rules(Draft *draft) {
    Grammar *grammar = draft->grammar;
    ActionScope scope = {.draft = draft};
    for (int i = 0; i < draft->handlers.count; i++)
        if (i == 0 || draft->handlers.items[i].code != draft->handlers.items[i - 1].code)
            resolve_code(&scope, draft->handlers.items[i].code);
    for (int i = 0; i < grammar->code.initial_actions.count; i++)
        resolve_code(&scope, &grammar->code.initial_actions.items[i]);
    for (int i = 0; i < grammar->patterns.count; i++) {
        Pattern *pattern = &grammar->patterns.items[i];
        Element token = {.symbol = pattern->token};
        scope.is_skip = pattern->token == NO_DRAFT;
        scope.result = scope.is_skip ? NULL : &token;
        resolve_code(&scope, &pattern->action);
    }
}

void resolve_references(Draft *draft) {
    resolve_outside_rules(draft);
    for (int i = 0; i < draft->rules.count; i++)
        resolve_alternative(draft, &draft->rules.items[i], NULL);
    for (int i = 0; i < draft->helpers.count; i++) {
        const Helper *helper = &draft->helpers.items[i];
        const char *enclosure = !helper->rule_template             ? "group"
                                : helper->rule_template->is_inline ? "inline template"
                                                                   : NULL;
        int earlier_errors = draft->diagnostics->error_count;
        for (int j = 0; j < helper->alternatives.count; j++)
            resolve_alternative(draft, &helper->alternatives.items[j], enclosure);
        if (draft->diagnostics->error_count > earlier_errors)
            note_instance(draft, helper->symbol);
    }
}
