#include "inlining/rewrite.h"

#include "inlining/splits.h"

#include <assert.h>

// Counts the symbols of all the written rules that make up the new ones, so that long and deep
// rules are bounded as well as many.
enum { GROWTH_LIMIT = 2000000 };

typedef VEC(Substitute) SubstituteVec;

// Copies of one written alternative are neighbours, and are split off together.
static void add_alternatives(Rewriter *rewriter, SubstituteVec *choices, const Obstacles *obstacles,
                             ItemId site) {
    const Grammar *old = rewriter->old;
    SymbolId helper = old->item_symbols[site];
    const IntVec *rules = &old->symbols[helper].rules;
    for (int first = 0, end = 0; first < rules->count; first = end) {
        RuleId written = old->rules[rules->items[first]].inlining.written;
        bool is_split = false;
        while (end < rules->count && old->rules[rules->items[end]].inlining.written == written)
            is_split |= must_split(obstacles, site, rules->items[end++]);
        if (is_split)
            VEC_PUSH(rewriter->arena, choices,
                     (Substitute){.symbol = split_alternative(rewriter, helper, written)});
        for (int i = first; i < end && !is_split; i++)
            VEC_PUSH(rewriter->arena, choices, (Substitute){.rule = &old->rules[rules->items[i]]});
    }
}

static SubstituteVec choices_at(Rewriter *rewriter, const Obstacles *obstacles, ItemId item,
                                bool is_site) {
    const Grammar *old = rewriter->old;
    SymbolId id = old->item_symbols[item];
    const Symbol *symbol = &old->symbols[id];
    SubstituteVec choices = {0};
    if (!is_site) {
        VEC_PUSH(rewriter->arena, &choices, (Substitute){.symbol = id});
    } else if (symbol->construct->kind == HELPER_STAR) {
        VEC_PUSH(rewriter->arena, &choices,
                 (Substitute){.rule = &old->rules[symbol->rules.items[0]]});
        if (symbol->rules.count > 1)
            VEC_PUSH(rewriter->arena, &choices,
                     (Substitute){.symbol = split_nonempty(rewriter, id)});
    } else {
        add_alternatives(rewriter, &choices, obstacles, item);
    }
    assert(choices.count > 0 && choices.items); // a helper in a useful rule has a rule
    return choices;
}

// Counts through the combinations as an odometer does.
static void add_copies(Rewriter *rewriter, const Rule *rule, const SubstituteVec *choices) {
    int *picks = ARENA_ARRAY(rewriter->arena, int, rule->length);
    Substitute *substitutes = ARENA_ARRAY(rewriter->arena, Substitute, rule->length);
    for (int turned = 0; turned >= 0;) {
        for (int i = 0; i < rule->length; i++)
            substitutes[i] = choices[i].items[picks[i]];
        add_rewritten_rule(rewriter, &rewriter->rules, rule, substitutes);
        for (turned = rule->length - 1; turned >= 0 && ++picks[turned] == choices[turned].count;)
            picks[turned--] = 0;
    }
}

static double size_of(const Grammar *grammar, const Inlining *tree) {
    int count = written_rule(grammar, tree)->length;
    double size = count;
    for (int i = 0; i < count && tree->parts; i++)
        size += tree->parts[i] ? size_of(grammar, tree->parts[i]) : 0;
    return size;
}

static double mean_size(const Grammar *grammar, SubstituteVec choices) {
    double total = 0;
    for (int i = 0; i < choices.count; i++)
        total += choices.items[i].rule ? size_of(grammar, &choices.items[i].rule->inlining) : 0;
    return total / choices.count;
}

typedef struct {
    Rewriter rewriter;
    const Obstacles *obstacles;
    const bool *is_site; // by item
    int *copy_counts;    // by written rule
    int copy_limit;
    double growth;
} RewriteRound;

// Returns the site at which a limit is passed, or NO_INDEX.
static ItemId rewrite_rule(RewriteRound *round, const Rule *rule) {
    const Grammar *old = round->rewriter.old;
    SubstituteVec *choices = ARENA_ARRAY(round->rewriter.arena, SubstituteVec, rule->length);
    int *copy_count = &round->copy_counts[rule->inlining.written];
    double copies = 1, size = size_of(old, &rule->inlining);
    for (int i = 0; i < rule->length; i++) {
        ItemId item = rule->first_item + i;
        choices[i] = choices_at(&round->rewriter, round->obstacles, item, round->is_site[item]);
        copies *= choices[i].count;
        size += mean_size(old, choices[i]);
        if (round->is_site[item] && (*copy_count + copies - 1 > round->copy_limit ||
                                     round->growth + copies * size > (double)GROWTH_LIMIT))
            return item;
    }
    *copy_count += (int)copies - 1;
    round->growth += copies * size;
    add_copies(&round->rewriter, rule, choices);
    return NO_INDEX;
}

Rewritten inline_sites(Arena *lasting, Arena *arena, const Obstacles *obstacles, IntVec sites,
                       int copy_limit) {
    const Grammar *old = obstacles->grammar;
    bool *is_site = ARENA_ARRAY(arena, bool, old->item_count);
    bool *has_site = ARENA_ARRAY(arena, bool, old->rule_count);
    for (int i = 0; i < sites.count; i++) {
        ItemId site = sites.items[i];
        assert(is_inlinable(&old->symbols[old->item_symbols[site]]));
        is_site[site] = has_site[old->item_rules[site]] = true;
    }
    RewriteRound round = {start_rewriter(lasting, arena, old), obstacles, is_site,
                          ARENA_ARRAY(arena, int, old->written->rule_count),
                          .copy_limit = copy_limit};
    for (RuleId id = 0; id < old->rule_count; id++) {
        const Inlining *tree = &old->rules[id].inlining;
        round.copy_counts[tree->written]++;
        round.growth += tree->parts && !has_site[id] ? size_of(old, tree) : 0;
    }
    for (RuleId id = 0; id < old->rule_count; id++) {
        ItemId culprit = has_site[id] ? rewrite_rule(&round, &old->rules[id]) : NO_INDEX;
        if (culprit != NO_INDEX)
            return (Rewritten){NULL, culprit};
        if (!has_site[id])
            VEC_PUSH(arena, &round.rewriter.rules, old->rules[id]);
    }
    return (Rewritten){finish_rewriter(&round.rewriter), NO_INDEX};
}
