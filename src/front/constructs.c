#include "front/constructs.h"

#include "base/digraph.h"

// By symbol: whether it holds itself through helpers alone, so that inlining would never end.
static const bool *find_recursive(const Draft *draft, const Symbol *symbols, const Rule *rules) {
    const Grammar *grammar = draft->grammar;
    ArcVec holds = {0};
    for (const Rule *rule = rules; rule < rules + grammar->rule_count; rule++)
        for (int i = 0; is_helper(&symbols[rule->head]) && i < rule->length; i++)
            VEC_PUSH(draft->scratch, &holds, (Arc){rule->head, rule->body[i]});
    Digraph graph = digraph_from_arcs(draft->scratch, grammar->symbol_count, holds);
    const int *components = digraph_components(draft->scratch, &graph).of_node;
    bool *is_recursive = ARENA_ARRAY(draft->scratch, bool, grammar->symbol_count);
    for (int i = 0; i < holds.count; i++)
        is_recursive[holds.items[i].from] |=
            components[holds.items[i].from] == components[holds.items[i].to];
    return is_recursive;
}

// Whether an action in it has `$0` or `$-N`.
static bool reads_below(const Alternative *alternative) {
    const ReferenceVec *references = &alternative->action.references;
    for (int i = 0; i < references->count; i++)
        if (references->items[i].symbol == NO_SYMBOL)
            return true;
    for (int i = 0; i < alternative->body.count; i++)
        if (alternative->body.items[i].midrule && reads_below(alternative->body.items[i].midrule))
            return true;
    return false;
}

// A %rule with neither parameters nor %inline is an ordinary rule.
static bool must_stay(const Helper *helper, bool is_recursive) {
    if (helper->rule_template && helper->rule_template->is_inline)
        return false;
    for (int i = 0; i < helper->alternatives.count; i++) {
        const Alternative *alternative = &helper->alternatives.items[i];
        if (alternative->dprec > 0 || alternative->merger.text || reads_below(alternative))
            return true;
    }
    return helper->rule_template && (helper->arguments.count == 0 || is_recursive);
}

// `rules` are the helper's own. Those that hold each alternative once come last.
static Construct *describe_helper(const Draft *draft, const Helper *helper, IntVec rules) {
    Construct *construct = ARENA_NEW(draft->arena, Construct);
    *construct = (Construct){.kind = helper->kind,
                             .separator = helper->kind == HELPER_SEPARATED
                                              ? draft_number(draft, helper->separator.symbol)
                                              : NO_SYMBOL,
                             .has_actions = helper->has_actions};
    for (int i = rules.count - helper->alternatives.count; i < rules.count; i++)
        VEC_PUSH(draft->arena, &construct->alternatives, rules.items[i]);
    if (helper->rule_template) {
        construct->template_name = draft_at(draft, helper->rule_template->symbol)->symbol.name;
        construct->is_inline = helper->rule_template->is_inline;
    }
    for (int i = 0; i < helper->arguments.count; i++)
        VEC_PUSH(draft->arena, &construct->arguments,
                 draft_number(draft, helper->arguments.items[i].symbol));
    return construct;
}

void describe_helpers(const Draft *draft, Symbol *symbols, const Rule *rules) {
    const Grammar *grammar = draft->grammar;
    if (draft->helpers.count == 0)
        return;
    const bool *is_recursive = find_recursive(draft, symbols, rules);
    IntVec *rules_of = ARENA_ARRAY(draft->scratch, IntVec, grammar->symbol_count);
    for (RuleId id = 0; id < grammar->rule_count; id++)
        if (is_helper(&symbols[rules[id].head]))
            VEC_PUSH(draft->scratch, &rules_of[rules[id].head], id);
    for (int i = 0; i < draft->helpers.count; i++) {
        const Helper *helper = &draft->helpers.items[i];
        SymbolId id = draft_number(draft, helper->symbol);
        Construct *construct = describe_helper(draft, helper, rules_of[id]);
        construct->must_stay = must_stay(helper, is_recursive[id]);
        symbols[id].construct = construct;
    }
}
