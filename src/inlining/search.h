// Finds which helpers to inline, by inlining those that are suspect and building the table again.
#ifndef SLRC_INLINING_SEARCH_H
#define SLRC_INLINING_SEARCH_H

#include "inlining/harm.h"

enum { HELPER_COPY_LIMIT = 256 }; // of one written rule

typedef struct {
    Grammar *grammar;      // NULL if no inlining helped
    const bool *met_limit; // by written rule: inlining in it was given up for its size
} InliningResult;

InliningResult inline_harmful_helpers(Arena *arena, const Table *table, Harm harm,
                                      TableOptions options);

#endif
