// How a helper can be inlined at a site, which is an item whose dot stands before it, so that the
// parser's actions see what they saw before.
#ifndef SLRC_INLINING_OBSTACLES_H
#define SLRC_INLINING_OBSTACLES_H

#include "grammar/grammar.h"

typedef enum {
    NO_OBSTACLE,
    OBSTACLE_UNCOPYABLE,   // an action with a label or a static variable would stand twice
    OBSTACLE_STACK_READ,   // `$0` or `$-1`, in another rule, counts on the helper's stack entry
    OBSTACLE_EARLY_ACTION, // the helper's action cannot wait for the end of the outer rule
} Obstacle;

typedef struct {
    const Grammar *grammar;
    const bool *is_uncopyable,
        *cannot_wait; // by written rule: its action cannot be copied, or delayed
    const int *reach; // by symbol: how many entries below its own its actions read
} Obstacles;

Obstacles find_obstacles(Arena *arena, const Grammar *grammar);

// Whether the symbol is an option, a group, `x*` or an instance that need not stay, or part of one.
bool is_inlinable(const Symbol *symbol);

// Whether the item is `x* → • x* x`, which is no site.
bool is_list_so_far(const Grammar *grammar, ItemId item);

// What keeps the helper from being inlined at the site, in whole or in part.
Obstacle obstacle_at(const Obstacles *obstacles, ItemId site);

// Whether the site can be rewritten at all, if only into symbols that are split off the helper.
bool can_rewrite(const Obstacles *obstacles, ItemId site);

// Whether this rule of the helper must stay a rule, under a symbol of its own. That keeps its
// action's turn and its stack entry, and still shows its precedence to the outer rule.
bool must_split(const Obstacles *obstacles, ItemId site, RuleId alternative);

#endif
