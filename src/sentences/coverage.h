// Steers a derivation from the start symbol to the rules that no sentence has used yet, much as in
// Purdom, "A sentence generator for testing parsers" (1972).
//
// Each nonterminal gets one parent: a rule that has it in its body. These form a tree. A wanted
// rule is planned at its head, and so is each parent on the way from there up to the start symbol.
// To cover F → ( E ) the plan may be E → T for the sake of T, T → F for the sake of F, and that
// rule.
#ifndef SLRC_SENTENCES_COVERAGE_H
#define SLRC_SENTENCES_COVERAGE_H

#include "lr/shortest_derivations.h"
#include "sentences/random.h"

enum { NO_CHILD = -1 };

// Use this rule: for its own sake, or because the symbol at `child` in its body has planned rules.
typedef struct {
    RuleId rule;
    int child; // or NO_CHILD
} PlannedRule;

typedef struct CoveragePlan CoveragePlan;

// Picks the parents at random. Recursive ones let one sentence cover many rules, as the items of a
// list, but the table may need another parent for some rule.
CoveragePlan *plan_coverage(Arena *arena, const Grammar *grammar,
                            const ShortestDerivations *shortest, const bool *is_wanted,
                            bool prefers_lists, Random *random);

// The wanted rules that the plan leads to, and that have not been taken.
int uncovered_count(const CoveragePlan *plan);

// Returns false if the nonterminal has none. Following `child` always ends at a wanted rule.
bool take_planned_rule(CoveragePlan *plan, SymbolId nonterminal, PlannedRule *planned);

#endif
