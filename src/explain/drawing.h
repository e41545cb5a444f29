// Draws a reading: its symbols on one line, and under them a bracket for each phrase.
#ifndef SLRC_EXPLAIN_DRAWING_H
#define SLRC_EXPLAIN_DRAWING_H

#include "explain/reading.h"

// Each line begins with `indent` spaces.
void draw_reading(Text *out, const Reading *reading, int indent);

#endif
