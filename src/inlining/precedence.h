// The precedence of a rule with helpers inlined: that which it would have if written by hand,
// except that a token without a precedence never takes the place of one that has one.
#ifndef SLRC_INLINING_PRECEDENCE_H
#define SLRC_INLINING_PRECEDENCE_H

#include "grammar/grammar.h"

// Sets it in `rules`, which are those of the complete grammar.
void inherit_precedence(const Grammar *grammar, Rule *rules);

// Whether inlining the helper at `site` could give its rule another level of precedence.
bool hides_precedence(const Grammar *grammar, ItemId site);

#endif
