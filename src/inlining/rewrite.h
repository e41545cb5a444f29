// One round of inlining, from a grammar to a grammar with the same sentences and values.
#ifndef SLRC_INLINING_REWRITE_H
#define SLRC_INLINING_REWRITE_H

#include "inlining/obstacles.h"

typedef struct {
    Grammar *grammar; // NULL if it would pass the limit
    ItemId culprit;   // then, the site at which it would
} Rewritten;

// Gives a rule with `sites` one copy for each choice among their helpers' rules. The sites rise,
// and can all be rewritten. No written rule may come to have more than `copy_limit` copies.
// The new grammar is in `arena`, but for parts that it shares with later ones, in `lasting`.
Rewritten inline_sites(Arena *lasting, Arena *arena, const Obstacles *obstacles, IntVec sites,
                       int copy_limit);

#endif
