#include "front/plain_useless.h"

#include "base/digraph.h"

#include <string.h>

// Each candidate costs a walk over the grammar.
enum { CANDIDATE_LIMIT = 64 };

typedef struct {
    Arena *arena;
    const Grammar *grammar;
    Digraph uses;           // from each head to the nonterminals in its rules
    SymbolId *reached_from; // by symbol: the root of the last walk that met it
} ReachCounter;

static Digraph graph_of_uses(Arena *arena, const Grammar *grammar) {
    ArcVec arcs = {0};
    for (RuleId id = 1; id < grammar->rule_count; id++) {
        const Rule *rule = &grammar->rules[id];
        for (int i = 0; i < rule->length; i++)
            if (!is_token(grammar, rule->body[i]))
                VEC_PUSH(arena, &arcs, (Arc){rule->head, rule->body[i]});
    }
    return digraph_from_arcs(arena, grammar->symbol_count, arcs);
}

static bool is_named_nonterminal(const Grammar *grammar, SymbolId symbol) {
    return !is_token(grammar, symbol) && grammar->symbols[symbol].origin == ORIGIN_NAME;
}

// Counts the named nonterminals that `root` leads to, itself among them.
static int count_reached(ReachCounter *counter, SymbolId root) {
    IntVec pending = {0};
    int count = 0;
    counter->reached_from[root] = root;
    VEC_PUSH(counter->arena, &pending, root);
    while (pending.count > 0) {
        SymbolId symbol = VEC_POP(&pending);
        count += is_named_nonterminal(counter->grammar, symbol);
        DIGRAPH_EACH_ARC (arc, &counter->uses, symbol) {
            SymbolId used = counter->uses.targets[arc];
            if (counter->reached_from[used] != root)
                VEC_PUSH(counter->arena, &pending, used);
            counter->reached_from[used] = root;
        }
    }
    return count;
}

// The first rule makes the start symbol, and grammars written bottom-up have it last.
static bool report_doubtful_start(const Draft *draft, Digraph uses) {
    const Grammar *grammar = draft->grammar;
    ReachCounter counter = {draft->scratch, grammar, uses,
                            ints_filled(draft->scratch, grammar->symbol_count, NO_SYMBOL)};
    int from_start = count_reached(&counter, grammar->start), from_best = 0, total = 0, tried = 0;
    SymbolId best = NO_SYMBOL;
    // Users come before what they use, so only symbols that nothing else leads to are tried.
    const int *order = digraph_components(draft->scratch, &counter.uses).nodes;
    for (int i = grammar->symbol_count - 1; i >= 0; i--) {
        if (!is_named_nonterminal(grammar, order[i]))
            continue;
        total++;
        if (counter.reached_from[order[i]] != NO_SYMBOL || tried++ >= CANDIDATE_LIMIT)
            continue;
        int count = count_reached(&counter, order[i]);
        best = count >= from_best ? order[i] : best;
        from_best = max_int(from_best, count);
    }
    if (3 * from_start > 2 * from_best)
        return false;
    const char *name = grammar->symbols[best].name;
    const char *quote = strchr(name, '\'') ? "\"" : "'";
    report_warning(draft->diagnostics, WARNING_OTHER, grammar->symbols[grammar->start].span,
                   "the first rule makes '%s' the start symbol, which leads to only %d of the %d "
                   "nonterminals",
                   grammar->symbols[grammar->start].name, from_start, total);
    report_note(draft->diagnostics, grammar->symbols[best].span, "'%s' leads to %d", name,
                from_best);
    report_fix(draft->diagnostics, "move its rule to the top, or add --start=%s%s%s", quote, name,
               quote);
    return true;
}

// The first named nonterminal of each strong component that is not ruled out.
static IntVec first_of_components(const Draft *draft, Components components, bool *is_ruled_out) {
    IntVec firsts = {0};
    for (SymbolId id = 0; id < draft->grammar->symbol_count; id++) {
        if (!is_named_nonterminal(draft->grammar, id) || is_ruled_out[components.of_node[id]])
            continue;
        is_ruled_out[components.of_node[id]] = true;
        VEC_PUSH(draft->scratch, &firsts, id);
    }
    return firsts;
}

// Of the symbols that derive nothing, those that need no such symbol outside their own recursion.
static IntVec endless_recursions(const Draft *draft, const Digraph *uses,
                                 const bool *is_productive) {
    ArcVec arcs = {0};
    for (SymbolId id = 0; id < uses->node_count; id++)
        DIGRAPH_EACH_ARC (arc, uses, id)
            if (!is_productive[id] && !is_productive[uses->targets[arc]])
                VEC_PUSH(draft->scratch, &arcs, (Arc){id, uses->targets[arc]});
    Digraph needs = digraph_from_arcs(draft->scratch, uses->node_count, arcs);
    Components components = digraph_components(draft->scratch, &needs);
    const int *component = components.of_node;
    bool *is_ruled_out = ARENA_ARRAY(draft->scratch, bool, uses->node_count + 1);
    for (SymbolId id = 0; id < uses->node_count; id++)
        is_ruled_out[component[id]] |= is_productive[id];
    for (int i = 0; i < arcs.count; i++)
        is_ruled_out[component[arcs.items[i].from]] |=
            component[arcs.items[i].from] != component[arcs.items[i].to];
    return first_of_components(draft, components, is_ruled_out);
}

// The symbols that no rule outside their own recursion holds, but for the start symbol.
static IntVec unused_symbols(const Draft *draft, const Digraph *uses) {
    Components components = digraph_components(draft->scratch, uses);
    const int *component = components.of_node;
    bool *is_ruled_out = ARENA_ARRAY(draft->scratch, bool, uses->node_count + 1);
    is_ruled_out[component[draft->grammar->start]] = true;
    for (SymbolId id = 0; id < uses->node_count; id++)
        DIGRAPH_EACH_ARC (arc, uses, id)
            is_ruled_out[component[uses->targets[arc]]] |=
                component[uses->targets[arc]] != component[id];
    return first_of_components(draft, components, is_ruled_out);
}

static void report_endless(const Draft *draft, SymbolId id) {
    const Symbol *symbol = &draft->grammar->symbols[id];
    report_warning(draft->diagnostics, WARNING_OTHER, symbol->span,
                   "'%s' is useless: it derives no string of tokens", symbol->name);
    report_fix(draft->diagnostics, "give it a rule that ends the recursion");
}

void report_causes_of_useless(const Draft *draft, const bool *is_productive) {
    const Grammar *grammar = draft->grammar;
    Digraph uses = graph_of_uses(draft->scratch, grammar);
    bool looks_for_unused = !draft->is_partly_used && is_productive[grammar->start];
    if (looks_for_unused && report_doubtful_start(draft, uses))
        return;
    IntVec endless = endless_recursions(draft, &uses, is_productive);
    IntVec unused = looks_for_unused ? unused_symbols(draft, &uses) : (IntVec){0};
    int told_count = 0, useless_count = 0;
    for (int i = 0; i < endless.count; i++) {
        if (endless.items[i] == grammar->start) // which is an error of its own
            continue;
        report_endless(draft, endless.items[i]);
        told_count++;
    }
    for (int i = 0; i < unused.count; i++) {
        const Symbol *symbol = &grammar->symbols[unused.items[i]];
        int place = ints_lower_bound(endless.items, endless.count, unused.items[i]);
        if (place < endless.count && endless.items[place] == unused.items[i])
            continue;
        report_warning(draft->diagnostics, WARNING_OTHER, symbol->span,
                       "'%s' is useless: the start symbol never leads to it", symbol->name);
        told_count++;
    }
    for (SymbolId id = 0; id < grammar->symbol_count; id++)
        useless_count += is_named_nonterminal(grammar, id) && !grammar->symbols[id].is_useful;
    if (looks_for_unused && useless_count > told_count)
        report_note(draft->diagnostics, NO_SPAN,
                    "so %d nonterminals are useless in all; --show=grammar marks their rules",
                    useless_count);
}
