// Many rows differ in a few cells from another: every state before an expression shifts the same
// tokens, and one or two more. Such a row keeps only the difference, and names the other as its
// base, to be looked at on a miss. A base has no base, so a move takes two looks at most. Scanner
// generators pack their states so (Aho, Lam, Sethi and Ullman, "Compilers", section 3.9.8).
//
//     base  {NAME: 4, '(': 5, '-': 6}
//     row   {NAME: 4, '(': 5, ')': 9}, otherwise -7   becomes   {'-': -7, ')': 9}
#ifndef SLRC_MACHINE_BASE_ROWS_H
#define SLRC_MACHINE_BASE_ROWS_H

#include "machine/machine.h"

typedef struct {
    SparseMapVec rows; // no two alike
    int *own, *base;   // by deciding step: places in `rows`; an empty row stands for no base
} BasedRows;

BasedRows find_base_rows(Arena *arena, const Machine *machine);

#endif
