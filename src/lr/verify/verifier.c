#include "lr/verify/verifier.h"

#include <stdlib.h>

bool record_fault(Verifier *verifier, StateId state, const char *format, ...) {
    if (state != NO_STATE)
        text_printf(&verifier->fault, "in state %d, ", state);
    va_list arguments;
    va_start(arguments, format);
    text_vprintf(&verifier->fault, format, arguments);
    va_end(arguments);
    return false;
}

static int compare_edges(const void *left, const void *right) {
    return ((const Edge *)left)->symbol - ((const Edge *)right)->symbol;
}

const Edge *find_edge(const State *state, SymbolId symbol) {
    Edge key = {.symbol = symbol};
    if (state->edge_count == 0)
        return NULL;
    return bsearch(&key, state->edges, (size_t)state->edge_count, sizeof key, compare_edges);
}

int goto_number(const Verifier *verifier, StateId state, SymbolId nonterminal) {
    const State *row = &verifier->table->states[state];
    int place = (int)(find_edge(row, nonterminal) - row->edges);
    return verifier->first_goto[state] + place - row->shift_count;
}
