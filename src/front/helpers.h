// The nonterminals that stand for groups, repetitions and instances of templates. Equal ones are
// shared.
#ifndef SLRC_FRONT_HELPERS_H
#define SLRC_FRONT_HELPERS_H

#include "front/draft.h"

enum { NESTING_LIMIT = 200 };

// `helper` needs its kind, its alternatives and any separator, or else its template and arguments.
// `tag` may be NULL.
Element add_helper(Draft *draft, Helper helper, const char *tag, Span span);

// After a message about a rule of this symbol: if it is an instance, says which, and where it is
// used.
void note_instance(const Draft *draft, DraftId id);

// For an instance, whose alternatives are read later than its use.
void set_alternatives(Helper *helper, Element head, AlternativeVec alternatives);

#endif
