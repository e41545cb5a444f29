// The report that -v writes.
#ifndef SLRC_VIEW_REPORT_H
#define SLRC_VIEW_REPORT_H

#include "view/states.h"

// The summary, the conflicts explained, the grammar and the states.
void write_report(Text *out, const Table *table, StateDetail detail);

#endif
