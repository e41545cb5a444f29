// FIRST, FOLLOW and the canonical LR(1) collection of a small grammar, by the textbook's loops:
// repeat until nothing changes, and compare each new item set with all the old ones.
#ifndef SLRC_TESTS_LR_TEXTBOOK_H
#define SLRC_TESTS_LR_TEXTBOOK_H

#include "grammar/grammar.h"

enum { MOST_SYMBOLS = 16, MOST_ITEMS = 96 };

typedef unsigned short Tokens; // a bit each

typedef struct {
    Tokens lookaheads[MOST_ITEMS]; // by item; none for an item that is not in the set
    bool is_past_acceptance;       // Bison's holds S' → S $ • besides, which sets it apart
    int successors[MOST_SYMBOLS];  // or -1
} TextbookState;

typedef struct {
    const Grammar *grammar;
    bool nullable[MOST_SYMBOLS];
    Tokens first[MOST_SYMBOLS], follow[MOST_SYMBOLS];
    VEC(TextbookState) states;
} Textbook;

const Textbook *work_out(Arena *arena, const Grammar *grammar);

// How many states differ in more than their lookaheads.
int count_cores(const Textbook *book);

#endif
