// The type of each symbol's value. A symbol takes that of the first rule found to give it one, and
// its other rules must agree. Nodes spread first, so that a stray token is what gets the blame.
#include "ast/analysis.h"

enum { DEEPEST_LIST = 16 };

typedef struct {
    const Analysis *analysis;
    IntVec *passers;  // by symbol: the rules that pass it on
    bool *is_typed;   // by symbol; one that stays untyped never gives anything
    RuleId *deciders; // by symbol: the rule that gave it its type, or NO_RULE
    IntVec waiting;
} Inference;

// Returns false if the rule gives nothing, as far as is known.
static bool find_element_type(const Inference *inference, RuleId id, AstType *type) {
    const Analysis *analysis = inference->analysis;
    const Rule *rule = &analysis->grammar->rules[id];
    int passed = analysis->ast->rules[id].passed;
    *type = passed == NO_INDEX ? (AstType){0} : analysis->ast->types[rule->body[passed]];
    return passed == NO_INDEX ? makes_node(analysis->grammar, rule)
                              : inference->is_typed[rule->body[passed]];
}

static void settle(Inference *inference, SymbolId symbol, AstType type, RuleId decider) {
    if (inference->is_typed[symbol])
        return;
    inference->is_typed[symbol] = true;
    inference->deciders[symbol] = decider;
    inference->analysis->ast->types[symbol] = type;
    VEC_PUSH(inference->analysis->arena, &inference->waiting, symbol);
}

static void apply_rule(Inference *inference, RuleId id) {
    const Grammar *grammar = inference->analysis->grammar;
    const Rule *rule = &grammar->rules[id];
    AstType type;
    if (!rule->is_useful || !find_element_type(inference, id, &type))
        return;
    type.depth += is_list_rule(grammar, rule);
    settle(inference, rule->head, type, id);
}

static void spread(Inference *inference) {
    for (int next = 0; next < inference->waiting.count; next++) {
        const IntVec *passers = &inference->passers[inference->waiting.items[next]];
        for (int i = 0; i < passers->count; i++)
            apply_rule(inference, passers->items[i]);
    }
    inference->waiting.count = 0;
}

static void report_mismatch(const Inference *inference, RuleId id, AstType given) {
    const Analysis *analysis = inference->analysis;
    const Grammar *grammar = analysis->grammar;
    const Rule *rule = &grammar->rules[id];
    RuleId decider = inference->deciders[rule->head];
    AstType usual = analysis->ast->types[rule->head];
    usual.depth -= is_list_rule(grammar, rule);
    if (decider == NO_RULE) {
        report_error(analysis->diagnostics, rule->span, "this makes a list that holds itself");
        report_fix(analysis->diagnostics, "label the list, as in symbol*[field], to make a node");
        return;
    }
    report_error(analysis->diagnostics, rule->span,
                 "this alternative gives %s, but another of %s gives %s",
                 describe_type(analysis->arena, given), symbol_label(grammar, rule->head),
                 describe_type(analysis->arena, usual));
    report_note(analysis->diagnostics, grammar->rules[decider].span, "that one is here");
    const Rule *blamed = same_ast_type(given, (AstType){0}) ? &grammar->rules[decider] : rule;
    int passed = analysis->ast->rules[blamed - grammar->rules].passed;
    report_fix(analysis->diagnostics, "make a node of it: %s[field] -> name",
               symbol_label(grammar, blamed->body[passed]));
}

static void check_rule(const Inference *inference, RuleId id) {
    const Analysis *analysis = inference->analysis;
    const Grammar *grammar = analysis->grammar;
    const Rule *rule = &grammar->rules[id];
    AstType element;
    if (!rule->is_useful || !analysis->ast->is_wanted[rule->head] || is_entry_rule(grammar, rule) ||
        !find_element_type(inference, id, &element))
        return;
    AstType whole = {element.is_token, element.depth + is_list_rule(grammar, rule)};
    if (!same_ast_type(whole, analysis->ast->types[rule->head])) {
        if (is_news(analysis, rule->span))
            report_mismatch(inference, id, element);
    } else if (whole.depth > DEEPEST_LIST && element.depth == DEEPEST_LIST &&
               is_news(analysis, rule->span)) {
        report_error(analysis->diagnostics, rule->span, "lists are nested more than %d deep",
                     DEEPEST_LIST);
        report_fix(analysis->diagnostics, "label an inner list, to make a node");
    }
}

void infer_types(const Analysis *analysis) {
    const Grammar *grammar = analysis->grammar;
    Arena *arena = analysis->arena;
    Inference inference = {analysis, ARENA_ARRAY(arena, IntVec, grammar->symbol_count),
                           ARENA_ARRAY(arena, bool, grammar->symbol_count),
                           ints_filled(arena, grammar->symbol_count, NO_RULE), .waiting = {0}};
    for (RuleId id = 1; id < grammar->rule_count; id++) {
        int passed = analysis->ast->rules[id].passed;
        if (passed != NO_INDEX)
            VEC_PUSH(arena, &inference.passers[grammar->rules[id].body[passed]], id);
        else
            apply_rule(&inference, id);
    }
    spread(&inference);
    for (SymbolId id = 0; id < grammar->token_count; id++)
        settle(&inference, id, (AstType){.is_token = true}, NO_RULE);
    spread(&inference);
    for (SymbolId id = grammar->token_count; id < grammar->symbol_count; id++) {
        if (grammar->symbols[id].origin == ORIGIN_LIST) // if untyped, it is always empty
            settle(&inference, id, (AstType){.depth = 1}, NO_RULE);
        spread(&inference);
    }
    for (RuleId id = 1; id < grammar->rule_count; id++)
        check_rule(&inference, id);
}
