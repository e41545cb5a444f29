#include "repair/way_out.h"

#include "lr/shortest_derivations.h"

// Costs count the nodes that are added to the tree. A way that may go round in circles costs more
// than any other, and one that the table does not allow more still.
enum {
    RECURSION = 1 << 12,
    MOST_COST = 1 << 24,
    CIRCULAR = 1 << 28,
    BARRED = 1 << 29,
    UNKNOWN = INT32_MIN
};

typedef struct {
    const Table *table;
    ShortestDerivations shortest;
    int *first_moves;     // by symbol: how its shortest derivation begins, or UNKNOWN
    int *rest_costs;      // by item
    IntVec *predecessors; // by state
    int *costs, *moves;   // by state
} WaySearch;

static int first_move(WaySearch *search, SymbolId symbol) {
    const Grammar *grammar = search->table->grammar;
    SymbolId leftmost = symbol;
    while (search->first_moves[leftmost] == UNKNOWN)
        leftmost = grammar->rules[search->shortest.rules[leftmost]].body[0];
    while (symbol != leftmost) {
        search->first_moves[symbol] = search->first_moves[leftmost];
        symbol = grammar->rules[search->shortest.rules[symbol]].body[0];
    }
    return search->first_moves[leftmost];
}

static void begin_first_moves(WaySearch *search) {
    const Grammar *grammar = search->table->grammar;
    for (SymbolId id = 0; id < grammar->symbol_count; id++) {
        if (is_token(grammar, id))
            search->first_moves[id] = id;
        else if (search->shortest.symbol_sizes[id] == NO_DERIVATION)
            search->first_moves[id] = SYMBOL_END;
        else if (grammar->rules[search->shortest.rules[id]].length == 0)
            search->first_moves[id] = -search->shortest.rules[id];
    }
}

static void find_rest_costs(WaySearch *search) {
    const Grammar *grammar = search->table->grammar;
    for (ItemId item = grammar->item_count - 1; item >= 0; item--) {
        SymbolId next = grammar->item_symbols[item];
        if (next == NO_SYMBOL)
            search->rest_costs[item] = 1;
        else if (search->shortest.symbol_sizes[next] == NO_DERIVATION ||
                 search->rest_costs[item + 1] == BARRED)
            search->rest_costs[item] = BARRED;
        else
            search->rest_costs[item] = min_int(MOST_COST, search->shortest.symbol_sizes[next] +
                                                              search->rest_costs[item + 1]);
    }
}

// Those of a state that a token enters and that only reduces are never asked for.
static void find_predecessors(Arena *arena, WaySearch *search) {
    const Table *table = search->table;
    for (StateId id = 0; id < table->state_count; id++) {
        const State *state = &table->states[id];
        for (int i = 0; state->is_reachable && i < state->edge_count; i++)
            if (i >= state->shift_count || !is_consistent(&table->states[state->edges[i].target]))
                VEC_PUSH(arena, &search->predecessors[state->edges[i].target], id);
    }
}

static bool is_allowed(const Table *table, StateId id, int move) {
    const State *state = &table->states[id];
    if (move >= 0) {
        ActionKind kind = table_action(table, id, move).kind;
        return kind == ACTION_SHIFT || kind == ACTION_ACCEPT;
    }
    for (int i = 0; i < state->reduction_count; i++)
        if (state->reductions[i].rule == -move && state->reductions[i].chosen.count > 0)
            return true;
    return state->default_rule == -move;
}

// What is left to do after a rule whose first symbol has entered the state.
static int cost_after(const WaySearch *search, StateId id, SymbolId head) {
    IntVec predecessors = search->predecessors[id];
    int worst = 0;
    for (int i = 0; i < predecessors.count && worst < CIRCULAR; i++) {
        StateId next = table_successor(search->table, predecessors.items[i], head);
        worst = max_int(worst, next == id ? BARRED : search->costs[next]);
    }
    return worst;
}

// Finishing a left-recursive rule comes back to where its first symbol ended. Symbols that recur
// through others have the same FIRST.
static int cost_of_recursion(const Table *table, const Rule *rule) {
    const BitSet *first = table->sets->first;
    return RECURSION * ((rule->body[0] == rule->head) +
                        (!is_token(table->grammar, rule->body[0]) &&
                         bitset_equal(first[rule->body[0]], first[rule->head])));
}

// Returns whether the state has got a cheaper way.
static bool improve(WaySearch *search, StateId id) {
    const Grammar *grammar = search->table->grammar;
    const State *state = &search->table->states[id];
    int old_cost = search->costs[id], least = old_cost < CIRCULAR ? old_cost : BARRED;
    for (int i = 0; i < state->kernel_count; i++) {
        ItemId item = state->kernel[i];
        RuleId rule = grammar->item_rules[item];
        SymbolId next = grammar->item_symbols[item];
        int move = next == NO_SYMBOL ? -rule : first_move(search, next);
        int cost = search->rest_costs[item];
        if (cost >= least || !is_allowed(search->table, id, move))
            continue;
        if (rule != 0 && item - grammar->rules[rule].first_item == 1)
            cost += cost_after(search, id, grammar->rules[rule].head);
        else if (rule != 0 && next != NO_SYMBOL)
            cost += cost_of_recursion(search->table, &grammar->rules[rule]);
        if (cost < least) {
            least = cost;
            search->moves[id] = move;
        }
    }
    search->costs[id] = min_int(least, CIRCULAR);
    return search->costs[id] < old_cost;
}

static bool is_entered_by_goto(const Table *table, StateId id) {
    return table->states[id].symbol >= table->grammar->token_count;
}

const int *find_ways_out(Arena *arena, const Table *table) {
    const Grammar *grammar = table->grammar;
    int count = table->state_count;
    Arena scratch = {0};
    WaySearch search = {.table = table,
                        .shortest = find_shortest_derivations(&scratch, table),
                        .first_moves = ints_filled(&scratch, grammar->symbol_count, UNKNOWN),
                        .rest_costs = ARENA_ARRAY(&scratch, int, grammar->item_count),
                        .predecessors = ARENA_ARRAY(&scratch, IntVec, count),
                        .costs = ints_filled(&scratch, count, CIRCULAR),
                        .moves = ARENA_ARRAY(arena, int, count)};
    begin_first_moves(&search);
    find_rest_costs(&search);
    find_predecessors(&scratch, &search);
    // Sweeping both ways settles a chain of any length at once, whichever way it is numbered.
    for (bool has_changed = true; has_changed;) {
        has_changed = false;
        for (int i = 0; i < 2 * count; i++) {
            StateId id = i < count ? i : 2 * count - 1 - i;
            if (table->states[id].is_reachable && is_entered_by_goto(table, id))
                has_changed |= improve(&search, id);
        }
    }
    for (StateId id = 0; id < count; id++)
        if (table->states[id].is_reachable && !is_entered_by_goto(table, id))
            improve(&search, id);
    arena_free(&scratch);
    return search.moves;
}
