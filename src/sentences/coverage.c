#include "sentences/coverage.h"

typedef VEC(PlannedRule) PlannedRuleVec;

// The order in which a nonterminal's planned rules are used. A list does all that it can by
// repeating, before a rule that ends it is used.
typedef enum {
    RULE_IS_RECURSIVE,
    RULE_HAS_NONTERMINALS,
    RULE_HAS_ONLY_TOKENS,
    RULE_KIND_COUNT
} RuleKind;

struct CoveragePlan {
    Arena *arena;
    const Grammar *grammar;
    PlannedRule *parents; // by nonterminal; its rule is NO_RULE until there is one
    PlannedRuleVec
        *stacks;  // by nonterminal; may hold rules planned for children that have none left
    int *pending; // by nonterminal: its planned rules that are still of use
    int left;
};

static RuleKind kind_of_rule(const Grammar *grammar, RuleId id) {
    const Rule *rule = &grammar->rules[id];
    RuleKind kind = RULE_HAS_ONLY_TOKENS;
    for (int i = 0; i < rule->length; i++) {
        if (rule->body[i] == rule->head)
            return RULE_IS_RECURSIVE;
        if (!is_token(grammar, rule->body[i]))
            kind = RULE_HAS_NONTERMINALS;
    }
    return kind;
}

static SymbolId head_of(const CoveragePlan *plan, PlannedRule planned) {
    return plan->grammar->rules[planned.rule].head;
}

static SymbolId child_of(const CoveragePlan *plan, PlannedRule planned) {
    return plan->grammar->rules[planned.rule].body[planned.child];
}

static PlannedRule remove_at_random(PlannedRuleVec *rules, Random *random) {
    PlannedRule *chosen = &rules->items[random_below(random, rules->count)], planned = *chosen;
    *chosen = VEC_POP(rules);
    return planned;
}

// Grows a spanning tree over the nonterminals.
static void choose_parents(CoveragePlan *plan, const ShortestDerivations *shortest,
                           const RuleKind *kinds, bool prefers_lists, Random *random) {
    const Grammar *grammar = plan->grammar;
    PlannedRuleVec repeating = {0}, others = {0};
    VEC_PUSH(plan->arena, &others, (PlannedRule){0, 0});
    while (repeating.count + others.count > 0) {
        PlannedRule way = remove_at_random(repeating.count > 0 ? &repeating : &others, random);
        SymbolId reached = child_of(plan, way);
        if (plan->parents[reached].rule != NO_RULE)
            continue;
        plan->parents[reached] = way;
        const IntVec *rules = &grammar->symbols[reached].rules;
        for (int i = 0; i < rules->count; i++) {
            RuleId id = rules->items[i];
            const Rule *rule = &grammar->rules[id];
            PlannedRuleVec *ways =
                prefers_lists && kinds[id] == RULE_IS_RECURSIVE ? &repeating : &others;
            for (int child = 0; shortest->rule_sizes[id] != NO_DERIVATION && child < rule->length;
                 child++)
                if (!is_token(grammar, rule->body[child]))
                    VEC_PUSH(plan->arena, ways, (PlannedRule){id, child});
        }
    }
}

// Adds a wanted rule, and the parents above it that nothing else needs yet.
static void add_wanted(CoveragePlan *plan, RuleId rule, const RuleKind *kinds,
                       PlannedRuleVec *by_kind) {
    plan->left++;
    for (PlannedRule planned = {rule, NO_CHILD}; planned.rule != 0;) {
        VEC_PUSH(plan->arena, &by_kind[kinds[planned.rule]], planned);
        SymbolId head = head_of(plan, planned);
        if (plan->pending[head]++ > 0)
            break;
        planned = plan->parents[head];
    }
}

CoveragePlan *plan_coverage(Arena *arena, const Grammar *grammar,
                            const ShortestDerivations *shortest, const bool *is_wanted,
                            bool prefers_lists, Random *random) {
    CoveragePlan *plan = ARENA_NEW(arena, CoveragePlan);
    *plan = (CoveragePlan){.arena = arena,
                           .grammar = grammar,
                           .parents = ARENA_ARRAY(arena, PlannedRule, grammar->symbol_count),
                           .stacks = ARENA_ARRAY(arena, PlannedRuleVec, grammar->symbol_count),
                           .pending = ARENA_ARRAY(arena, int, grammar->symbol_count)};
    for (SymbolId symbol = 0; symbol < grammar->symbol_count; symbol++)
        plan->parents[symbol].rule = NO_RULE;
    RuleKind *kinds = ARENA_ARRAY(arena, RuleKind, grammar->rule_count);
    for (RuleId rule = 0; rule < grammar->rule_count; rule++)
        kinds[rule] = kind_of_rule(grammar, rule);
    choose_parents(plan, shortest, kinds, prefers_lists, random);

    PlannedRuleVec by_kind[RULE_KIND_COUNT] = {0};
    for (RuleId rule = 0; rule < grammar->rule_count; rule++)
        if (is_wanted[rule] && plan->parents[grammar->rules[rule].head].rule != NO_RULE)
            add_wanted(plan, rule, kinds, by_kind);
    for (int kind = RULE_KIND_COUNT - 1; kind >= 0; kind--) {
        while (by_kind[kind].count > 0) {
            PlannedRule planned = remove_at_random(&by_kind[kind], random);
            VEC_PUSH(arena, &plan->stacks[head_of(plan, planned)], planned);
        }
    }
    return plan;
}

int uncovered_count(const CoveragePlan *plan) {
    return plan->left;
}

static void mark_covered(CoveragePlan *plan, SymbolId nonterminal) {
    plan->left--;
    while (--plan->pending[nonterminal] == 0 && plan->parents[nonterminal].rule != 0)
        nonterminal = head_of(plan, plan->parents[nonterminal]);
}

bool take_planned_rule(CoveragePlan *plan, SymbolId nonterminal, PlannedRule *planned) {
    for (PlannedRuleVec *stack = &plan->stacks[nonterminal]; stack->count > 0;) {
        *planned = VEC_LAST(stack);
        if (planned->child != NO_CHILD && plan->pending[child_of(plan, *planned)] > 0)
            return true;
        stack->count--;
        if (planned->child == NO_CHILD) {
            mark_covered(plan, nonterminal);
            return true;
        }
    }
    return false;
}
