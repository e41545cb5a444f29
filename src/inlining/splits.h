// Symbols that derive a part of what a helper does, for where it cannot be inlined whole.
#ifndef SLRC_INLINING_SPLITS_H
#define SLRC_INLINING_SPLITS_H

#include "inlining/rewriter.h"

// For one written alternative of a group, with its action: `('+' {…})`.
SymbolId split_alternative(Rewriter *rewriter, SymbolId helper, RuleId written);

// `x+`, for `x*`.
SymbolId split_nonempty(Rewriter *rewriter, SymbolId star);

#endif
