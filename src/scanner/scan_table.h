// The scanner's automaton as arrays, with no more of it than a generated scanner consults.
#ifndef SLRC_SCANNER_SCAN_TABLE_H
#define SLRC_SCANNER_SCAN_TABLE_H

#include "scanner/scanner.h"

typedef enum {
    TABLE_FOR_LINES,   // tells whether a match can go on after a line end
    TABLE_FOR_PIECES,  // tells that after any byte
    TABLE_FOR_MATCHES, // has every state, under its own number, and its lists
} TableUse;

// State 0 is dead, and stands for every state that is left out.
typedef struct {
    IntVec starts;      // by mode
    IntVec transitions; // by state: where its own begin in the next two
    IntVec last_bytes, targets;
    // By state: where a list of rules begins in `lists`. Each ends with -1, and the empty one is at
    // 0. The number after the last rule stands for any lookahead or closer.
    IntVec accepted, pending, lists;
    IntVec openers; // by state: 2 if an opener stops a %skip here, or else 1 if one may match later
} ScanTable;

ScanTable tabulate_scanner(Arena *arena, const Scanner *scanner, TableUse use);

#endif
