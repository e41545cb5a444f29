// Chooses between the two nodes of %tree: that of release 0.1.0, and one of half its size.
#ifndef SLRC_CODEGEN_NODE_LAYOUT_H
#define SLRC_CODEGEN_NODE_LAYOUT_H

#include "codegen/slots.h"

// True if the grammar asks for them, or if no C could tell them from the full ones.
bool has_compact_nodes(const Blueprint *blueprint);

#endif
