// The symbols that the words of the plain notations stand for.
#ifndef SLRC_FRONT_PLAIN_SYMBOLS_H
#define SLRC_FRONT_PLAIN_SYMBOLS_H

#include "front/draft.h"

// A run of blanks within a name counts as one space.
DraftId plain_nonterminal(Draft *draft, Span name);

// The nonterminal of that name, or NO_DRAFT.
DraftId known_nonterminal(const Draft *draft, Span name);

static inline bool is_plain_nonterminal(const Draft *draft, Span name) {
    return known_nonterminal(draft, name) != NO_DRAFT;
}

// In quotes a word stands for itself, even `|` or the name of a nonterminal.
bool is_quoted(const Draft *draft, Span word);

DraftId plain_terminal(Draft *draft, Span word);

// The terminal for these bytes. A new one gets a copy of `name`.
DraftId plain_literal(Draft *draft, const char *name, const char *bytes, int size, Span span);

// A terminal that has a name and no text.
DraftId plain_token_name(Draft *draft, const char *name, Span span);

// Warns that a terminal looks like a nonterminal whose rule is missing.
void report_missing_rule(Draft *draft, DraftId terminal);

// Warns that a terminal may have been meant as the empty string.
void report_not_empty(const Draft *draft, Span word);

#endif
