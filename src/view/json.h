// The grammar, its sets, states, table and conflicts as JSON, which doc/formats.md describes.
#ifndef SLRC_VIEW_JSON_H
#define SLRC_VIEW_JSON_H

#include "lr/table.h"

// Rises when a field changes its meaning or goes, but not when one is added.
enum { JSON_FORMAT_VERSION = 1 };

void write_json(Text *out, const Table *table);

#endif
