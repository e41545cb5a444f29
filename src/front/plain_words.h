// The words of the plain notations, and the symbols that they stand for.
#ifndef SLRC_FRONT_PLAIN_WORDS_H
#define SLRC_FRONT_PLAIN_WORDS_H

#include "front/draft.h"

// The first word from `offset` on, or an empty span at `line_end`.
Span next_word(const Draft *draft, int offset, int line_end);

bool word_is(const Draft *draft, Span word, const char *text);

// The first `mark_length` bytes of the word are not part of the name.
DraftId plain_nonterminal(Draft *draft, Span word, int mark_length);

bool is_plain_nonterminal(const Draft *draft, Span word);
DraftId plain_terminal(Draft *draft, Span word);

#endif
