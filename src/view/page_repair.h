// The tables of error repair as JSON, for skeletons/html/repair. Only the page reads them.
#ifndef SLRC_VIEW_PAGE_REPAIR_H
#define SLRC_VIEW_PAGE_REPAIR_H

#include "lr/table.h"

// Writes the member "repair".
void write_page_repair(Text *out, const Table *table);

#endif
