#include "lr/verify/verify.h"

#include "lr/verify/audit.h"

#include <stdlib.h>

bool audit_fails(Audit *audit, StateId state, const char *format, ...) {
    if (state != NO_STATE)
        text_printf(&audit->fault, "in state %d, ", state);
    va_list arguments;
    va_start(arguments, format);
    text_vprintf(&audit->fault, format, arguments);
    va_end(arguments);
    return false;
}

static int compare_edges(const void *left, const void *right) {
    return ((const Edge *)left)->symbol - ((const Edge *)right)->symbol;
}

const Edge *audited_edge(const State *state, SymbolId symbol) {
    Edge key = {.symbol = symbol};
    if (state->edge_count == 0)
        return NULL;
    return bsearch(&key, state->edges, (size_t)state->edge_count, sizeof key, compare_edges);
}

int audited_goto(const Audit *audit, StateId state, SymbolId nonterminal) {
    const State *row = &audit->table->states[state];
    int place = (int)(audited_edge(row, nonterminal) - row->edges);
    return audit->first_goto[state] + place - row->shift_count;
}

const char *verify_table(Arena *arena, const Table *table) {
    Arena scratch = {0};
    Audit audit = {
        .scratch = &scratch,
        .grammar = table->grammar,
        .table = table,
        .tokens = bitset_builder(&scratch, table->grammar->token_count),
        .fault = {.arena = arena},
    };
    bool is_sound = audit_states(&audit) && audit_lookaheads(&audit) && audit_actions(&audit) &&
                    (table->method != LR_IELR || audit_merges(&audit));
    arena_free(&scratch);
    return is_sound ? NULL : text_string(&audit.fault);
}
