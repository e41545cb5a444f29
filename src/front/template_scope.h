// What a template's parameters mean while its alternatives are read.
#ifndef SLRC_FRONT_TEMPLATE_SCOPE_H
#define SLRC_FRONT_TEMPLATE_SCOPE_H

#include "front/lexer.h"

struct TemplateScope {
    const Template *rule_template;
    const ElementVec *arguments; // NULL in the first reading, which only checks
    IntVec mentions;             // then, each parameter that was named
};

// In a template's first reading nothing is added to the grammar, and this symbol stands in for
// every parameter, helper and mid-rule action.
enum { PLACEHOLDER = SYMBOL_ERROR };

static inline bool is_only_checking(const Lexer *lexer) {
    return lexer->scope && !lexer->scope->arguments;
}

// Reads the symbol at which the lexer stands. A parameter's name is read as its argument.
Element read_symbol(Lexer *lexer);

// How many mentions of parameters there have been so far.
int mention_count(const Lexer *lexer);

// Records that the parameters mentioned from `first_mention` on went into the argument at `span`,
// for the parameter at `index` of `callee`.
void record_flows(Lexer *lexer, int first_mention, Span span, const Template *callee, int index);

#endif
