// Inlines each `%rule %inline` wherever it is used.
#ifndef SLRC_INLINING_TEMPLATES_H
#define SLRC_INLINING_TEMPLATES_H

#include "base/diagnostics.h"
#include "grammar/grammar.h"

// Returns `grammar` itself if it uses none, and NULL after reporting an error.
const Grammar *inline_templates(Arena *arena, const Grammar *grammar, Diagnostics *diagnostics);

#endif
