#include "ast/analysis.h"

const Ast *analyse_ast(Arena *arena, const Grammar *grammar, Diagnostics *diagnostics) {
    Ast *ast = ARENA_NEW(arena, Ast);
    ast->rules = ARENA_ARRAY(arena, AstRule, grammar->rule_count);
    ast->types = ARENA_ARRAY(arena, AstType, grammar->symbol_count);
    ast->is_wanted = ARENA_ARRAY(arena, bool, grammar->symbol_count);
    Interner faulty_spans = {.arena = arena};
    bool *is_unclear = ARENA_ARRAY(arena, bool, grammar->rule_count);
    Analysis analysis = {arena, grammar, diagnostics, ast, is_unclear, &faulty_spans};
    choose_values(&analysis);
    infer_types(&analysis);
    gather_kinds(&analysis);
    return ast;
}

void warn_of_unused_node_names(const Grammar *grammar, Diagnostics *diagnostics) {
    for (RuleId id = 1; id < grammar->rule_count; id++) {
        const Rule *rule = &grammar->rules[id];
        if (!rule->node_name.text || !is_helper(&grammar->symbols[rule->head]))
            continue;
        report_warning(diagnostics, WARNING_OTHER, rule->node_name.span,
                       "groups and templates get no node in a %%tree, so none is named %s",
                       rule->node_name.text);
        report_fix(diagnostics, "give this alternative a rule of its own");
        return;
    }
}

bool is_list_rule(const Grammar *grammar, const Rule *rule) {
    return grammar->symbols[rule->head].origin == ORIGIN_LIST;
}

const char *field_label(const Grammar *grammar, const Rule *rule, int index) {
    bool is_action = grammar->symbols[rule->body[index]].origin == ORIGIN_MIDRULE;
    return is_action || index < rule->list_prefix ? NULL : rule->occurrences[index].label.text;
}

int find_label(const Grammar *grammar, const Rule *rule, const char *label, int first) {
    for (int i = first; i < rule->length; i++) {
        const char *own = field_label(grammar, rule, i);
        if (own && string_equal(own, label))
            return i;
    }
    return NO_INDEX;
}

bool makes_node(const Grammar *grammar, const Rule *rule) {
    for (int i = 0; i < rule->length; i++)
        if (field_label(grammar, rule, i))
            return true;
    return rule->node_name.text != NULL;
}

bool is_news(const Analysis *analysis, Span span) {
    if (intern_find(analysis->faulty_spans, (const char *)&span, sizeof span) >= 0)
        return false;
    intern(analysis->faulty_spans, (const char *)&span, sizeof span);
    return true;
}

const char *describe_type(Arena *arena, AstType type) {
    Text words = {.arena = arena};
    text_add(&words, type.depth > 0 ? "a list of " : "a ");
    for (int i = 1; i < type.depth; i++)
        text_add(&words, "lists of ");
    text_printf(&words, "%s%s", type.is_token ? "token" : "node", type.depth > 0 ? "s" : "");
    return text_string(&words);
}

const char *ast_type_name(Arena *arena, AstType type) {
    Text name = {.arena = arena};
    text_add(&name, type.is_token ? "token" : "node");
    for (int i = 0; i < type.depth; i++)
        text_add(&name, "_list");
    return text_string(&name);
}
