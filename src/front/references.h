// Resolves `$` and `@` in the user's code: which value or location each means, and of what type.
#ifndef SLRC_FRONT_REFERENCES_H
#define SLRC_FRONT_REFERENCES_H

#include "front/draft.h"

// Needs the symbols numbered. Marks each value that is used, and turns locations on for any `@`.
void resolve_references(Draft *draft);

#endif
