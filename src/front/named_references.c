#include "front/named_references.h"

#include "base/c_name.h"
#include "front/scanner.h"

#include <string.h>

enum { LONGEST_DOTTED = 200 }; // a longer name is not sought in what follows a reference

static NamePositions *positions_of(ActionScope *scope, const char *name) {
    int number = intern(&scope->names, name, strlen(name));
    if (number == scope->positions.count)
        VEC_PUSH(&scope->index_arena, &scope->positions,
                 (NamePositions){NOWHERE, NOWHERE, NOWHERE});
    return &scope->positions.items[number];
}

static const char *own_name(const ActionScope *scope, const Element *element) {
    bool is_named =
        !span_is_somewhere(element->argument_span) && !is_written_as_literal(scope->draft, element);
    return is_named ? draft_at(scope->draft, element->symbol)->symbol.name : "";
}

static void index_names(ActionScope *scope) {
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

// What a name that is not there was probably meant for.
static void explain_missing_name(const ActionScope *scope, const char *name) {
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
static int find_longer_name(const ActionScope *scope, WrittenReference written) {
    int end = written.target[0] == '[' ? 0 : scan_lexeme(written.target, 0).span.end;
    for (int length = written.target_length + 1; length <= min_int(end, LONGEST_DOTTED); length++) {
        int number = is_name_character(written.target[length])
                         ? -1
                         : intern_find(&scope->names, written.target, (size_t)length);
        if (number >= 0)
            return min_int(scope->positions.items[number].first,
                           scope->positions.items[number].hidden);
    }
    return NOWHERE;
}

// The name means the symbol at `meant`, but a reader could take it for another.
static void check_misleading(const ActionScope *scope, WrittenReference written, const char *name,
                             int meant) {
    int number = intern_find(&scope->names, name, strlen(name));
    NamePositions named =
        number >= 0 ? scope->positions.items[number] : (NamePositions){NOWHERE, NOWHERE, NOWHERE};
    int longer = find_longer_name(scope, written);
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
    report_warning(diagnostics, WARNING_OTHER, written.span, "%s may not mean what it seems to",
                   text_of(scope, written));
    report_note(diagnostics, element_at(scope, meant)->span, "it means this symbol");
    report_note(diagnostics, mistaken->span, "and not this one, %s",
                longer != NOWHERE       ? "whose name needs brackets, as in $[a.b]"
                : is_labelled(mistaken) ? "which goes by its label"
                                        : "which a mid-rule action cannot see");
}

int find_named(ActionScope *scope, WrittenReference written) {
    Diagnostics *diagnostics = scope->draft->diagnostics;
    int brackets = written.target[0] == '[';
    size_t length = (size_t)(written.target_length - 2 * brackets);
    const char *name = arena_copy(&scope->index_arena, written.target + brackets, length);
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
        check_misleading(scope, written, name, matches[0]);
        return matches[0];
    }
    if (count == 0) {
        report_error(diagnostics, written.span, "%s names no symbol before this action",
                     text_of(scope, written));
        explain_missing_name(scope, name);
        return NOWHERE;
    }
    report_error(diagnostics, written.span, "%s could mean several symbols",
                 text_of(scope, written));
    for (int i = 0; i < 2; i++)
        report_note(diagnostics, element_at(scope, matches[i])->span, "it could mean this one");
    report_fix(diagnostics, "label them, as in %s[left], or refer to them by number", name);
    return NOWHERE;
}
