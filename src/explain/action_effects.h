// What a rule's action does to error recovery, as far as its words tell.
#ifndef SLRC_EXPLAIN_ACTION_EFFECTS_H
#define SLRC_EXPLAIN_ACTION_EFFECTS_H

#include "grammar/grammar.h"

typedef struct {
    Span ends_recovery; // where it says yyerrok, if only under a condition; or NO_SPAN
    Span raises_error;  // where it says YYERROR, under no condition; or NO_SPAN
    bool clears_lookahead;
    bool may_leave;  // under some condition it ends the parse
    bool stops_loop; // it always does, or it handles the lookahead in a way of its own
} ActionEffects;

// With those of the helpers that are written out in the rule.
ActionEffects find_action_effects(Arena *arena, const Grammar *grammar, RuleId rule);

// Whether the actions say yyerrok or YYERROR at all, and their effects are the whole story. They
// are not if other C may drop the lookahead, as a yyerror that sets yychar does.
bool may_restart_recovery(const Grammar *grammar);

#endif
