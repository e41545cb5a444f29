// The automaton for Graphviz.
#ifndef SLRC_VIEW_DOT_H
#define SLRC_VIEW_DOT_H

#include "lr/table.h"

void write_dot(Text *out, const Table *table);

#endif
