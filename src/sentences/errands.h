// Steers a derivation from the start symbol to the rules that no sentence has used yet.
#ifndef SLRC_SENTENCES_ERRANDS_H
#define SLRC_SENTENCES_ERRANDS_H

#include "lr/yields.h"
#include "sentences/random.h"

enum { NO_CHILD = -1 };

// Use this rule: for its own sake, or because the symbol at `child` in its body has errands.
typedef struct {
    RuleId rule;
    int child; // or NO_CHILD
} Errand;

typedef struct Errands Errands;

// Picks one way at random from the start symbol to each nonterminal. Ways through lists let one
// sentence run many errands, but the table may need another way for some rule.
Errands *plan_errands(Arena *arena, const Grammar *grammar, const Yields *yields,
                      const bool *is_wanted, bool prefers_lists, Random *random);

// The wanted rules that the plan leads to, and that have not been taken.
int errands_left(const Errands *errands);

// Returns false if the nonterminal has none. Following `child` always ends at a wanted rule.
bool take_errand(Errands *errands, SymbolId nonterminal, Errand *errand);

#endif
