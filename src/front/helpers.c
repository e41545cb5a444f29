#include "front/helpers.h"

#include "base/utf8.h"
#include "front/symbols.h"

#include <string.h>

// Each level of nesting repeats the names within it, so names must stop growing.
enum { LONGEST_NAME = 200 };

static void spell_element(const Draft *draft, Text *out, const Element *element) {
    const Symbol *symbol = &draft_at(draft, element->symbol)->symbol;
    if (is_helper(symbol) || draft->notation != NOTATION_YACC)
        text_add(out, symbol->name);
    else if (element->midrule)
        text_add(out, "{…}");
    else
        text_add_bytes(out, draft->source->text + spelling_of(element).begin,
                       (size_t)span_length(spelling_of(element)));
}

// A group that is an argument needs no parentheses of its own, and is shown as the user wrote it.
static void spell_argument(const Draft *draft, Text *out, const Element *argument) {
    const Symbol *symbol = &draft_at(draft, argument->symbol)->symbol;
    size_t length = strlen(symbol->name);
    if (argument->is_bare_group && symbol->name[length - 1] == ')')
        text_add_bytes(out, symbol->name + 1, length - 2);
    else
        spell_element(draft, out, argument);
}

static void spell_alternative(const Draft *draft, Text *out, const Alternative *alternative) {
    for (int i = 0; i < alternative->body.count; i++) {
        text_add(out, i > 0 ? " " : "");
        spell_element(draft, out, &alternative->body.items[i]);
    }
    text_add(out, alternative->body.count == 0 ? "%empty" : "");
    text_add(out, alternative->action.text ? " {…}" : "");
}

static void spell_instance(const Draft *draft, Text *out, const Helper *instance) {
    text_add(out, draft_at(draft, instance->rule_template->symbol)->symbol.name);
    for (int i = 0; i < instance->arguments.count; i++) {
        text_add(out, i > 0 ? ", " : "(");
        spell_argument(draft, out, &instance->arguments.items[i]);
    }
    text_add(out, instance->arguments.count > 0 ? ")" : "");
}

static void spell_helper(const Draft *draft, Text *out, const Helper *helper) {
    static const char *const suffixes[] = {[HELPER_GROUP] = "",
                                           [HELPER_OPTION] = "?",
                                           [HELPER_STAR] = "*",
                                           [HELPER_PLUS] = "+",
                                           [HELPER_SEPARATED] = ""};
    const AlternativeVec *alternatives = &helper->alternatives;
    bool is_separated = helper->kind == HELPER_SEPARATED;
    bool is_bare = helper->kind != HELPER_GROUP && !is_separated && alternatives->count == 1 &&
                   alternatives->items[0].body.count == 1 && !alternatives->items[0].action.text;
    text_add(out, is_separated ? "separated(" : is_bare ? "" : "(");
    for (int i = 0; i < alternatives->count; i++) {
        text_add(out, i > 0 ? " | " : "");
        spell_alternative(draft, out, &alternatives->items[i]);
    }
    if (is_separated) {
        text_add(out, ", ");
        spell_element(draft, out, &helper->separator);
    }
    text_add(out, is_bare ? "" : ")");
    text_add(out, suffixes[helper->kind]);
}

// Helpers that are written alike, but differ in their actions or types, are told apart by a number.
static DraftId add_named_symbol(Draft *draft, const Helper *helper, Span span) {
    Text name = {.arena = draft->scratch};
    (helper->rule_template ? spell_instance : spell_helper)(draft, &name, helper);
    if (helper->rule_template && helper->arguments.count == 0) // its key is the template's
        return draft_add_symbol(draft, arena_copy(draft->arena, name.bytes, name.length),
                                ORIGIN_INSTANCE, span);
    if (name.length > LONGEST_NAME) {
        for (name.length = LONGEST_NAME; name.length > 1; name.length--)
            if (!utf8_is_continuation(name.bytes[name.length]))
                break;
        text_add(&name, "…");
    }
    if (intern_find(&draft->keys, name.bytes, name.length) >= 0)
        text_printf(&name, "#%d", draft->helpers.count + 1);
    Origin origin = helper->rule_template           ? ORIGIN_INSTANCE
                    : helper->kind == HELPER_GROUP  ? ORIGIN_GROUP
                    : helper->kind == HELPER_OPTION ? ORIGIN_OPTION
                                                    : ORIGIN_LIST;
    return draft_keyed_symbol(draft, name.bytes, name.length, origin, span);
}

static void add_number(Text *shape, int number) {
    text_add_bytes(shape, (const char *)&number, sizeof number);
}

static void add_name(Text *shape, const char *name) {
    text_add(shape, name ? name : "");
    text_add_char(shape, '\0');
}

// Labels and quotes shape the typed tree. Without one, only actions can tell them apart.
static void add_element(const Draft *draft, Text *shape, const Element *element) {
    add_number(shape, element->symbol);
    if (!draft->grammar->settings.ast)
        return;
    add_name(shape, is_labelled(element) ? element->name : NULL);
    add_number(shape, is_written_as_literal(draft, element));
}

// Two helpers are equal when these bytes are. Each action makes them differ.
static Text shape_of(const Draft *draft, const Helper *helper, const char *tag) {
    Text shape = {.arena = draft->scratch};
    add_number(&shape, (int)helper->kind);
    add_number(&shape, helper->kind == HELPER_SEPARATED ? helper->separator.symbol : NO_DRAFT);
    add_number(&shape, helper->rule_template ? helper->rule_template->symbol : NO_DRAFT);
    for (int i = 0; i < helper->arguments.count; i++)
        add_element(draft, &shape, &helper->arguments.items[i]);
    add_number(&shape, helper->alternatives.count);
    for (int i = 0; i < helper->alternatives.count; i++) {
        const Alternative *alternative = &helper->alternatives.items[i];
        add_number(&shape, alternative->action.span.begin);
        add_number(&shape, alternative->precedence_symbol);
        add_number(&shape, alternative->expected_shift_reduce);
        add_number(&shape, alternative->expected_reduce_reduce);
        add_number(&shape, alternative->dprec);
        add_name(&shape, alternative->merger.text);
        add_name(&shape, alternative->node_name.text);
        add_number(&shape, alternative->body.count);
        for (int j = 0; j < alternative->body.count; j++)
            add_element(draft, &shape, &alternative->body.items[j]);
    }
    add_name(&shape, tag);
    return shape;
}

static int inner_nesting(const Draft *draft, const Helper *helper) {
    bool is_separated = helper->kind == HELPER_SEPARATED;
    int nesting = is_separated ? draft_at(draft, helper->separator.symbol)->nesting : 0;
    for (int i = 0; i < helper->arguments.count; i++)
        nesting = max_int(nesting, draft_at(draft, helper->arguments.items[i].symbol)->nesting);
    for (int i = 0; i < helper->alternatives.count; i++) {
        const Alternative *alternative = &helper->alternatives.items[i];
        for (int j = 0; j < alternative->body.count; j++)
            nesting = max_int(nesting, draft_at(draft, alternative->body.items[j].symbol)->nesting);
    }
    return nesting;
}

void note_instance(const Draft *draft, DraftId id) {
    const Symbol *symbol = &draft_at(draft, id)->symbol;
    if (symbol->origin == ORIGIN_INSTANCE)
        report_note(draft->diagnostics, symbol->span, "that is in %s, which is used here",
                    symbol->name);
}

void set_alternatives(Helper *helper, Element head, AlternativeVec alternatives) {
    helper->alternatives = alternatives;
    for (int i = 0; i < alternatives.count; i++) {
        alternatives.items[i].head = head;
        helper->has_actions |= alternatives.items[i].action.text != NULL;
    }
}

static void add_new_helper(Draft *draft, Helper helper, const char *tag, Span span) {
    helper.symbol = add_named_symbol(draft, &helper, span);
    DraftSymbol *entry = draft_at(draft, helper.symbol);
    entry->nesting = inner_nesting(draft, &helper) + 1;
    entry->rank = draft->source->length + draft->helpers.count;
    entry->has_rules = true;
    if (tag)
        set_tag(draft, helper.symbol, tag, span);
    set_alternatives(&helper, (Element){.symbol = helper.symbol, .span = span},
                     helper.alternatives);
    VEC_PUSH(draft->scratch, &draft->helpers, helper);
}

Element add_helper(Draft *draft, Helper helper, const char *tag, Span span) {
    Text shape = shape_of(draft, &helper, tag);
    int number = intern(&draft->helper_shapes, shape.bytes, shape.length);
    if (number == draft->helpers.count)
        add_new_helper(draft, helper, tag, span);
    return (Element){.symbol = draft->helpers.items[number].symbol, .span = span};
}
