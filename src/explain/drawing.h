// Draws a derivation: its symbols on one line, and under them a bracket for each phrase.
//
//     e '+' e • '+' e
//     ╰── e ──╯
//     ╰───── e ─────╯
#ifndef SLRC_EXPLAIN_DRAWING_H
#define SLRC_EXPLAIN_DRAWING_H

#include "explain/derivation.h"

// Each line begins with `indent` spaces.
void draw_derivation(Text *out, const Derivation *derivation, int indent);

#endif
