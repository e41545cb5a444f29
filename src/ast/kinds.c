// The kinds of node and their fields, from all the alternatives that make each.
#include "ast/analysis.h"
#include "ast/member_names.h"
#include "base/c_name.h"

#include <string.h>

typedef struct {
    const Analysis *analysis;
    Interner c_names; // numbered as the kinds are
} KindCollector;

static const char *c_name_of(Arena *arena, const char *name) {
    char *copy = arena_copy(arena, name, strlen(name));
    for (char *at = copy; *at; at++)
        if (!is_name_character(*at))
            *at = '_';
    return copy;
}

// NULL for a group, which has no name.
static const char *kind_name(const Grammar *grammar, const Rule *rule) {
    const Symbol *head = &grammar->symbols[rule->head];
    if (rule->node_name.text)
        return rule->node_name.text;
    return head->construct ? head->construct->template_name : head->name;
}

// With -y or %yacc each token's name is a macro too.
static void check_against_tokens(const Analysis *analysis, const char *name, Span span) {
    const Grammar *grammar = analysis->grammar;
    const char *prefix = grammar->settings.token_prefix;
    if (!grammar->settings.yacc || (prefix && *prefix))
        return;
    for (SymbolId id = SYMBOL_ERROR + 1; id < grammar->token_count; id++) {
        if (!string_equal(grammar->symbols[id].name, name) || !is_news(analysis, span))
            continue;
        report_error(analysis->diagnostics, span,
                     "the token %s is a macro with -y or %%yacc, so it cannot name part of a node",
                     name);
        report_fix(analysis->diagnostics, "choose another name");
    }
}

// A member that would be a keyword gets a `_` after it, so `if` and `if_` cannot both be kinds.
static AstKindId find_kind(KindCollector *collector, const char *name, Span span) {
    const Analysis *analysis = collector->analysis;
    const char *c_name = c_name_of(analysis->arena, name);
    size_t length = strlen(c_name);
    const char *stem = arena_copy(analysis->arena, c_name, length - (c_name[length - 1] == '_'));
    const char *key = needs_underscore(stem) ? stem : c_name;
    AstKindId id = intern(&collector->c_names, key, strlen(key));
    if (id == analysis->ast->kinds.count)
        VEC_PUSH(analysis->arena, &analysis->ast->kinds, (AstKind){.name = name, .c_name = c_name});
    const AstKind *kind = &analysis->ast->kinds.items[id];
    if (!string_equal(kind->name, name) && is_news(analysis, span)) {
        report_error(analysis->diagnostics, span, "the kinds %s and %s would have one name in C",
                     kind->name, name);
        report_fix(analysis->diagnostics, "give one of them another, with -> name");
    }
    return id;
}

static const char *label_fault(const char *label) {
    return !is_c_name(label)         ? "is no name in C"
           : is_c_keyword(label)     ? "is a keyword of C"
           : is_common_macro(label)  ? "is a macro in C"
           : is_reserved_name(label) ? "begins with yy or _, as the tree's own members do"
                                     : NULL;
}

static void check_label(const Analysis *analysis, GivenName label) {
    const char *fault = label_fault(label.text);
    check_against_tokens(analysis, label.text, label.span);
    if (!fault || !is_news(analysis, label.span))
        return;
    report_error(analysis->diagnostics, label.span, "'%s' %s, so it cannot name a field",
                 label.text, fault);
    report_fix(analysis->diagnostics, "choose another label");
}

// A label that stands several times gathers a list and further items, or lists, into one.
static AstType type_of_label(const Analysis *analysis, const Rule *rule, int first) {
    const Grammar *grammar = analysis->grammar;
    const AstType *types = analysis->ast->types;
    const char *label = rule->occurrences[first].label.text;
    AstType type = types[rule->body[first]];
    for (int i = first; (i = find_label(grammar, rule, label, i + 1)) != NO_INDEX;)
        type.depth = max_int(type.depth, types[rule->body[i]].depth);
    for (int i = first; (i = find_label(grammar, rule, label, i + 1)) != NO_INDEX;) {
        AstType next = types[rule->body[i]];
        int least_depth = min_int(next.depth, types[rule->body[first]].depth);
        Span span = rule->occurrences[i].label.span;
        if ((type.depth > 0 && next.is_token == type.is_token && least_depth >= type.depth - 1) ||
            !is_news(analysis, span))
            continue;
        report_error(analysis->diagnostics, span, "this alternative has two fields named %s",
                     label);
        report_note(analysis->diagnostics, rule->occurrences[first].label.span,
                    "the first is here; a label may be repeated only to join a list and its items");
    }
    return type;
}

static int find_field(const AstKind *kind, const char *name) {
    for (int i = 0; i < kind->fields.count; i++)
        if (string_equal(kind->fields.items[i].name, name))
            return i;
    return NO_INDEX;
}

// A new field goes before the next of its alternative that the kind has, so that the fields stand
// in the order of the text.
static int place_for_field(const Grammar *grammar, const AstKind *kind, const Rule *rule,
                           int index) {
    for (int i = index + 1; i < rule->length; i++) {
        const char *label = field_label(grammar, rule, i);
        if (label && find_field(kind, label) != NO_INDEX)
            return find_field(kind, label);
    }
    return kind->fields.count;
}

static void add_field(const Analysis *analysis, AstKind *kind, const Rule *rule, int index) {
    GivenName label = rule->occurrences[index].label;
    AstType type = type_of_label(analysis, rule, index);
    int known = find_field(kind, label.text);
    if (known == NO_INDEX) {
        int place = place_for_field(analysis->grammar, kind, rule, index);
        VEC_PUSH(analysis->arena, &kind->fields, (AstField){0});
        for (int i = kind->fields.count - 1; i > place; i--)
            kind->fields.items[i] = kind->fields.items[i - 1];
        kind->fields.items[place] = (AstField){label.text, type, label.span, true};
        return;
    }
    const AstField *field = &kind->fields.items[known];
    if (same_ast_type(field->type, type) || !is_news(analysis, label.span))
        return;
    report_error(analysis->diagnostics, label.span, "the field %s of %s is %s here, but %s before",
                 label.text, kind->name, describe_type(analysis->arena, type),
                 describe_type(analysis->arena, field->type));
    if (field->span.begin != label.span.begin)
        report_note(analysis->diagnostics, field->span, "that is here");
    report_fix(analysis->diagnostics,
               field->span.begin == label.span.begin
                   ? "give the template arguments of one type, or write one for each type"
                   : "give one of them another label, or its alternative another -> name");
}

static void add_alternative(KindCollector *collector, RuleId id) {
    const Analysis *analysis = collector->analysis;
    const Rule *rule = &analysis->grammar->rules[id];
    const char *name = kind_name(analysis->grammar, rule);
    if (!name) {
        if (is_news(analysis, rule->span)) {
            report_error(analysis->diagnostics, rule->span,
                         "labels make a node, but a group has no name to give it");
            report_fix(analysis->diagnostics,
                       "end this alternative with -> name, or label the whole group: (…)[field]");
        }
        return;
    }
    AstKindId kind =
        find_kind(collector, name, rule->node_name.text ? rule->node_name.span : rule->span);
    if (rule->node_name.text)
        check_against_tokens(analysis, name, rule->node_name.span);
    analysis->ast->rules[id].kind = kind;
    for (int i = 0; i < rule->length; i++) {
        const char *label = field_label(analysis->grammar, rule, i);
        if (!label || find_label(analysis->grammar, rule, label, 0) < i)
            continue;
        check_label(analysis, rule->occurrences[i].label);
        add_field(analysis, &analysis->ast->kinds.items[kind], rule, i);
    }
}

static void find_leading_tokens(const Analysis *analysis) {
    const Grammar *grammar = analysis->grammar;
    for (RuleId id = 1; id < grammar->rule_count; id++) {
        if (analysis->ast->rules[id].kind == NO_KIND)
            continue;
        const Rule *rule = &grammar->rules[id];
        AstKind *kind = &analysis->ast->kinds.items[analysis->ast->rules[id].kind];
        for (int i = 0; i < kind->fields.count; i++) {
            int index = find_label(grammar, rule, kind->fields.items[i].name, 0);
            kind->fields.items[i].always_leads &=
                index == rule->list_prefix && is_token(grammar, rule->body[index]);
        }
    }
}

static void add_wrapper(KindCollector *collector, AstType type) {
    const Analysis *analysis = collector->analysis;
    const char *name =
        string_printf(analysis->arena, "root_%s", ast_type_name(analysis->arena, type));
    int known = intern_find(&collector->c_names, name, strlen(name));
    while (known >= 0 && !analysis->ast->kinds.items[known].is_wrapper) {
        name = string_printf(analysis->arena, "%s_", name);
        known = intern_find(&collector->c_names, name, strlen(name));
    }
    if (known >= 0)
        return;
    AstKindId id = find_kind(collector, name, NO_SPAN);
    AstKind *kind = &analysis->ast->kinds.items[id];
    kind->is_wrapper = true;
    VEC_PUSH(analysis->arena, &kind->fields, (AstField){.name = "value", .type = type});
}

// The root is a node, whatever a start symbol gives. And C has no empty enumeration.
static void add_wrappers(KindCollector *collector) {
    const Grammar *grammar = collector->analysis->grammar;
    const Ast *ast = collector->analysis->ast;
    for (int i = 0; i < max_int(grammar->entries.count, 1); i++) {
        SymbolId start =
            grammar->entries.count > 0 ? grammar->entries.items[i].symbol : grammar->start;
        if (!same_ast_type(ast->types[start], (AstType){0}) || ast->kinds.count == 0)
            add_wrapper(collector, ast->types[start]);
    }
}

void gather_kinds(const Analysis *analysis) {
    const Grammar *grammar = analysis->grammar;
    KindCollector collector = {analysis, {.arena = analysis->arena}};
    for (RuleId id = 1; id < grammar->rule_count; id++)
        if (grammar->rules[id].is_useful && makes_node(grammar, &grammar->rules[id]))
            add_alternative(&collector, id);
    find_leading_tokens(analysis);
    add_wrappers(&collector);
}
