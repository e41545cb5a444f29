// The ACTION and GOTO table as a grid for people.
#ifndef SLRC_VIEW_TABLE_GRID_H
#define SLRC_VIEW_TABLE_GRID_H

#include "lr/table.h"

void write_table_grid(Text *out, const Table *table, int width);

#endif
