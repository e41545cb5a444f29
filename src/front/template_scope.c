#include "front/template_scope.h"

static int parameter_at(const Lexer *lexer, Span span) {
    return intern_find(&lexer->scope->rule_template->parameters,
                       lexer->draft->source->text + span.begin, (size_t)span_length(span));
}

static bool accept_parameter(Lexer *lexer, Element *element) {
    TemplateScope *scope = lexer->scope;
    int index = scope && is_at(lexer, LEX_NAME) ? parameter_at(lexer, lexer->current.span) : -1;
    if (index < 0)
        return false;
    Span span = advance(lexer);
    *element =
        (Element){.symbol = PLACEHOLDER, .span = span, .name = draft_text(lexer->draft, span)};
    if (is_only_checking(lexer)) {
        VEC_PUSH(lexer->draft->scratch, &scope->mentions,
                 scope->rule_template->first_parameter + index);
    } else {
        element->symbol = scope->arguments->items[index].symbol;
        element->argument_span = spelling_of(&scope->arguments->items[index]);
    }
    return true;
}

Element read_symbol(Lexer *lexer) {
    bool is_named = is_at(lexer, LEX_NAME) || is_at(lexer, LEX_HEAD);
    Element element = {.span = lexer->current.span};
    if (accept_parameter(lexer, &element))
        return element;
    element.symbol = take_symbol(lexer);
    element.name = is_named ? draft_at(lexer->draft, element.symbol)->symbol.name : NULL;
    return element;
}

int mention_count(const Lexer *lexer) {
    return lexer->scope ? lexer->scope->mentions.count : 0;
}

void record_flows(Lexer *lexer, int first_mention, Span span, const Template *callee, int index) {
    for (int i = first_mention; i < mention_count(lexer) && index < callee->parameter_count; i++)
        VEC_PUSH(lexer->draft->scratch, &lexer->draft->flows,
                 (ParameterFlow){lexer->scope->mentions.items[i], callee->first_parameter + index,
                                 .grows = parameter_at(lexer, span) < 0, span});
}
