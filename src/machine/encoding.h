// The machine's rows and columns as the arrays of a parser. skeletons/tables.m4 reads them.
#ifndef SLRC_MACHINE_ENCODING_H
#define SLRC_MACHINE_ENCODING_H

#include "machine/machine.h"

typedef struct Encoding {
    // A small machine has plain rows, a move for every step and token. Others have theirs packed.
    const Move *plain_moves;
    Packing rows;

    // A goto is never asked for in vain, so it needs no check.
    Packing columns;
    bool has_every_goto;
} Encoding;

const Encoding *encode_machine(Arena *arena, const Machine *machine, bool has_every_goto);

// Whether the step's column is in the arrays. Otherwise its rule's code names the only target.
bool looks_up_goto(const Machine *machine, const Encoding *encoding, const Step *step);

#endif
