// The nonterminals that stand for groups and repetitions. Equal ones are shared.
#ifndef SLRC_FRONT_HELPERS_H
#define SLRC_FRONT_HELPERS_H

#include "front/draft.h"

enum { NESTING_LIMIT = 200 };

// `helper` needs its kind, its alternatives and any separator. `tag` may be NULL.
Element add_helper(Draft *draft, Helper helper, const char *tag, Span span);

#endif
