// Character and string literals: their escapes, and the tokens that they stand for.
#ifndef SLRC_FRONT_LITERAL_H
#define SLRC_FRONT_LITERAL_H

#include "front/draft.h"

// Each `span` includes the quotes. After an error these still return something to go on with.
const char *string_value(Draft *draft, Span span);
DraftId string_symbol(Draft *draft, Span span);
DraftId character_symbol(Draft *draft, Span span);

#endif
