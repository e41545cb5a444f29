#include "machine/encoding.h"

// Up to here, plain rows are about the size of the driver's own code.
enum { MOST_PLAIN_MOVES = 1500 };

static const Move *plain_moves(Arena *arena, const Machine *machine, int token_count) {
    Move *moves = ARENA_ARRAY(arena, Move, machine->decisions.count * token_count);
    for (StepId step = 0; step < machine->decisions.count; step++) {
        Decision decision = machine->decisions.items[step];
        for (SymbolId token = 0; token < token_count; token++)
            moves[step * token_count + token] =
                line_value(machine->rows.items[decision.row], token, decision.otherwise);
    }
    return moves;
}

bool looks_up_goto(const Machine *machine, const Encoding *encoding, const Step *step) {
    if (step->kind != STEP_REDUCE)
        return step->kind == STEP_RELABEL;
    return machine->only_targets.items[step->column] == NO_STEP || encoding->has_every_goto;
}

static LineVec columns_looked_up(Arena *arena, const Machine *machine, const Encoding *encoding) {
    LineVec columns = {.items = ARENA_ARRAY(arena, Line, machine->columns.count),
                       .count = machine->columns.count};
    for (StepId id = 0; id < machine->steps.count; id++) {
        const Step *step = &machine->steps.items[id];
        if (looks_up_goto(machine, encoding, step))
            columns.items[step->column] = machine->columns.items[step->column];
    }
    return columns;
}

const Encoding *encode_machine(Arena *arena, const Machine *machine, bool has_every_goto) {
    Encoding *encoding = ARENA_NEW(arena, Encoding);
    encoding->has_every_goto = has_every_goto;
    int token_count = machine->table->grammar->token_count;
    if (machine->decisions.count <= MOST_PLAIN_MOVES / token_count)
        encoding->plain_moves = plain_moves(arena, machine, token_count);
    else
        encoding->rows = pack_checked(arena, machine->rows, token_count);
    encoding->columns = pack_unchecked(arena, columns_looked_up(arena, machine, encoding));
    return encoding;
}
