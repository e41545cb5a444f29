// A plain file has no %start, so one that is written from the bottom up starts at the wrong rule.
#ifndef SLRC_FRONT_PLAIN_START_H
#define SLRC_FRONT_PLAIN_START_H

#include "front/draft.h"

// Warns, and returns true, if another nonterminal leads to far more of the assembled grammar than
// the start symbol does.
bool report_doubtful_start(const Draft *draft);

#endif
