// The HTML page: one file that shows a grammar and its table, and steps through sentences.
#ifndef SLRC_VIEW_PAGE_H
#define SLRC_VIEW_PAGE_H

#include "view/show.h"

void write_page(Text *out, const ViewRequest *request);

#endif
