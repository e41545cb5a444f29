// Repairs the text of --try, as the grammar's parser would.
#ifndef SLRC_SENTENCES_REPAIR_TRIAL_H
#define SLRC_SENTENCES_REPAIR_TRIAL_H

#include "repair/search.h"
#include "sentences/text_trial.h"

// All spans are in the source's own text.
typedef struct {
    InputTokenVec tokens;
    const RepairReport *reports;
    int report_count;
} RepairedText;

// Without a scanner, the input is the tokens of `scanned`.
RepairedText repair_text(Arena *arena, const Scanner *scanner, const Table *table,
                         const Source *text, const ScannedText *scanned);

// Returns whether there was anything to report. The source of `diagnostics` is the text.
bool report_repairs(Arena *arena, const RepairedText *repaired, Diagnostics *diagnostics);

#endif
