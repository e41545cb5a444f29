// Draws the tree that a trial has grown.
#ifndef SLRC_VIEW_PARSE_TREE_H
#define SLRC_VIEW_PARSE_TREE_H

#include "sentences/trial.h"

void write_parse_tree(Text *out, const Grammar *grammar, const ParseNode *root);

#endif
