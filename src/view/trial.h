// Tells how a trial went.
#ifndef SLRC_VIEW_TRIAL_H
#define SLRC_VIEW_TRIAL_H

#include "base/diagnostics.h"
#include "sentences/trial.h"

// One line a step, and then the tree if the tokens were accepted.
void write_trial(Text *out, const Trial *trial);

// Returns whether the tokens were accepted. If not, reports the token at fault and those that could
// have come. The source of `diagnostics` is the input.
bool report_trial(const Trial *trial, Diagnostics *diagnostics);

#endif
