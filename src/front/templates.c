#include "front/templates.h"

#include "base/digraph.h"
#include "front/helpers.h"
#include "front/rules.h"
#include "front/symbols.h"
#include "front/template_scope.h"

#include <string.h>

enum { INSTANCE_LIMIT = 10000 };

static bool is_spelt(const char *text, Lexeme lexeme, const char *word) {
    size_t length = strlen(word);
    return (size_t)span_length(lexeme.span) == length &&
           strncmp(text + lexeme.span.begin, word, length) == 0;
}

static int count_parameters(const char *text, int offset) {
    int count = 0;
    Lexeme mark = scan_lexeme(text, offset);
    for (; mark.kind == (count == 0 ? LEX_OPEN : LEX_COMMA); count++)
        mark = scan_lexeme(text, scan_lexeme(text, mark.span.end).span.end);
    return count;
}

// Returns NULL if the name is that of a token.
static Template *declare_template(Draft *draft, Span name) {
    const char *text = draft->source->text;
    DraftId id =
        draft_keyed_symbol(draft, text + name.begin, (size_t)span_length(name), ORIGIN_NAME, name);
    DraftSymbol *entry = draft_at(draft, id);
    if (entry->role == ROLE_UNKNOWN) {
        set_role(draft, id, ROLE_TEMPLATE, name);
        entry->rule_template = ARENA_NEW(draft->scratch, Template);
        *entry->rule_template = (Template){.symbol = id,
                                           .parameter_count = count_parameters(text, name.end),
                                           .first_parameter = draft->parameter_count};
        draft->parameter_count += entry->rule_template->parameter_count;
    }
    return entry->rule_template;
}

void find_templates(Draft *draft) {
    const char *text = draft->source->text;
    if (!strstr(text, "%rule"))
        return;
    Lexeme lexeme = skim_lexeme(text, 0);
    for (int section_count = 0; lexeme.kind != LEX_END && section_count < 2;) {
        Lexeme next = skim_lexeme(text, lexeme.span.end);
        section_count += lexeme.kind == LEX_SECTION;
        if (is_spelt(text, lexeme, "%mode")) { // whose braces hold no C
            next = scan_lexeme(text, next.span.end);
        } else if (is_spelt(text, lexeme, "%rule")) {
            next = is_spelt(text, next, "%inline") ? skim_lexeme(text, next.span.end) : next;
            if (next.kind == LEX_NAME)
                declare_template(draft, next.span);
        }
        lexeme = next;
    }
}

static bool read_parameters(Lexer *lexer, Template *rule_template) {
    Draft *draft = lexer->draft;
    rule_template->parameters.arena = draft->scratch;
    if (!accept(lexer, LEX_OPEN))
        return true;
    do {
        if (!expect(lexer, LEX_NAME, "a parameter's name"))
            return false;
        const char *name = draft_text(draft, lexer->previous);
        int count = rule_template->parameters.keys.count;
        if (intern(&rule_template->parameters, name, strlen(name)) < count) {
            report_error(draft->diagnostics, lexer->previous, "there is a parameter %s already",
                         name);
            return false;
        }
    } while (accept(lexer, LEX_COMMA));
    return expect(lexer, LEX_CLOSE, "',' or ')'");
}

static Template *read_name(Lexer *lexer) {
    Draft *draft = lexer->draft;
    if (!is_at(lexer, LEX_NAME) && !is_at(lexer, LEX_HEAD)) {
        report_expected(lexer, "the template's name");
        return NULL;
    }
    Span name = advance(lexer);
    Template *rule_template = declare_template(draft, name);
    if (rule_template && !rule_template->parameters.arena)
        return rule_template;
    report_error(draft->diagnostics, name, "'%s' is defined already", draft_text(draft, name));
    if (rule_template)
        report_note(draft->diagnostics, draft_at(draft, rule_template->symbol)->role_span,
                    "the first definition is here");
    return NULL;
}

bool read_template(Lexer *lexer) {
    bool is_inline = is_directive(lexer, "%inline") && accept(lexer, LEX_DIRECTIVE);
    Template *rule_template = read_name(lexer);
    if (!rule_template || !read_parameters(lexer, rule_template))
        return false;
    rule_template->is_inline = is_inline;
    rule_template->tag = is_at(lexer, LEX_TAG) ? take_type(lexer) : NULL;
    rule_template->body = lexer->current.span;
    if (!expect(lexer, LEX_COLON, "':' and the template's alternatives"))
        return false;
    TemplateScope scope = {.rule_template = rule_template};
    lexer->scope = &scope;
    read_alternatives(lexer, (Element){.symbol = rule_template->symbol});
    lexer->scope = NULL;
    rule_template->body.end = lexer->previous.end;
    return true;
}

// Expansion ends unless a parameter can come back to itself inside a larger argument, as in
// `%rule f(X) : f(X?)`. Menhir makes the same check.
static bool check_termination(Draft *draft) {
    ArcVec arcs = {0};
    for (int i = 0; i < draft->flows.count; i++)
        VEC_PUSH(draft->scratch, &arcs,
                 (Arc){draft->flows.items[i].from, draft->flows.items[i].to});
    Digraph graph = digraph_from_arcs(draft->scratch, draft->parameter_count, arcs);
    const int *components = digraph_components(draft->scratch, &graph).of_node;
    for (int i = 0; i < draft->flows.count; i++) {
        ParameterFlow flow = draft->flows.items[i];
        if (flow.grows && components[flow.from] == components[flow.to]) {
            report_error(
                draft->diagnostics, flow.span,
                "this argument grows each time round, so the template would expand for ever");
            report_fix(draft->diagnostics,
                       "where a template uses itself, pass its parameters on as they are");
            return false;
        }
    }
    return true;
}

// The type is the one given at the use, or else in the definition, or else by %type.
static void give_type(Draft *draft, Helper *instance) {
    const Template *rule_template = instance->rule_template;
    const DraftSymbol *declared = draft_at(draft, rule_template->symbol);
    const char *tag = rule_template->tag ? rule_template->tag : declared->symbol.tag;
    if (!tag || draft_at(draft, instance->symbol)->symbol.tag)
        return;
    int parameter = intern_find(&rule_template->parameters, tag, strlen(tag));
    if (parameter >= 0)
        instance->typed_like = &instance->arguments.items[parameter];
    else
        set_tag(draft, instance->symbol, tag, declared->role_span);
}

// The first reading gave all the warnings.
static void instantiate(Draft *draft, int number) {
    Helper instance = draft->helpers.items[number];
    TemplateScope scope = {instance.rule_template, .arguments = &instance.arguments};
    Element head = {.symbol = instance.symbol,
                    .span = draft_at(draft, instance.symbol)->symbol.span,
                    .name = draft_at(draft, instance.rule_template->symbol)->symbol.name};
    WarningLevels levels = draft->diagnostics->levels;
    draft->diagnostics->levels = (WarningLevels){0};
    Lexer lexer = lexer_start(draft, instance.rule_template->body.begin);
    lexer.scope = &scope;
    advance(&lexer);
    set_alternatives(&instance, head, read_alternatives(&lexer, head));
    draft->diagnostics->levels = levels;
    give_type(draft, &instance);
    draft->helpers.items[number] = instance;
}

static void report_unused(Draft *draft) {
    for (DraftId id = FIRST_USER_DRAFT; id < draft->symbols.count; id++) {
        const DraftSymbol *entry = &draft->symbols.items[id];
        if (entry->rule_template && !entry->rule_template->is_used)
            report_warning(draft->diagnostics, WARNING_OTHER, entry->role_span,
                           "the template %s is never used", draft_quoted(draft, id));
    }
}

void instantiate_templates(Draft *draft) {
    draft->has_lost_text = draft->has_lost_text || !check_termination(draft);
    int instance_count = 0, bytes_read = 0;
    for (int i = 0; i < draft->helpers.count && !draft->has_lost_text; i++) {
        const Helper *helper = &draft->helpers.items[i];
        if (!helper->rule_template)
            continue;
        helper->rule_template->is_used = true;
        bytes_read += span_length(helper->rule_template->body);
        if (++instance_count > INSTANCE_LIMIT || bytes_read > SOURCE_SIZE_LIMIT) {
            report_error(draft->diagnostics, draft_at(draft, helper->symbol)->symbol.span,
                         "the templates expand to more than %d instances, or %d MiB",
                         INSTANCE_LIMIT, SOURCE_SIZE_LIMIT / 1024 / 1024);
            draft->has_lost_text = true;
            return;
        }
        instantiate(draft, i);
    }
    if (!draft->has_lost_text)
        report_unused(draft);
}
