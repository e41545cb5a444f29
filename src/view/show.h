// What --show can print, by name.
#ifndef SLRC_VIEW_SHOW_H
#define SLRC_VIEW_SHOW_H

#include "base/diagnostics.h"
#include "lr/table.h"

enum { DEFAULT_VIEW_WIDTH = 100 };

typedef struct {
    const Table *table;
    TableOptions table_options;    // `class` builds other tables, within the same limit
    int width;                     // the terminal's, or DEFAULT_VIEW_WIDTH
    Diagnostics *diagnostics;      // a view that fails reports an error here
    const struct Scanner *scanner; // NULL without patterns
} ViewRequest;

typedef struct {
    const char *name;
    void (*write)(Text *out, const ViewRequest *request);
} View;

// Ends with a NULL name.
extern const View all_views[];

#endif
