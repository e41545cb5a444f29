#include "lr/table.h"

#include <assert.h>

int edge_place(const State *state, SymbolId symbol) {
    int low = 0, high = state->edge_count;
    while (low < high) {
        int middle = (low + high) / 2;
        if (state->edges[middle].symbol < symbol)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

StateId table_successor(const Table *table, StateId state, SymbolId symbol) {
    const State *row = &table->states[state];
    int place = edge_place(row, symbol);
    bool is_found = place < row->edge_count && row->edges[place].symbol == symbol;
    return is_found ? row->edges[place].target : NO_STATE;
}

Action table_action(const Table *table, StateId state, SymbolId token) {
    const State *row = &table->states[state];
    if (bitset_has(row->errors, token))
        return (Action){.kind = ACTION_ERROR};
    if (!bitset_has(row->lost_shifts, token)) {
        if (row->accepts && token == SYMBOL_END)
            return (Action){.kind = ACTION_ACCEPT};
        StateId target = table_successor(table, state, token);
        if (target != NO_STATE)
            return (Action){ACTION_SHIFT, target};
    }
    for (int i = 0; i < row->reduction_count; i++)
        if (bitset_has(row->reductions[i].chosen, token))
            return (Action){ACTION_REDUCE, row->reductions[i].rule};
    return (Action){.kind = ACTION_NONE};
}

bool kernel_has(const State *state, ItemId item) {
    int place = ints_lower_bound(state->kernel, state->kernel_count, item);
    return place < state->kernel_count && state->kernel[place] == item;
}

bool state_needs_lookahead(const State *state) {
    if (state->accepts && !bitset_has(state->lost_shifts, SYMBOL_END))
        return true;
    for (int i = 0; i < state->shift_count; i++)
        if (!bitset_has(state->lost_shifts, state->edges[i].symbol))
            return true;
    for (int i = 0; i < state->reduction_count; i++)
        if (state->reductions[i].rule != state->default_rule && state->reductions[i].chosen.count)
            return true;
    return state->default_rule != NO_RULE && state->errors.count > 0;
}

SymbolId start_of_entry(const Grammar *grammar, SymbolId token) {
    assert(is_entry_token(grammar, token));
    const EntryPoint *entry = grammar->entries.items;
    while (entry->token != token)
        entry++;
    return entry->symbol;
}

const char *assoc_name(Assoc assoc) {
    static const char *const names[] = {[ASSOC_LEFT] = "left",
                                        [ASSOC_RIGHT] = "right",
                                        [ASSOC_NONE] = "nonassoc",
                                        [ASSOC_PRECEDENCE] = "precedence"};
    return names[assoc];
}

const char *method_title(LrMethod method) {
    static const char *const titles[] = {
        [LR_AUTO] = "SLR(1), narrowed to LALR(1)",
        [LR_LR0] = "LR(0)",
        [LR_SLR] = "SLR(1)",
        [LR_LALR] = "LALR(1)",
        [LR_IELR] = "IELR(1)",
        [LR_CANONICAL] = "canonical LR(1)",
    };
    return titles[method];
}
