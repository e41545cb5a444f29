// The start symbol, and the entry points of a grammar that has several.
#ifndef SLRC_FRONT_STARTS_H
#define SLRC_FRONT_STARTS_H

#include "front/draft.h"

// Adds one that %start names.
void add_start(Draft *draft, DraftId id, Span span);

// Puts first the one that --start names, or else the first rule's head if %start names none.
void choose_starts(Draft *draft, const ReadOptions *options);

// Sets `draft->start`. For several, it is a new nonterminal with a rule for each.
void add_entry_rules(Draft *draft, const ReadOptions *options);

// Fills in the grammar's `entries`. Needs the symbols numbered.
void list_entries(Draft *draft);

#endif
