// Checks that each row's edges and reductions are exactly those of its kernel's closure.
#include "lr/verify/audit.h"

typedef struct {
    Audit *audit;
    IntVec closure;
    StateId *item_holders; // by item: the last state whose closure held it
    bool *is_entered;      // by state
} Walk;

static bool are_rising_below(const int *numbers, int count, int limit) {
    for (int i = 0; i < count; i++)
        if (numbers[i] < (i > 0 ? numbers[i - 1] + 1 : 0) || numbers[i] >= limit)
            return false;
    return true;
}

static bool check_kernel(Audit *audit, StateId id) {
    const State *state = &audit->table->states[id];
    if (state->kernel_count < 1 ||
        !are_rising_below(state->kernel, state->kernel_count, audit->grammar->item_count))
        return audit_fails(audit, id, "the kernel is not a rising list of items");
    bool is_initial = state->kernel_count == 1 && state->symbol == NO_SYMBOL &&
                      state->kernel[0] == audit->grammar->rules[0].first_item;
    return is_initial == (id == START_STATE) ||
           audit_fails(audit, id, "the kernel is wrong for where parsing starts");
}

static void add_item(Walk *walk, StateId id, ItemId item) {
    walk->item_holders[item] = id;
    VEC_PUSH(walk->audit->scratch, &walk->closure, item);
}

static void close_kernel(Walk *walk, StateId id) {
    const Grammar *grammar = walk->audit->grammar;
    const State *state = &walk->audit->table->states[id];
    walk->closure.count = 0;
    for (int i = 0; i < state->kernel_count; i++)
        add_item(walk, id, state->kernel[i]);
    for (int next = 0; next < walk->closure.count; next++) {
        SymbolId symbol = grammar->item_symbols[walk->closure.items[next]];
        if (symbol == NO_SYMBOL)
            continue;
        IntVec rules = grammar->symbols[symbol].rules;
        for (int i = 0; i < rules.count; i++) {
            ItemId item = grammar->rules[rules.items[i]].first_item;
            if (walk->item_holders[item] == id)
                break;
            add_item(walk, id, item);
        }
    }
}

static bool check_edge(Walk *walk, StateId id, int place) {
    Audit *audit = walk->audit;
    const State *state = &audit->table->states[id];
    Edge edge = state->edges[place];
    if (edge.symbol < (place > 0 ? state->edges[place - 1].symbol + 1 : 0) ||
        is_token(audit->grammar, edge.symbol) != (place < state->shift_count))
        return audit_fails(audit, id, "the edges are out of order");
    if (edge.target <= START_STATE || edge.target >= audit->table->state_count)
        return audit_fails(audit, id, "an edge leads to no state");
    const State *target = &audit->table->states[edge.target];
    for (int i = 0; i < target->kernel_count; i++) {
        ItemId item = target->kernel[i] - 1;
        if (item < 0 || walk->item_holders[item] != id || target->symbol != edge.symbol ||
            audit->grammar->item_symbols[item] != edge.symbol)
            return audit_fails(audit, id, "no edge may lead to state %d", edge.target);
    }
    walk->is_entered[edge.target] = true;
    return true;
}

// Every item that an edge or a reduction stands for is in the closure, and none is counted twice.
// So if they are as many as the closure's, none is missing.
static bool check_row(Walk *walk, StateId id) {
    Audit *audit = walk->audit;
    const Grammar *grammar = audit->grammar;
    const State *state = &audit->table->states[id];
    if (state->shift_count < 0 || state->shift_count > state->edge_count ||
        state->reduction_count < 0)
        return audit_fails(audit, id, "the row is miscounted");
    close_kernel(walk, id);
    if (state->accepts != (walk->item_holders[grammar->rules[0].first_item + 1] == id))
        return audit_fails(audit, id, "acceptance does not match the items");
    int accounted = state->accepts + state->reduction_count;
    for (int i = 0; i < state->edge_count; i++) {
        if (!check_edge(walk, id, i))
            return false;
        accounted += audit->table->states[state->edges[i].target].kernel_count;
    }
    for (int i = 0; i < state->reduction_count; i++) {
        RuleId rule = state->reductions[i].rule;
        if (rule <= (i > 0 ? state->reductions[i - 1].rule : 0) || rule >= grammar->rule_count ||
            walk->item_holders[grammar->rules[rule].first_item + grammar->rules[rule].length] != id)
            return audit_fails(audit, id, "rule %d is reduced out of place", rule);
    }
    return accounted == walk->closure.count ||
           audit_fails(audit, id, "an item has no edge or reduction");
}

// The one state that may repeat a kernel is where `$` would lead if it were not accepted.
static bool check_unsplit(Audit *audit) {
    const Table *table = audit->table;
    const Edge *start_edge = audited_edge(&table->states[START_STATE], audit->grammar->start);
    const Edge *beaten = audited_edge(&table->states[start_edge->target], SYMBOL_END);
    Interner kernels = {.arena = audit->scratch};
    for (StateId id = 0; id < table->state_count; id++) {
        const State *state = &table->states[id];
        int count = kernels.keys.count;
        if (!(beaten && beaten->target == id) &&
            intern(&kernels, state->kernel, (size_t)state->kernel_count * sizeof(ItemId)) < count)
            return audit_fails(audit, id, "the kernel is that of an earlier state");
    }
    return true;
}

bool audit_states(Audit *audit) {
    const Table *table = audit->table;
    Walk walk = {
        .audit = audit,
        .item_holders = ints_filled(audit->scratch, audit->grammar->item_count, NO_STATE),
        .is_entered = ARENA_ARRAY(audit->scratch, bool, table->state_count),
    };
    for (StateId id = 0; id < table->state_count; id++)
        if (!check_kernel(audit, id))
            return false;
    for (StateId id = 0; id < table->state_count; id++) {
        if (id != START_STATE && !walk.is_entered[id])
            return audit_fails(audit, id, "no earlier state leads here");
        if (!check_row(&walk, id))
            return false;
    }
    return table->method == LR_IELR || table->method == LR_CANONICAL || check_unsplit(audit);
}
