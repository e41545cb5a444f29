// Which symbol an alternative without labels passes on, and whose values are ever taken.
#include "ast/analysis.h"

#include <string.h>

// An alternative passes on the one symbol that has the most weight.
typedef enum {
    UNWEIGHED,
    WEIGHT_ACTION,
    WEIGHT_LITERAL, // or `error`
    WEIGHT_SYNTAX,  // a keyword by its name, a token of %indent, or a helper of such: `','?`
    WEIGHT_CONTENT,
} Weight;

typedef struct {
    const Grammar *grammar;
    Weight *weights; // by symbol
    bool *has_pattern;
} WeightFinder;

static Weight weigh_occurrence(const WeightFinder *finder, const Rule *rule, int index);

static bool holds_content(const WeightFinder *finder, const Rule *rule) {
    for (int i = rule->list_prefix; i < rule->length; i++)
        if (weigh_occurrence(finder, rule, i) == WEIGHT_CONTENT)
            return true;
    return makes_node(finder->grammar, rule);
}

static Weight weigh_token(const WeightFinder *finder, SymbolId id) {
    const Grammar *grammar = finder->grammar;
    const Lexicon *lexicon = &grammar->lexicon;
    if (id == SYMBOL_ERROR || grammar->symbols[id].origin == ORIGIN_ENTRY)
        return WEIGHT_LITERAL;
    if (lexicon->has_indentation &&
        (id == lexicon->indent || id == lexicon->dedent || id == lexicon->newline))
        return WEIGHT_SYNTAX;
    bool is_keyword =
        grammar->patterns.count > 0 && grammar->symbols[id].literal && !finder->has_pattern[id];
    return is_keyword || id == SYMBOL_END ? WEIGHT_SYNTAX : WEIGHT_CONTENT;
}

static Weight weigh_symbol(const WeightFinder *finder, SymbolId id) {
    const Symbol *symbol = &finder->grammar->symbols[id];
    if (is_token(finder->grammar, id))
        return weigh_token(finder, id);
    if (!is_helper(symbol))
        return symbol->origin == ORIGIN_MIDRULE ? WEIGHT_ACTION : WEIGHT_CONTENT;
    if (finder->weights[id] != UNWEIGHED)
        return finder->weights[id];
    finder->weights[id] = WEIGHT_CONTENT; // as it is if it holds itself
    for (int i = 0; i < symbol->rules.count; i++)
        if (holds_content(finder, &finder->grammar->rules[symbol->rules.items[i]]))
            return WEIGHT_CONTENT;
    return finder->weights[id] = WEIGHT_SYNTAX;
}

// An alias such as "number" is in quotes too, but stands for a pattern.
static Weight weigh_occurrence(const WeightFinder *finder, const Rule *rule, int index) {
    SymbolId symbol = rule->body[index];
    bool is_literal = rule->occurrences[index].is_literal && !finder->has_pattern[symbol];
    return is_literal ? WEIGHT_LITERAL : weigh_symbol(finder, symbol);
}

static void choose_passed(const Analysis *analysis, const WeightFinder *finder, RuleId id) {
    const Rule *rule = &analysis->grammar->rules[id];
    Weight most = WEIGHT_ACTION;
    int heaviest = NO_INDEX;
    bool is_tied = false, recovers = false;
    for (int i = rule->list_prefix; i < rule->length; i++) {
        Weight weight = weigh_occurrence(finder, rule, i);
        recovers |= rule->body[i] == SYMBOL_ERROR;
        is_tied = weight == most ? most != WEIGHT_ACTION : is_tied && weight < most;
        heaviest = weight > most ? i : heaviest;
        most = weight > most ? weight : most;
    }
    if (recovers && most < WEIGHT_CONTENT)
        return;
    analysis->is_unclear[id] = is_tied;
    analysis->ast->rules[id].passed = is_tied ? NO_INDEX : heaviest;
}

static void want(const Analysis *analysis, IntVec *waiting, SymbolId symbol) {
    if (!analysis->ast->is_wanted[symbol])
        VEC_PUSH(analysis->arena, waiting, symbol);
    analysis->ast->is_wanted[symbol] = true;
}

// Inlining may put the user's `x+` in the place of an `x*`.
static bool may_stand_in(const Grammar *grammar, const Symbol *plus, const Symbol *star) {
    if (!plus->construct || plus->construct->kind != HELPER_PLUS ||
        plus->construct->alternatives.count != star->construct->alternatives.count)
        return false;
    const Rule *a = &grammar->rules[plus->construct->alternatives.items[0]];
    const Rule *b = &grammar->rules[star->construct->alternatives.items[0]];
    size_t size = sizeof *a->body * (size_t)(a->length - a->list_prefix);
    return a->length - a->list_prefix == b->length - b->list_prefix &&
           memcmp(a->body + a->list_prefix, b->body + b->list_prefix, size) == 0;
}

static void want_parts(const Analysis *analysis, IntVec *waiting, const Symbol *symbol) {
    const Grammar *grammar = analysis->grammar;
    for (int i = 0; i < symbol->rules.count; i++) {
        RuleId id = symbol->rules.items[i];
        if (analysis->ast->rules[id].passed != NO_INDEX)
            want(analysis, waiting, grammar->rules[id].body[analysis->ast->rules[id].passed]);
    }
    if (!symbol->construct || symbol->construct->kind != HELPER_STAR)
        return;
    for (SymbolId id = grammar->token_count; id < grammar->symbol_count; id++)
        if (may_stand_in(grammar, &grammar->symbols[id], symbol))
            want(analysis, waiting, id);
}

static void find_wanted(const Analysis *analysis) {
    const Grammar *grammar = analysis->grammar;
    IntVec waiting = {0};
    want(analysis, &waiting, grammar->start);
    for (const Rule *rule = grammar->rules + 1; rule < grammar->rules + grammar->rule_count; rule++)
        for (int i = 0; i < rule->length && rule->is_useful; i++)
            if (field_label(grammar, rule, i))
                want(analysis, &waiting, rule->body[i]);
    while (waiting.count > 0)
        want_parts(analysis, &waiting, &grammar->symbols[VEC_POP(&waiting)]);
}

static void report_unclear(const Analysis *analysis, const WeightFinder *finder, const Rule *rule) {
    const Grammar *grammar = analysis->grammar;
    Text names = {.arena = analysis->arena};
    for (int i = rule->list_prefix; i < rule->length; i++)
        if (weigh_occurrence(finder, rule, i) == WEIGHT_CONTENT)
            text_printf(&names, "%s%s", names.length > 0 ? " and " : "",
                        symbol_label(grammar, rule->body[i]));
    if (names.length == 0) {
        report_error(analysis->diagnostics, rule->span,
                     "this alternative has several literals, and so no one symbol to pass on");
        report_fix(analysis->diagnostics,
                   "end it with -> name to make a node, and label any literal that is to be kept");
        return;
    }
    report_error(analysis->diagnostics, rule->span,
                 "this alternative can pass on only one symbol, but has %s", text_string(&names));
    report_fix(analysis->diagnostics, "label %s, as in symbol[field], to make a node%s",
               text_string(&names),
               grammar->symbols[rule->head].origin == ORIGIN_NAME ? ""
                                                                  : ", and end it with -> name");
}

void choose_values(const Analysis *analysis) {
    const Grammar *grammar = analysis->grammar;
    WeightFinder finder = {grammar, ARENA_ARRAY(analysis->arena, Weight, grammar->symbol_count),
                           ARENA_ARRAY(analysis->arena, bool, grammar->symbol_count)};
    for (int i = 0; i < grammar->patterns.count; i++) {
        const Pattern *pattern = &grammar->patterns.items[i];
        if (pattern->kind == PATTERN_WRITTEN && pattern->token != NO_SYMBOL &&
            grammar->symbols[pattern->token].origin == ORIGIN_NAME)
            finder.has_pattern[pattern->token] = true;
    }
    for (RuleId id = 0; id < grammar->rule_count; id++) {
        analysis->ast->rules[id] = (AstRule){NO_KIND, NO_INDEX};
        if (id > 0 && grammar->rules[id].is_useful && !makes_node(grammar, &grammar->rules[id]))
            choose_passed(analysis, &finder, id);
    }
    find_wanted(analysis);
    for (RuleId id = 1; id < grammar->rule_count; id++) {
        const Rule *rule = &grammar->rules[id];
        bool matters =
            analysis->ast->is_wanted[rule->head] || !is_helper(&grammar->symbols[rule->head]);
        if (analysis->is_unclear[id] && matters && is_news(analysis, rule->span))
            report_unclear(analysis, &finder, rule);
    }
}
