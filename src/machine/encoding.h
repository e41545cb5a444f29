// The machine's rows and columns as the arrays of a parser. skeletons/parser/tables.m4 reads them.
#ifndef SLRC_MACHINE_ENCODING_H
#define SLRC_MACHINE_ENCODING_H

#include "machine/machine.h"
#include "machine/pack.h"

// Which savings the arrays make. Each costs the parser a little code.
typedef struct {
    bool packs_rows;          // or else there is a move for every step and token
    bool has_base_rows;       // see base_rows.h
    bool has_default_gotos;   // a column keeps only the cells that differ from its commonest
    bool leaves_only_targets; // a rule's code names its goto where there is just one
} TableLayout;

typedef struct Encoding {
    const Machine *machine;
    TableLayout layout;

    const Move *plain_moves;
    Packing rows;
    const int *row_starts, *base_starts; // by deciding step

    // A goto is never asked for in vain, so without defaults it needs no check.
    Packing columns;
    const int *column_starts;
    const StepId *default_gotos; // by column
} Encoding;

// The savings that are worth their code for this machine.
TableLayout choose_layout(const Machine *machine);

// The plain case, which is what skeletons made for slrc 0.1 read.
TableLayout layout_of_0_1(const Machine *machine);

const Encoding *encode_machine(Arena *arena, const Machine *machine, TableLayout layout);

// Whether the step's column is in the arrays.
bool looks_up_goto(const Encoding *encoding, const Step *step);

#endif
