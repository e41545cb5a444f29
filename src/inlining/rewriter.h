// A grammar being made from another by inlining: what rewrite.c and splits.c share.
#ifndef SLRC_INLINING_REWRITER_H
#define SLRC_INLINING_REWRITER_H

#include "base/intern.h"
#include "grammar/grammar.h"

typedef VEC(Rule) RuleVec;

typedef struct {
    Arena *lasting; // for what later grammars share with this one
    Arena *arena;   // for the rest
    const Grammar *old;
    VEC(Symbol) symbols;
    RuleVec rules, split_rules; // the latter go last
    SymbolId *split_of;         // by written rule of a helper; NO_SYMBOL until there is one
    Interner midrule_actions;
    IntVec midrule_symbols; // for each of those actions
} Rewriter;

// What takes a symbol's place in a rule: the body of `rule` or, if that is NULL, `symbol`.
typedef struct {
    const Rule *rule;
    SymbolId symbol;
} Substitute;

Rewriter start_rewriter(Arena *lasting, Arena *arena, const Grammar *old);

// Adds a symbol that is like `model` but for its name.
SymbolId add_symbol_like(Rewriter *rewriter, SymbolId model, const char *name);

// Adds to `rules` a copy of `rule` with one substitute for each symbol of its body, and before it
// the rule of each mid-rule action that had to be copied for it.
void add_rewritten_rule(Rewriter *rewriter, RuleVec *rules, const Rule *rule,
                        const Substitute *substitutes);

// Drops the rules of what is no longer used.
Grammar *finish_rewriter(Rewriter *rewriter);

#endif
