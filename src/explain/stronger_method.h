// Tells which stronger method is free of a conflict, by building that method's table and looking.
#ifndef SLRC_EXPLAIN_STRONGER_METHOD_H
#define SLRC_EXPLAIN_STRONGER_METHOD_H

#include "lr/table.h"

#define NO_METHOD LR_AUTO

// Set `table` and `kernels.arena`, and leave the rest zero. Tables are built when first needed.
typedef struct {
    const Table *table;
    Interner kernels;
    int *kernel_numbers; // by state of `table`; one more than the number, or 0
    struct {
        bool is_tried, is_built;
        Interner conflicts; // pairs of a kernel's number and a token
    } methods[LR_CANONICAL];
} StrongerMethods;

// Whether the table's states are LR(0)'s, so that splitting them might help.
bool merges_states(const Table *table);

// The same grammar's table by another method, or NULL if that is far larger.
const Table *build_other_table(Arena *arena, const Table *table, LrMethod method);

// The weakest method, no stronger than `strongest`, that has no conflict on this token in any
// state with these items; or NO_METHOD.
LrMethod find_sufficient_method(StrongerMethods *stronger, const Conflict *conflict,
                                LrMethod strongest);

// Says how to choose a method, as a fix.
const char *describe_method_fix(Arena *arena, const Grammar *grammar, LrMethod method);

#endif
