// Which symbol `$name` means, and what an action can see of its rule.
#ifndef SLRC_FRONT_NAMED_REFERENCES_H
#define SLRC_FRONT_NAMED_REFERENCES_H

#include "front/draft.h"

// Positions count as in `$n`. These two stand beside them.
enum { POSITION_LIMIT = 1000000000, RESULT = POSITION_LIMIT + 1, NOWHERE };

// The first two positions at which a name stands in a rule.
typedef struct {
    int first, second;
    int hidden; // and the first at which it is that of a symbol with a label
} NamePositions;

typedef struct {
    Draft *draft;
    Alternative *rule; // NULL outside the rules
    Element *result;   // what `$$` means, or NULL where that is not one symbol
    int visible;       // how many of the rule's symbols stand before the action
    bool is_skip;
    const char *enclosure; // what `$0` would reach out of, if that is not allowed; or NULL

    Arena index_arena;
    Interner names; // of `rule`, gathered at its first named reference
    VEC(NamePositions) positions;
} ActionScope;

// A reference as written.
typedef struct {
    Span span;
    const char *target; // after the sigil and any tag
    int target_length;
} WrittenReference;

static inline const char *text_of(const ActionScope *scope, WrittenReference written) {
    return draft_text(scope->draft, written.span);
}

static inline Element *element_at(const ActionScope *scope, int position) {
    return position == RESULT ? scope->result : &scope->rule->body.items[position - 1];
}

// Returns the symbol's position or RESULT, or else NOWHERE after reporting an error.
int find_named(ActionScope *scope, WrittenReference written);

#endif
