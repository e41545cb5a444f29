// The LR machine without C actions: a stack of states, and the moves that a token causes.
#ifndef SLRC_LR_DRIVER_H
#define SLRC_LR_DRIVER_H

#include "lr/table.h"

typedef struct {
    Action action;  // a shift or a reduction
    StateId pushed; // the state on top after it
} DriverMove;

typedef enum {
    TOKEN_SHIFTED,
    TOKEN_ACCEPTED,
    TOKEN_REFUSED,
    TOKEN_LOOPS, // the table would reduce for ever, as that of a cyclic grammar can
} Verdict;

typedef struct {
    Verdict verdict;
    const DriverMove *moves; // good until the next offer
    int move_count;
} Offer;

typedef struct Driver Driver;

Driver *driver_new(Arena *arena, const Table *table);

// Goes back to the start state.
void driver_reset(Driver *driver);

// Tells what the token would cause, and leaves the stack as it is. Where a rule shifts the end of
// input, it comes again, as it would from a lexer.
Offer driver_offer(Driver *driver, SymbolId token);

// Makes the moves of the last offer.
void driver_commit(Driver *driver);

#endif
