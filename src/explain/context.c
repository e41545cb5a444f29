#include "explain/context.h"

#include "explain/rest.h"
#include "explain/search.h"

// Each move climbs. What follows the item's dot vanishes, begins with the token, or is free.
enum { REST_VANISHES, REST_LEADS, REST_IS_FREE };

typedef struct {
    ForkId fork;
    int has_token[SIDE_COUNT];
} Position;

static void offer_corners(Search *search, StepId from, Rest rest, RuleId rule, SymbolId token) {
    const Sets *sets = search->explorer->table->sets;
    for (int i = 0; i < rest.count; i++) {
        search->explorer->steps_left--;
        if (bitset_has(sets->first[rest.symbols[i]], token))
            search_offer(search, from, (Move){.kind = i, .what = rule},
                         RULE_COST + (rest.count - 1) * SYMBOL_COST, 0);
        if (!sets->nullable[rest.symbols[i]])
            break;
    }
}

// Searches the leftmost symbols of `symbol` for the token. A move is a rule, and its kind counts
// the symbols that vanish at the start of it.
static StepId search_corners(Search *search, SymbolId symbol, SymbolId token) {
    const Grammar *grammar = search->explorer->table->grammar;
    StepId step = 0;
    while (symbol != token) {
        IntVec rules = grammar->symbols[symbol].rules;
        for (int i = 0; i < rules.count; i++) {
            const Rule *rule = &grammar->rules[rules.items[i]];
            offer_corners(search, step, (Rest){rule->body, rule->length}, rules.items[i], token);
        }
        do {
            step = search_take(search);
            if (step == NO_STEP)
                return NO_STEP;
            Move move = search->steps.items[step].move;
            symbol = grammar->rules[move.what].body[move.kind];
        } while (!search_arrive(search, step, &symbol, sizeof symbol));
    }
    return step;
}

// Derives the open leaves until the token comes first.
static bool lead_with_token(Explorer *explorer, Reading *reading, SymbolId token) {
    while (!bitset_has(explorer->table->sets->first[VEC_LAST(&reading->open)->symbol], token))
        reading_erase(reading);
    SymbolId symbol = VEC_LAST(&reading->open)->symbol;
    if (symbol == token)
        return true;
    Search search;
    search_begin(&search, explorer, &symbol, sizeof symbol);
    StepId last = search_corners(&search, symbol, token);
    IntVec path = search_path(&search, last);
    for (int i = 0; i < path.count; i++) {
        Move move = search.steps.items[path.items[i]].move;
        reading_expand(reading, move.what);
        for (int erased = 0; erased < move.kind; erased++)
            reading_erase(reading);
    }
    search_end(&search);
    return last != NO_STEP;
}

static void offer_climbs(Search *search, StepId from, Side side, SymbolId token) {
    Explorer *explorer = search->explorer;
    const Table *table = explorer->table;
    const Position *position = search->steps.items[from].position;
    int height = fork_height(explorer, position->fork, side);
    IntVec items = fork_climbs(explorer, position->fork, side);
    explorer->steps_left -= items.count;
    for (int i = 0; i < items.count; i++) {
        ItemId item = items.items[i];
        Rest rest = rest_of_item(table->grammar, item);
        int added = max_int(dot_of_item(table->grammar, item) - height, 0) + rest.count;
        int cost = RULE_COST + added * SYMBOL_COST;
        if (position->has_token[side]) {
            search_offer(search, from, (Move){REST_IS_FREE, side, i}, cost, 0);
        } else if (token == ANY_TOKEN) {
            int kind = rest_is_nullable(table, item) ? REST_VANISHES : REST_IS_FREE;
            search_offer(search, from, (Move){kind, side, i}, cost, 0);
        } else {
            if (rest_begins_like(table, item, token))
                search_offer(search, from, (Move){REST_LEADS, side, i},
                             cost + (rest.symbols[0] == token ? 0 : SYMBOL_COST), 0);
            if (item_can_precede(table, item, token))
                search_offer(search, from, (Move){REST_VANISHES, side, i}, cost, 0);
        }
    }
}

// The side with more on its stack goes first, which keeps the positions finite.
static void offer_moves(Search *search, StepId from, SymbolId token) {
    const Position *position = search->steps.items[from].position;
    int lead = fork_height(search->explorer, position->fork, 0) -
               fork_height(search->explorer, position->fork, 1);
    if (lead > 0 || (lead == 0 && (!position->has_token[0] || position->has_token[1])))
        offer_climbs(search, from, 0, token);
    if (lead < 0 || (lead == 0 && position->has_token[0]))
        offer_climbs(search, from, 1, token);
}

// Moves on to the cheapest position that is new.
static StepId advance(Search *search) {
    for (StepId step; (step = search_take(search)) != NO_STEP;) {
        Move move = search->steps.items[step].move;
        Position position = *(const Position *)search_origin(search, step);
        position.fork = fork_climb(search->explorer, position.fork, move.side, move.what);
        position.has_token[move.side] = move.kind != REST_VANISHES;
        if (position.fork != NO_FORK && search_arrive(search, step, &position, sizeof position))
            return step;
    }
    return NO_STEP;
}

// If the sides are not seen to meet, it is enough that both have the token.
static StepId search_context(Search *search, ContextRequest request) {
    const Explorer *explorer = search->explorer;
    StepId unjoined = NO_STEP;
    for (StepId step = 0; step != NO_STEP; step = advance(search)) {
        const Position *position = search->steps.items[step].position;
        SymbolId top = fork_top(explorer, position->fork);
        bool is_done = position->has_token[0] && position->has_token[1] &&
                       (request.wants_sentence ? top == explorer->table->grammar->rules[0].head
                                               : !is_token(explorer->table->grammar, top));
        if (is_done && fork_is_joined(explorer, position->fork))
            return step;
        if (is_done && unjoined == NO_STEP)
            unjoined = step;
        offer_moves(search, step, request.token);
    }
    return unjoined;
}

static bool replay(Search *search, StepId last, Side side, Reading *reading, SymbolId token) {
    IntVec path = search_path(search, last);
    for (int i = 0; i < path.count; i++) {
        Move move = search->steps.items[path.items[i]].move;
        if (move.side != side)
            continue;
        const Position *origin = search_origin(search, path.items[i]);
        reading_climb(reading, fork_climbs(search->explorer, origin->fork, side).items[move.what]);
        while (move.kind == REST_VANISHES && reading->open.count > 0)
            reading_erase(reading);
        if (move.kind == REST_LEADS && !lead_with_token(search->explorer, reading, token))
            return false;
    }
    return true;
}

bool find_context(Explorer *explorer, ContextRequest request) {
    if (request.fork == NO_FORK)
        return false;
    bool is_alone = fork_height(explorer, request.fork, 1) == 0;
    Position start = {
        request.fork,
        {request.readings[0].open.count > 0, is_alone || request.readings[1].open.count > 0}};
    // Half of the steps are kept back, so that a search that uses up its own can still be drawn.
    int held = hold_back_steps(explorer, 2);
    Search search;
    search_begin(&search, explorer, &start, sizeof start);
    StepId last = search_context(&search, request);
    explorer->steps_left += held;
    bool is_found = last != NO_STEP;
    for (int i = 0; i < request.reading_count && is_found; i++)
        is_found = replay(&search, last, is_alone ? 0 : i, &request.readings[i], request.token);
    search_end(&search);
    return is_found;
}
