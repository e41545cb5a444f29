// Decides which %destructor and which %printer applies to each symbol.
#ifndef SLRC_FRONT_HANDLERS_H
#define SLRC_FRONT_HANDLERS_H

#include "front/draft.h"

// The symbol's own comes first, then its type's, then `<*>` or `<>`. Needs references resolved.
void assign_handlers(Draft *draft);

#endif
