#include "front/references.h"

#include "base/c_name.h"
#include "front/helpers.h"
#include "front/scanner.h"

#include <stdlib.h>
#include <string.h>

// Positions count as in `$n`. These two stand beside them.
enum { POSITION_LIMIT = 1000000000, RESULT = POSITION_LIMIT + 1, NOWHERE };

enum { LONGEST_DOTTED = 200 }; // a longer name is not sought in what follows a reference

// The first two positions at which a name stands in a rule.
typedef struct {
    int first, second;
    int hidden; // and the first at which it is that of a symbol with a label
} NamePositions;

typedef struct {
    Draft *draft;
    Alternative *rule; // NULL outside the rules
    Element *result;   // what `$$` means, or NULL where that is not one symbol
    int visible;       // how many of the rule's symbols stand before the action
    bool is_skip;
    const char *enclosure; // what `$0` would reach out of, if that is not allowed; or NULL

    Arena index_arena;
    Interner names; // of `rule`, gathered at its first named reference
    VEC(NamePositions) positions;
} Scope;

// A reference as written.
typedef struct {
    Span span;
    const char *target; // after the sigil and any tag
    int target_length;
} Spelling;

static const char *spelt(const Scope *scope, Spelling spelling) {
    return draft_text(scope->draft, spelling.span);
}

static NamePositions *positions_of(Scope *scope, const char *name) {
    int number = intern(&scope->names, name, strlen(name));
    if (number == scope->positions.count)
        VEC_PUSH(&scope->index_arena, &scope->positions,
                 (NamePositions){NOWHERE, NOWHERE, NOWHERE});
    return &scope->positions.items[number];
}

static const char *own_name(const Scope *scope, const Element *element) {
    bool is_named =
        !span_is_somewhere(element->argument_span) && !is_written_as_literal(scope->draft, element);
    return is_named ? draft_at(scope->draft, element->symbol)->symbol.name : "";
}

static void index_names(Scope *scope) {
    scope->names.arena = &scope->index_arena;
    for (int position = 1; position <= scope->rule->body.count; position++) {
        const Element *element = &scope->rule->body.items[position - 1];
        if (!element->name)
            continue;
        NamePositions *named = positions_of(scope, element->name);
        if (named->first == NOWHERE)
            named->first = position;
        else
            named->second = min_int(named->second, position);
        if (!string_equal(own_name(scope, element), element->name)) {
            named = positions_of(scope, own_name(scope, element));
            named->hidden = min_int(named->hidden, position);
        }
    }
}

static Element *element_at(const Scope *scope, int position) {
    return position == RESULT ? scope->result : &scope->rule->body.items[position - 1];
}

// What a name that is not there was probably meant for.
static void explain_missing_name(const Scope *scope, const char *name) {
    Draft *draft = scope->draft;
    size_t length = strlen(name);
    for (int i = -1; i < scope->rule->body.count && !draft->diagnostics->is_last_hidden; i++) {
        const Element *element = i < 0 ? &scope->rule->head : &scope->rule->body.items[i];
        if (!element->name)
            continue;
        if (string_equal(element->name, name))
            report_note(draft->diagnostics, element->span, "a mid-rule action cannot see this yet");
        else if (string_equal(draft_at(draft, element->symbol)->symbol.name, name))
            report_fix(draft->diagnostics, "call it by its label, %s", element->name);
        else if (string_starts_with(element->name, name) && strchr(".-", element->name[length]))
            report_fix(draft->diagnostics, "a name with a dot or a dash needs brackets: $[%s]",
                       element->name);
        else
            continue;
        return;
    }
}

// The symbol that `$a.b` or `$a-b` seems to name, where it means `$a` and more C; or NOWHERE.
static int find_longer_name(const Scope *scope, Spelling spelling) {
    int end = spelling.target[0] == '[' ? 0 : scan_lexeme(spelling.target, 0).span.end;
    for (int length = spelling.target_length + 1; length <= min_int(end, LONGEST_DOTTED);
         length++) {
        int number = is_name_character(spelling.target[length])
                         ? -1
                         : intern_find(&scope->names, spelling.target, (size_t)length);
        if (number >= 0)
            return min_int(scope->positions.items[number].first,
                           scope->positions.items[number].hidden);
    }
    return NOWHERE;
}

// The name means the symbol at `meant`, but a reader could take it for another.
static void check_misleading(const Scope *scope, Spelling spelling, const char *name, int meant) {
    int number = intern_find(&scope->names, name, strlen(name));
    NamePositions named =
        number >= 0 ? scope->positions.items[number] : (NamePositions){NOWHERE, NOWHERE, NOWHERE};
    int longer = find_longer_name(scope, spelling);
    int own = meant == RESULT ? scope->visible + 1 : meant; // a mid-rule action's label is its own
    int later = named.first == own ? named.second : named.first;
    int other = longer != NOWHERE ? longer : min_int(later, named.hidden);
    const Element *head = &scope->rule->head;
    bool is_like_head =
        meant != RESULT && head->name &&
        (string_equal(head->name, name) || string_equal(own_name(scope, head), name));
    if (other == NOWHERE && !is_like_head)
        return;
    Diagnostics *diagnostics = scope->draft->diagnostics;
    const Element *mistaken = other == NOWHERE ? head : element_at(scope, other);
    report_warning(diagnostics, WARNING_OTHER, spelling.span, "%s may not mean what it seems to",
                   spelt(scope, spelling));
    report_note(diagnostics, element_at(scope, meant)->span, "it means this symbol");
    report_note(diagnostics, mistaken->span, "and not this one, %s",
                longer != NOWHERE       ? "whose name needs brackets, as in $[a.b]"
                : is_labelled(mistaken) ? "which goes by its label"
                                        : "which a mid-rule action cannot see");
}

static int find_named(Scope *scope, Spelling spelling) {
    Diagnostics *diagnostics = scope->draft->diagnostics;
    int brackets = spelling.target[0] == '[';
    size_t length = (size_t)(spelling.target_length - 2 * brackets);
    const char *name = arena_copy(&scope->index_arena, spelling.target + brackets, length);
    if (!scope->names.arena)
        index_names(scope);
    int matches[3], count = 0, number = intern_find(&scope->names, name, length);
    if (scope->result->name && string_equal(scope->result->name, name))
        matches[count++] = RESULT;
    if (number >= 0 && scope->positions.items[number].first <= scope->visible)
        matches[count++] = scope->positions.items[number].first;
    if (number >= 0 && scope->positions.items[number].second <= scope->visible)
        matches[count++] = scope->positions.items[number].second;
    if (count == 1) {
        check_misleading(scope, spelling, name, matches[0]);
        return matches[0];
    }
    if (count == 0) {
        report_error(diagnostics, spelling.span, "%s names no symbol before this action",
                     spelt(scope, spelling));
        explain_missing_name(scope, name);
        return NOWHERE;
    }
    report_error(diagnostics, spelling.span, "%s could mean several symbols",
                 spelt(scope, spelling));
    for (int i = 0; i < 2; i++)
        report_note(diagnostics, element_at(scope, matches[i])->span, "it could mean this one");
    report_fix(diagnostics, "label them, as in %s[left], or refer to them by number", name);
    return NOWHERE;
}

static int find_numbered(const Scope *scope, Spelling spelling) {
    Diagnostics *diagnostics = scope->draft->diagnostics;
    long position = strtol(spelling.target, NULL, 10);
    if (position > scope->visible)
        report_error(diagnostics, spelling.span, "%s is out of range: %d %s before this action",
                     spelt(scope, spelling), scope->visible,
                     scope->visible == 1 ? "symbol stands" : "symbols stand");
    else if (position < (scope->enclosure ? 1 : -POSITION_LIMIT))
        report_error(diagnostics, spelling.span, "%s is out of range: it reaches %s%s",
                     spelt(scope, spelling), scope->enclosure ? "out of its " : "below any stack",
                     scope->enclosure ? scope->enclosure : "");
    else
        return (int)position;
    return NOWHERE;
}

static void report_untyped(const Scope *scope, Spelling spelling, const Element *element) {
    Draft *draft = scope->draft;
    const char *written = spelt(scope, spelling);
    const Symbol *symbol = element ? &draft_at(draft, element->symbol)->symbol : NULL;
    if (!symbol) {
        report_error(draft->diagnostics, spelling.span,
                     "%s has no type, as it lies outside the rule", written);
        report_fix(draft->diagnostics, "name the type: $<TYPE>%s", written + 1);
    } else if (symbol->origin == ORIGIN_MIDRULE) {
        report_error(draft->diagnostics, spelling.span,
                     "%s has no type, as it is the value of a mid-rule action", written);
        report_fix(draft->diagnostics, "write <TYPE> before that action, or $<TYPE>%s here",
                   written + 1);
    } else {
        report_error(draft->diagnostics, spelling.span, "%s has no type, as %s has none", written,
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

static void bind_value(Scope *scope, Spelling spelling, Reference *reference, Element *element) {
    Draft *draft = scope->draft;
    draft->grammar->uses_values = true;
    DraftSymbol *entry = element ? draft_at(draft, element->symbol) : NULL;
    if (entry)
        element->is_value_used = entry->is_value_used = true;
    bool needs_type = draft->is_typed && (scope->rule || element);
    if (needs_type && !reference->tag && !(entry && entry->symbol.tag))
        report_untyped(scope, spelling, element);
}

// Returns false if the reference is to stay in the code as it is.
static bool resolve(Scope *scope, Spelling spelling, Reference *reference) {
    Draft *draft = scope->draft;
    char first = spelling.target[0];
    if (first != '$' && !scope->rule) {
        report_warning(draft->diagnostics, WARNING_OTHER, spelling.span,
                       "%s means nothing outside a rule, and is left as it is",
                       spelt(scope, spelling));
        return false;
    }
    if (scope->is_skip && !reference->is_location) {
        report_error(draft->diagnostics, spelling.span, "skipped text has no value to set");
        return false;
    }
    bool is_number = first == '-' || (first >= '0' && first <= '9');
    int position = first == '$' ? RESULT
                   : is_number  ? find_numbered(scope, spelling)
                                : find_named(scope, spelling);
    if (position == NOWHERE)
        return false;
    reference->is_result = position == RESULT;
    reference->depth = reference->is_result ? 0 : scope->visible - position;
    Element *element = position > 0 ? element_at(scope, position) : NULL;
    reference->symbol = element ? draft_at(draft, element->symbol)->number : NO_SYMBOL;
    if (reference->is_location)
        draft->grammar->settings.locations = true;
    else
        bind_value(scope, spelling, reference, element);
    return true;
}

static void add_reference(Scope *scope, Code *code, Span within) {
    const char *text = code->text + within.begin, *target = text + 1;
    Reference reference = {within.begin, within.end, .is_location = text[0] == '@'};
    if (*target == '<') {
        const char *close = code->text + within.end - 1;
        while (*close != '>')
            close--;
        reference.tag = arena_copy(scope->draft->arena, target + 1, (size_t)(close - target - 1));
        target = close + 1;
    }
    Spelling spelling = {{code->span.begin + within.begin, code->span.begin + within.end},
                         target,
                         (int)(code->text + within.end - target)};
    if (resolve(scope, spelling, &reference))
        VEC_PUSH(scope->draft->arena, &code->references, reference);
}

// Some compilers take `$` within a name, but `$.item` can only be a reference gone wrong.
static void report_stray_sigil(const Scope *scope, const Code *code, int at) {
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

static void resolve_code(Scope *scope, Code *code) {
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
    Scope scope = {draft, .rule = rule, .enclosure = enclosure};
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
    Scope scope = {.draft = draft};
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
