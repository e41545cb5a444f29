#include "front/lowering.h"

#include "base/digraph.h"

#include <assert.h>
#include <string.h>

static const Symbol *symbol_at(const Draft *draft, const Alternative *alternative, int index) {
    return &draft_at(draft, alternative->body.items[index].symbol)->symbol;
}

static int value_rank(const Draft *draft, const Alternative *alternative, int index) {
    const Alternative *midrule = alternative->body.items[index].midrule;
    if (midrule && midrule->action.is_predicate)
        return -1;
    return symbol_at(draft, alternative, index)->tag
               ? 2
               : !is_written_as_literal(draft, &alternative->body.items[index]);
}

// The last symbol with a type, or else the last that is not written as a literal, or else the last.
// A template's rule passes on its first, as any other rule does.
static int value_element(const Draft *draft, const Alternative *alternative) {
    if (draft_at(draft, alternative->head.symbol)->symbol.origin == ORIGIN_INSTANCE)
        return alternative->body.count > 0 ? 0 : NO_INDEX;
    int best = NO_INDEX;
    for (int i = 0; i < alternative->body.count; i++)
        if (best == NO_INDEX ||
            value_rank(draft, alternative, i) >= value_rank(draft, alternative, best))
            best = i;
    return best;
}

// NULL for an empty alternative.
static const Symbol *value_symbol(const Draft *draft, const Alternative *alternative) {
    int index = value_element(draft, alternative);
    return index == NO_INDEX ? NULL : symbol_at(draft, alternative, index);
}

// The type that all the alternatives' values share, or NULL. Untyped ones have no say.
static const char *common_tag(const Draft *draft, const Helper *helper) {
    const char *common = NULL;
    for (int i = 0; i < helper->alternatives.count; i++) {
        const Symbol *value = value_symbol(draft, &helper->alternatives.items[i]);
        if (value && value->tag && common && !same_tag(common, value->tag))
            return NULL;
        if (value && value->tag)
            common = value->tag;
    }
    return common;
}

typedef VEC(const Helper *) HelperOrder;

// Each comes after those that it holds, unless they hold it too.
static HelperOrder inner_first(const Draft *draft) {
    HelperOrder order = {0};
    if (draft->helpers.count == 0)
        return order;
    const Helper **helper_of = ARENA_ARRAY(draft->scratch, const Helper *, draft->symbols.count);
    ArcVec holds = {0};
    for (int i = 0; i < draft->helpers.count; i++) {
        const Helper *helper = &draft->helpers.items[i];
        helper_of[helper->symbol] = helper;
        if (helper->typed_like)
            VEC_PUSH(draft->scratch, &holds, (Arc){helper->symbol, helper->typed_like->symbol});
        for (int j = 0; j < helper->alternatives.count; j++) {
            const ElementVec *body = &helper->alternatives.items[j].body;
            for (int k = 0; k < body->count; k++)
                VEC_PUSH(draft->scratch, &holds, (Arc){helper->symbol, body->items[k].symbol});
        }
    }
    Digraph graph = digraph_from_arcs(draft->scratch, draft->symbols.count, holds);
    const int *ids = digraph_components(draft->scratch, &graph).nodes;
    for (int i = 0; i < draft->symbols.count; i++)
        if (helper_of[ids[i]])
            VEC_PUSH(draft->scratch, &order, helper_of[ids[i]]);
    return order;
}

void infer_helper_types(Draft *draft) {
    HelperOrder order = inner_first(draft);
    for (int i = 0; i < order.count; i++) {
        const Helper *helper = order.items[i];
        Symbol *symbol = &draft_at(draft, helper->symbol)->symbol;
        if (helper->typed_like)
            symbol->tag = draft_at(draft, helper->typed_like->symbol)->symbol.tag;
        else if (!symbol->tag && !helper->has_actions)
            symbol->tag = common_tag(draft, helper);
    }
}

static bool is_list(const Helper *helper) {
    return helper->kind == HELPER_STAR || helper->kind == HELPER_PLUS ||
           helper->kind == HELPER_SEPARATED;
}

// A list with actions gathers its value, where any other helper takes that of one symbol.
static bool is_gathering(const Helper *helper) {
    return is_list(helper) && helper->has_actions;
}

// Which symbol's value becomes the helper's, if the alternative has no action.
static int passed_element(const Draft *draft, const Helper *helper,
                          const Alternative *alternative) {
    int index = is_gathering(helper) ? NO_INDEX : value_element(draft, alternative);
    const char *tag = draft_at(draft, helper->symbol)->symbol.tag;
    return index != NO_INDEX && same_tag(symbol_at(draft, alternative, index)->tag, tag) ? index
                                                                                         : NO_INDEX;
}

static bool same_code(const Code *a, const Code *b) {
    return a == b || (a && b && string_equal(a->text, b->text));
}

// Where the passed values' handlers differ, none is safe for all of them.
static void inherit_handlers(Draft *draft, const Helper *helper) {
    Symbol *symbol = &draft_at(draft, helper->symbol)->symbol;
    const Symbol *first = NULL;
    bool destructors_agree = true, printers_agree = true;
    for (int i = 0; i < helper->alternatives.count; i++) {
        const Alternative *alternative = &helper->alternatives.items[i];
        int index = passed_element(draft, helper, alternative);
        if (index == NO_INDEX || alternative->body.items[index].symbol == helper->symbol)
            continue;
        const Symbol *passed = symbol_at(draft, alternative, index);
        first = first ? first : passed;
        destructors_agree &= same_code(first->destructor, passed->destructor);
        printers_agree &= same_code(first->printer, passed->printer);
    }
    symbol->destructor = first && destructors_agree ? first->destructor : NULL;
    symbol->printer = first && printers_agree ? first->printer : NULL;
    if (!destructors_agree) {
        report_warning(draft->diagnostics, WARNING_OTHER, symbol->span,
                       "these alternatives differ in their %%destructor, so their value has none");
        report_fix(draft->diagnostics, "give them a rule of their own, with a %%destructor");
    }
}

// What is declared for a template's name holds for all its instances.
void inherit_helper_handlers(Draft *draft) {
    HelperOrder order = inner_first(draft);
    for (int i = 0; i < order.count; i++) {
        const Helper *helper = order.items[i];
        Symbol *symbol = &draft_at(draft, helper->symbol)->symbol;
        const Symbol *name =
            helper->rule_template ? &draft_at(draft, helper->rule_template->symbol)->symbol : NULL;
        if (!helper->has_actions && !(name && name->destructor))
            inherit_handlers(draft, helper);
        if (name && name->destructor)
            symbol->destructor = name->destructor;
        if (name && name->printer)
            symbol->printer = name->printer;
    }
}

// `lead` symbols stand before the alternative: none, the list so far, or that and a separator.
static int passed_index(const Draft *draft, const Helper *helper, const Alternative *alternative,
                        int lead) {
    if (is_gathering(helper))
        return lead > 0 ? 0 : NO_INDEX;
    if (alternative->action.text)
        return alternative->body.count > 0 ? 0 : NO_INDEX;
    int index = passed_element(draft, helper, alternative);
    return index == NO_INDEX ? NO_INDEX : lead + index;
}

static void add_rule(Draft *draft, const Helper *helper, const Alternative *alternative, int lead) {
    Alternative rule = *alternative;
    memset(&rule.body, 0, sizeof rule.body);
    if (lead > 0)
        VEC_PUSH(draft->scratch, &rule.body, rule.head);
    if (lead > 1)
        VEC_PUSH(draft->scratch, &rule.body, helper->separator);
    for (int i = 0; i < alternative->body.count; i++)
        VEC_PUSH(draft->scratch, &rule.body, alternative->body.items[i]);
    rule.list_prefix = lead;
    rule.passed_index = passed_index(draft, helper, alternative, lead);
    VEC_PUSH(draft->scratch, &draft->rules, rule);
}

static void add_rules(Draft *draft, const Helper *helper, int lead) {
    for (int i = 0; i < helper->alternatives.count; i++)
        add_rule(draft, helper, &helper->alternatives.items[i], lead);
}

void lower_helpers(Draft *draft) {
    for (int i = 0; i < draft->helpers.count; i++) {
        const Helper *helper = &draft->helpers.items[i];
        assert(helper->alternatives.count > 0); // so every instance has been read
        Element head = helper->alternatives.items[0].head;
        Alternative empty = draft_alternative(head, head.span);
        if (helper->kind == HELPER_OPTION || helper->kind == HELPER_STAR)
            add_rule(draft, helper, &empty, 0);
        if (helper->kind != HELPER_STAR)
            add_rules(draft, helper, 0);
        if (is_list(helper))
            add_rules(draft, helper, helper->kind == HELPER_SEPARATED ? 2 : 1);
    }
}
