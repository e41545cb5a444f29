// The search and the wording of a generated parser's error repair, run on the table for --try.
#ifndef SLRC_REPAIR_SEARCH_H
#define SLRC_REPAIR_SEARCH_H

#include "lr/table.h"
#include "repair/input.h"

typedef enum { MARK_NONE, MARK_INSERTED, MARK_SKIPPED } RepairMark;

typedef struct {
    ScannedToken token;
    RepairMark mark;
} RepairedToken;

typedef struct {
    const char *message; // NULL for text that is no token, which `place` then is
    ScannedToken place;
    ScannedToken opener; // what is left open, or SYMBOL_END
    const char *opener_name;
} RepairReport;

typedef struct {
    VEC(RepairedToken) tokens; // a sentence, less those skipped, unless repair gave up
    VEC(RepairReport) reports;
} Repairs;

// `text` is what the tokens' spans lie in, or NULL if they are only names.
Repairs repair_input(Arena *arena, const Table *table, RepairInput *input, InputCursor start,
                     const char *text);

#endif
