// Runs tokens through the table of a GLR parser, as --try does, and tells its readings apart.
#ifndef SLRC_SENTENCES_READINGS_H
#define SLRC_SENTENCES_READINGS_H

#include "sentences/trial.h"

#include <stdint.h>

enum { MOST_READINGS_SHOWN = 100 };

typedef struct {
    const Trial *trial;
    bool loses; // somewhere it has a lower %dprec than another
} TriedReading;

typedef struct {
    // Those of the highest %dprec come first, then earlier rules, then longer first symbols. Tokens
    // that are refused have one: the steps of some stack up to the error.
    VEC(TriedReading) shown;

    uint64_t
        count; // UINT64_MAX if it is that or more. Readings that go round a cycle are left out.
    bool has_cycle, has_merges;

    // The first symbol whose readings nothing chooses among, or NO_SYMBOL; and its tokens.
    SymbolId ambiguous;
    int ambiguous_begin, ambiguous_end;
} Readings;

const Readings *find_readings(Arena *arena, const Table *table, InputTokenVec tokens);

#endif
