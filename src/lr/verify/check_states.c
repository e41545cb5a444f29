#include "lr/verify/check_states.h"

typedef struct {
    Verifier *verifier;
    IntVec closure;
    StateId *item_holders; // by item: the last state whose closure held it
    bool *is_entered;      // by state
} StateCheck;

static bool are_rising_below(const int *numbers, int count, int limit) {
    for (int i = 0; i < count; i++)
        if (numbers[i] < (i > 0 ? numbers[i - 1] + 1 : 0) || numbers[i] >= limit)
            return false;
    return true;
}

static bool check_kernel(Verifier *verifier, StateId id) {
    const State *state = &verifier->table->states[id];
    if (state->kernel_count < 1 ||
        !are_rising_below(state->kernel, state->kernel_count, verifier->grammar->item_count))
        return record_fault(verifier, id, "the kernel is not a rising list of items");
    bool is_initial = state->kernel_count == 1 && state->symbol == NO_SYMBOL &&
                      state->kernel[0] == verifier->grammar->rules[0].first_item;
    return is_initial == (id == START_STATE) ||
           record_fault(verifier, id, "the kernel is wrong for where parsing starts");
}

static void add_item(StateCheck *check, StateId id, ItemId item) {
    check->item_holders[item] = id;
    VEC_PUSH(check->verifier->scratch, &check->closure, item);
}

static void close_kernel(StateCheck *check, StateId id) {
    const Grammar *grammar = check->verifier->grammar;
    const State *state = &check->verifier->table->states[id];
    check->closure.count = 0;
    for (int i = 0; i < state->kernel_count; i++)
        add_item(check, id, state->kernel[i]);
    for (int next = 0; next < check->closure.count; next++) {
        SymbolId symbol = grammar->item_symbols[check->closure.items[next]];
        if (symbol == NO_SYMBOL)
            continue;
        IntVec rules = grammar->symbols[symbol].rules;
        for (int i = 0; i < rules.count; i++) {
            ItemId item = grammar->rules[rules.items[i]].first_item;
            if (check->item_holders[item] == id)
                break;
            add_item(check, id, item);
        }
    }
}

static bool check_edge(StateCheck *check, StateId id, int place) {
    Verifier *verifier = check->verifier;
    const State *state = &verifier->table->states[id];
    Edge edge = state->edges[place];
    if (edge.symbol < (place > 0 ? state->edges[place - 1].symbol + 1 : 0) ||
        is_token(verifier->grammar, edge.symbol) != (place < state->shift_count))
        return record_fault(verifier, id, "the edges are out of order");
    if (edge.target <= START_STATE || edge.target >= verifier->table->state_count)
        return record_fault(verifier, id, "an edge leads to no state");
    const State *target = &verifier->table->states[edge.target];
    for (int i = 0; i < target->kernel_count; i++) {
        ItemId item = target->kernel[i] - 1;
        if (item < 0 || check->item_holders[item] != id || target->symbol != edge.symbol ||
            verifier->grammar->item_symbols[item] != edge.symbol)
            return record_fault(verifier, id, "no edge may lead to state %d", edge.target);
    }
    check->is_entered[edge.target] = true;
    return true;
}

// Every item that an edge or a reduction stands for is in the closure, and none is counted twice.
// So if they are as many as the closure's, none is missing.
static bool check_row(StateCheck *check, StateId id) {
    Verifier *verifier = check->verifier;
    const Grammar *grammar = verifier->grammar;
    const State *state = &verifier->table->states[id];
    if (state->shift_count < 0 || state->shift_count > state->edge_count ||
        state->reduction_count < 0)
        return record_fault(verifier, id, "the row is miscounted");
    close_kernel(check, id);
    if (state->accepts != (check->item_holders[grammar->rules[0].first_item + 1] == id))
        return record_fault(verifier, id, "acceptance does not match the items");
    int accounted = state->accepts + state->reduction_count;
    for (int i = 0; i < state->edge_count; i++) {
        if (!check_edge(check, id, i))
            return false;
        accounted += verifier->table->states[state->edges[i].target].kernel_count;
    }
    for (int i = 0; i < state->reduction_count; i++) {
        RuleId rule = state->reductions[i].rule;
        if (rule <= (i > 0 ? state->reductions[i - 1].rule : 0) || rule >= grammar->rule_count ||
            check->item_holders[grammar->rules[rule].first_item + grammar->rules[rule].length] !=
                id)
            return record_fault(verifier, id, "rule %d is reduced out of place", rule);
    }
    return accounted == check->closure.count ||
           record_fault(verifier, id, "an item has no edge or reduction");
}

// The one state that may repeat a kernel is where `$` would lead if it were not accepted.
static bool check_unsplit(Verifier *verifier) {
    const Table *table = verifier->table;
    const Edge *start_edge = find_edge(&table->states[START_STATE], verifier->grammar->start);
    const Edge *beaten = find_edge(&table->states[start_edge->target], SYMBOL_END);
    Interner kernels = {.arena = verifier->scratch};
    for (StateId id = 0; id < table->state_count; id++) {
        const State *state = &table->states[id];
        int count = kernels.keys.count;
        if (!(beaten && beaten->target == id) &&
            intern(&kernels, state->kernel, (size_t)state->kernel_count * sizeof(ItemId)) < count)
            return record_fault(verifier, id, "the kernel is that of an earlier state");
    }
    return true;
}

bool check_states(Verifier *verifier) {
    const Table *table = verifier->table;
    StateCheck check = {
        .verifier = verifier,
        .item_holders = ints_filled(verifier->scratch, verifier->grammar->item_count, NO_STATE),
        .is_entered = ARENA_ARRAY(verifier->scratch, bool, table->state_count),
    };
    for (StateId id = 0; id < table->state_count; id++)
        if (!check_kernel(verifier, id))
            return false;
    for (StateId id = 0; id < table->state_count; id++) {
        if (id != START_STATE && !check.is_entered[id])
            return record_fault(verifier, id, "no earlier state leads here");
        if (!check_row(&check, id))
            return false;
    }
    return table->method == LR_IELR || table->method == LR_CANONICAL || check_unsplit(verifier);
}
