#include "grammar/sets.h"

#include "base/digraph.h"

typedef struct {
    Arena *arena, *scratch;
    const Grammar *grammar;
    BitSetBuilder tokens;
    Digraph uses; // from each nonterminal to the items of useful rules that have it after the dot
    Sets *sets;
} SetFinder;

static Digraph find_uses(Arena *arena, const Grammar *grammar) {
    ArcVec arcs = {0};
    for (ItemId item = 0; item < grammar->item_count; item++) {
        SymbolId symbol = grammar->item_symbols[item];
        if (symbol >= grammar->token_count && grammar->rules[grammar->item_rules[item]].is_useful)
            VEC_PUSH(arena, &arcs, (Arc){symbol, item});
    }
    return digraph_from_arcs(arena, grammar->symbol_count, arcs);
}

// Each rule counts down its symbols as they prove nullable, and proves its head at zero.
static void find_nullable(SetFinder *analysis) {
    const Grammar *grammar = analysis->grammar;
    bool *nullable = ARENA_ARRAY(analysis->arena, bool, grammar->symbol_count);
    int *unproved = ARENA_ARRAY(analysis->scratch, int, grammar->rule_count);
    IntVec proved = {0};
    for (RuleId rule = 0; rule < grammar->rule_count; rule++) {
        unproved[rule] = grammar->rules[rule].length;
        if (unproved[rule] == 0 && grammar->rules[rule].is_useful)
            VEC_PUSH(analysis->scratch, &proved, rule);
    }
    while (proved.count > 0) {
        SymbolId head = grammar->rules[VEC_POP(&proved)].head;
        if (nullable[head])
            continue;
        nullable[head] = true;
        DIGRAPH_EACH_ARC (use, &analysis->uses, head) {
            RuleId rule = grammar->item_rules[analysis->uses.targets[use]];
            if (--unproved[rule] == 0)
                VEC_PUSH(analysis->scratch, &proved, rule);
        }
    }
    analysis->sets->nullable = nullable;
}

static void close_sets(SetFinder *analysis, BitSet *sets, ArcVec arcs) {
    Digraph graph = digraph_from_arcs(analysis->scratch, analysis->grammar->symbol_count, arcs);
    digraph_close_sets(&graph, sets, &analysis->tokens);
}

// A head takes the FIRST of each symbol in its body, up to one that is not nullable.
static void find_first(SetFinder *analysis) {
    const Grammar *grammar = analysis->grammar;
    BitSet *first = ARENA_ARRAY(analysis->arena, BitSet, grammar->symbol_count);
    for (SymbolId token = 0; token < grammar->token_count; token++) {
        bitset_add(&analysis->tokens, token);
        first[token] = bitset_finish(&analysis->tokens);
    }
    ArcVec arcs = {0};
    for (RuleId id = 0; id < grammar->rule_count; id++) {
        const Rule *rule = &grammar->rules[id];
        for (int i = 0; rule->is_useful && i < rule->length; i++) {
            VEC_PUSH(analysis->scratch, &arcs, (Arc){rule->head, rule->body[i]});
            if (!analysis->sets->nullable[rule->body[i]])
                break;
        }
    }
    close_sets(analysis, first, arcs);
    analysis->sets->first = first;
}

static void find_rests(SetFinder *analysis) {
    const Grammar *grammar = analysis->grammar;
    Sets *sets = analysis->sets;
    bool *is_nullable = ARENA_ARRAY(analysis->arena, bool, grammar->item_count);
    BitSet *first = ARENA_ARRAY(analysis->arena, BitSet, grammar->item_count);
    for (ItemId item = grammar->item_count - 1; item >= 0; item--) {
        SymbolId symbol = grammar->item_symbols[item];
        if (symbol == NO_SYMBOL) {
            is_nullable[item] = true;
        } else if (sets->nullable[symbol]) {
            is_nullable[item] = is_nullable[item + 1];
            first[item] = bitset_union(&analysis->tokens, sets->first[symbol], first[item + 1]);
        } else {
            first[item] = sets->first[symbol];
        }
    }
    sets->is_rest_nullable = is_nullable;
    sets->first_of_rest = first;
}

// A nonterminal is followed by what begins the rest of a rule that uses it, and, if that rest is
// nullable, by what follows the rule's head.
static void find_follow(SetFinder *analysis) {
    const Grammar *grammar = analysis->grammar;
    BitSet *follow = ARENA_ARRAY(analysis->arena, BitSet, grammar->symbol_count);
    ArcVec arcs = {0};
    for (SymbolId symbol = grammar->token_count; symbol < grammar->symbol_count; symbol++) {
        if (symbol == grammar->rules[0].head)
            bitset_add(&analysis->tokens, SYMBOL_END);
        DIGRAPH_EACH_ARC (use, &analysis->uses, symbol) {
            ItemId item = analysis->uses.targets[use];
            SymbolId head = grammar->rules[grammar->item_rules[item]].head;
            bitset_add_all(&analysis->tokens, analysis->sets->first_of_rest[item + 1]);
            if (analysis->sets->is_rest_nullable[item + 1])
                VEC_PUSH(analysis->scratch, &arcs, (Arc){symbol, head});
        }
        follow[symbol] = bitset_finish(&analysis->tokens);
    }
    close_sets(analysis, follow, arcs);
    analysis->sets->follow = follow;
}

const Sets *compute_sets(Arena *arena, const Grammar *grammar) {
    Arena scratch = {0};
    SetFinder analysis = {
        .arena = arena,
        .scratch = &scratch,
        .grammar = grammar,
        .tokens = bitset_builder(arena, grammar->token_count),
        .uses = find_uses(&scratch, grammar),
        .sets = ARENA_NEW(arena, Sets),
    };
    find_nullable(&analysis);
    find_first(&analysis);
    find_rests(&analysis);
    find_follow(&analysis);
    arena_free(&scratch);
    return analysis.sets;
}
