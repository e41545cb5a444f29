#include "front/lowering.h"

#include <string.h>

static const Symbol *symbol_at(const Draft *draft, const Alternative *alternative, int index) {
    return &draft_at(draft, alternative->body.items[index].symbol)->symbol;
}

static int value_rank(const Draft *draft, const Alternative *alternative, int index) {
    const Symbol *symbol = symbol_at(draft, alternative, index);
    char first = draft->source->text[alternative->body.items[index].span.begin];
    bool is_literal = !is_helper(symbol) && (first == '\'' || first == '"');
    return symbol->tag ? 2 : !is_literal;
}

// The last symbol with a type, or else the last that is not written as a literal, or else the last.
static int value_element(const Draft *draft, const Alternative *alternative) {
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

void infer_helper_types(Draft *draft) {
    for (int i = 0; i < draft->helpers.count; i++) {
        const Helper *helper = &draft->helpers.items[i];
        Symbol *symbol = &draft_at(draft, helper->symbol)->symbol;
        if (!symbol->tag && !helper->has_actions)
            symbol->tag = common_tag(draft, helper);
    }
}

static bool is_list(const Helper *helper) {
    return helper->kind != HELPER_GROUP && helper->kind != HELPER_OPTION;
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
        if (index == NO_INDEX)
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

void inherit_helper_handlers(Draft *draft) {
    for (int i = 0; i < draft->helpers.count; i++)
        if (!draft->helpers.items[i].has_actions)
            inherit_handlers(draft, &draft->helpers.items[i]);
}

// An action being written for a helper's rule.
typedef struct {
    Draft *draft;
    Text text;
    Code code;
} Writer;

static void write_reference(Writer *writer, Reference reference, const char *spelling,
                            size_t size) {
    reference.begin = (int)writer->text.length;
    text_add_bytes(&writer->text, spelling, size);
    reference.end = (int)writer->text.length;
    VEC_PUSH(writer->draft->arena, &writer->code.references, reference);
}

// With no symbol, a reference stands for the whole value, whatever its type.
static void write_result(Writer *writer) {
    write_reference(writer, (Reference){.is_result = true, .symbol = NO_SYMBOL}, "$$", 2);
}

static void write_zero(Writer *writer) {
    text_add(&writer->text, " { static YYSTYPE yyzero; ");
    write_result(writer);
    text_add(&writer->text, " = yyzero; }");
}

static void write_copy(Writer *writer, const Alternative *rule, int index) {
    text_add_char(&writer->text, ' ');
    write_result(writer);
    text_add(&writer->text, " = ");
    const char *spelling = string_printf(writer->draft->scratch, "$%d", index + 1);
    Reference reference = {.depth = rule->body.count - 1 - index, .symbol = NO_SYMBOL};
    write_reference(writer, reference, spelling, strlen(spelling));
    text_add_char(&writer->text, ';');
}

// Copies code in braces. Unless `index` is NO_INDEX, its `$$` and `@$` come to mean that symbol.
static void write_block(Writer *writer, const Code *code, const Alternative *rule, int index) {
    text_add(&writer->text, " {");
    int at = 0;
    for (int i = 0; i < code->references.count; i++) {
        Reference reference = code->references.items[i];
        text_add_bytes(&writer->text, code->text + at, (size_t)(reference.begin - at));
        at = reference.end;
        if (index != NO_INDEX) {
            reference.is_result = false;
            reference.depth = rule->body.count - 1 - index;
            reference.symbol = draft_at(writer->draft, rule->body.items[index].symbol)->number;
        }
        write_reference(writer, reference, code->text + reference.begin,
                        (size_t)(reference.end - reference.begin));
    }
    text_printf(&writer->text, "%s}", code->text + at);
}

// The parser destroys no value that a rule consumes, so the rule must, for all but `kept`.
static void write_destructors(Writer *writer, const Alternative *rule, int first, int end,
                              int kept) {
    for (int i = first; i < end; i++) {
        const Code *destructor = symbol_at(writer->draft, rule, i)->destructor;
        if (destructor && i != kept)
            write_block(writer, destructor, rule, i);
    }
}

// `rule` is `alternative` behind `lead` symbols: none, the list so far, or that and a separator.
static Code lowered_action(Draft *draft, const Helper *helper, const Alternative *alternative,
                           const Alternative *rule, int lead) {
    Writer writer = {draft, .text.arena = draft->arena};
    if (alternative->action.text) {
        // The user's code comes first where it can, and otherwise on the same line: #line is right.
        if (is_gathering(helper) && lead == 0)
            write_zero(&writer);
        write_block(&writer, &alternative->action, rule, NO_INDEX);
        write_destructors(&writer, rule, 1, lead, NO_INDEX);
        writer.code.span = alternative->action.span;
    } else {
        int kept = rule->passed_position;
        write_destructors(&writer, rule, 0, rule->body.count, kept);
        if (kept == NO_INDEX)
            write_zero(&writer);
        else if (kept > 0)
            write_copy(&writer, rule, kept);
    }
    writer.code.length = (int)writer.text.length;
    writer.code.text = writer.code.length > 0 ? text_string(&writer.text) : NULL;
    return writer.code;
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
    int passed = alternative->action.text ? NO_INDEX : passed_element(draft, helper, alternative);
    rule.list_prefix = lead;
    rule.passed_position = is_gathering(helper) && lead > 0 ? 0
                           : passed == NO_INDEX             ? NO_INDEX
                                                            : lead + passed;
    if (draft->uses_values)
        rule.action = lowered_action(draft, helper, alternative, &rule, lead);
    VEC_PUSH(draft->scratch, &draft->rules, rule);
}

static void add_rules(Draft *draft, const Helper *helper, int lead) {
    for (int i = 0; i < helper->alternatives.count; i++)
        add_rule(draft, helper, &helper->alternatives.items[i], lead);
}

void lower_helpers(Draft *draft) {
    for (int i = 0; i < draft->helpers.count; i++) {
        const Helper *helper = &draft->helpers.items[i];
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
