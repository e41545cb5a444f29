// Tells what the readings of a GLR trial are, and what the parser would make of them.
#ifndef SLRC_VIEW_READINGS_H
#define SLRC_VIEW_READINGS_H

#include "base/diagnostics.h"
#include "sentences/readings.h"

// The only reading with its steps, or else each tree.
void write_readings(Text *out, const Readings *readings);

// Warns of an ambiguity that nothing resolves, and of predicates. The source is the input.
void report_readings(const Readings *readings, Diagnostics *diagnostics);

#endif
