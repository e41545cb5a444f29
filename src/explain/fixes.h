// Chooses the fix that each conflict's report offers.
#ifndef SLRC_EXPLAIN_FIXES_H
#define SLRC_EXPLAIN_FIXES_H

#include "explain/diagnosis.h"

// One text, or NULL, for each diagnosis. A fix that serves several is given at the first.
const char **suggest_fixes(Arena *arena, const Table *table, DiagnosisVec diagnoses);

#endif
