// The scanner as JSON, for skeletons/html/scanner. Only the page reads it, so it has no version.
#ifndef SLRC_VIEW_PAGE_SCANNER_H
#define SLRC_VIEW_PAGE_SCANNER_H

#include "scanner/scanner.h"

// Writes the member "scanner".
void write_page_scanner(Text *out, const Scanner *scanner);

#endif
