// Records for each helper what the user wrote that it stands for.
#ifndef SLRC_FRONT_CONSTRUCTS_H
#define SLRC_FRONT_CONSTRUCTS_H

#include "front/draft.h"

// Sets each helper's `construct`. The grammar has its counts, but not yet these symbols and rules.
void describe_helpers(const Draft *draft, Symbol *symbols, const Rule *rules);

#endif
