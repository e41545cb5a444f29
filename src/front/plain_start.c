#include "front/plain_start.h"

#include "base/digraph.h"

#include <string.h>

// Each candidate costs a walk over the grammar.
enum { CANDIDATE_LIMIT = 64 };

typedef struct {
    Arena *arena;
    const Grammar *grammar;
    Digraph uses;           // from each head to the nonterminals in its rules
    SymbolId *reached_from; // by symbol: the root of the last walk that met it
} Walker;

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
static int count_reached(Walker *walker, SymbolId root) {
    IntVec pending = {0};
    int count = 0;
    walker->reached_from[root] = root;
    VEC_PUSH(walker->arena, &pending, root);
    while (pending.count > 0) {
        SymbolId symbol = VEC_POP(&pending);
        count += is_named_nonterminal(walker->grammar, symbol);
        DIGRAPH_EACH_ARC (arc, &walker->uses, symbol) {
            SymbolId used = walker->uses.targets[arc];
            if (walker->reached_from[used] != root)
                VEC_PUSH(walker->arena, &pending, used);
            walker->reached_from[used] = root;
        }
    }
    return count;
}

bool report_doubtful_start(const Draft *draft) {
    const Grammar *grammar = draft->grammar;
    Walker walker = {draft->scratch, grammar, graph_of_uses(draft->scratch, grammar),
                     ints_filled(draft->scratch, grammar->symbol_count, NO_SYMBOL)};
    int from_start = count_reached(&walker, grammar->start), from_best = 0, total = 0, tried = 0;
    SymbolId best = NO_SYMBOL;
    // Users come before what they use, so only symbols that nothing else leads to are tried.
    const int *order = digraph_components(draft->scratch, &walker.uses).nodes;
    for (int i = grammar->symbol_count - 1; i >= 0; i--) {
        if (!is_named_nonterminal(grammar, order[i]))
            continue;
        total++;
        if (walker.reached_from[order[i]] != NO_SYMBOL || tried++ >= CANDIDATE_LIMIT)
            continue;
        int count = count_reached(&walker, order[i]);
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
