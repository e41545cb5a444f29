// The tree that a trial grows, which is also its stack, and how it is drawn.
#ifndef SLRC_VIEW_PARSE_TREE_H
#define SLRC_VIEW_PARSE_TREE_H

#include "view/trial.h"

typedef struct ParseNode ParseNode;

// Nodes never change, so a pointer to the top one is a whole stack at some step.
struct ParseNode {
    SymbolId symbol;
    StateId state;
    const ParseNode *below;      // on the stack, and so the sibling before it; NULL at the bottom
    const ParseNode *last_child; // the others are below it
    int child_count;
    const InputToken *token; // or NULL
};

void write_parse_tree(Text *out, const Grammar *grammar, const ParseNode *root);

#endif
