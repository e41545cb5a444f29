// The table in the .prt format, which doc/formats.md describes.
#ifndef SLRC_VIEW_PRT_H
#define SLRC_VIEW_PRT_H

#include "lr/table.h"

void write_prt(Text *out, const Table *table);

#endif
