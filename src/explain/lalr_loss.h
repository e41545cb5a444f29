// Warns where LALR merging lets precedence take away a shift that some sentence needs. No conflict
// shows this, so each warning is proved by a sentence that only the IELR table accepts.
#ifndef SLRC_EXPLAIN_LALR_LOSS_H
#define SLRC_EXPLAIN_LALR_LOSS_H

#include "base/diagnostics.h"
#include "lr/table.h"

void warn_of_lost_sentences(const Table *table, Diagnostics *diagnostics);

#endif
