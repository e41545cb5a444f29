// Warns of patterns that are well formed here, but were written for lex and mean something else.
#ifndef SLRC_FRONT_PATTERN_LEX_HABITS_H
#define SLRC_FRONT_PATTERN_LEX_HABITS_H

#include "front/draft.h"

// For a draft whose patterns have been read without an error.
void warn_of_lex_habits(Draft *draft);

// Follows up the error in a pattern that lex would have read as quoted text.
void note_lex_quotes(Draft *draft, PatternText written);

#endif
