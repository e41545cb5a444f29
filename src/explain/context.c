#include "explain/context.h"

#include "explain/item_rest.h"
#include "explain/search.h"

// Each move adds a parent rule. What follows the item's dot vanishes, begins with the token, or is
// free.
enum { REST_VANISHES, REST_LEADS, REST_IS_FREE };

typedef struct {
    ForkId fork;
    int has_token[SIDE_COUNT];
} ContextConfiguration;

static void offer_corners(ExampleSearch *search, SearchNodeId from, Rest rest, RuleId rule,
                          SymbolId token) {
    const Sets *sets = search->explorer->table->sets;
    for (int i = 0; i < rest.count; i++) {
        search->explorer->steps_left--;
        if (bitset_has(sets->first[rest.symbols[i]], token))
            search_offer(search, from, (SearchMove){.kind = i, .what = rule},
                         RULE_COST + (rest.count - 1) * SYMBOL_COST, 0);
        if (!sets->nullable[rest.symbols[i]])
            break;
    }
}

// Searches the left corners of `symbol` for the token. A move is a rule, and its kind counts
// the symbols that vanish at the start of it.
static SearchNodeId search_corners(ExampleSearch *search, SymbolId symbol, SymbolId token) {
    const Grammar *grammar = search->explorer->table->grammar;
    SearchNodeId node = 0;
    while (symbol != token) {
        IntVec rules = grammar->symbols[symbol].rules;
        for (int i = 0; i < rules.count; i++) {
            const Rule *rule = &grammar->rules[rules.items[i]];
            offer_corners(search, node, rule_body(rule), rules.items[i], token);
        }
        do {
            node = search_take(search);
            if (node == NO_SEARCH_NODE)
                return NO_SEARCH_NODE;
            SearchMove move = search->nodes.items[node].move;
            symbol = grammar->rules[move.what].body[move.kind];
        } while (!search_arrive(search, node, &symbol, sizeof symbol));
    }
    return node;
}

// Derives the open leaves until the token comes first.
static bool lead_with_token(Explorer *explorer, Derivation *derivation, SymbolId token) {
    while (!bitset_has(explorer->table->sets->first[VEC_LAST(&derivation->open)->symbol], token))
        derivation_erase(derivation);
    SymbolId symbol = VEC_LAST(&derivation->open)->symbol;
    if (symbol == token)
        return true;
    ExampleSearch search;
    search_begin(&search, explorer, &symbol, sizeof symbol);
    SearchNodeId last = search_corners(&search, symbol, token);
    IntVec path = search_path(&search, last);
    for (int i = 0; i < path.count; i++) {
        SearchMove move = search.nodes.items[path.items[i]].move;
        derivation_expand(derivation, move.what);
        for (int erased = 0; erased < move.kind; erased++)
            derivation_erase(derivation);
    }
    search_end(&search);
    return last != NO_SEARCH_NODE;
}

static void offer_parents(ExampleSearch *search, SearchNodeId from, Side side,
                          const ContextRequest *request) {
    SymbolId token = request->token;
    Explorer *explorer = search->explorer;
    const Table *table = explorer->table;
    const ContextConfiguration *configuration = search->nodes.items[from].configuration;
    int height = fork_height(explorer, configuration->fork, side);
    IntVec items = fork_parents(explorer, configuration->fork, side);
    explorer->steps_left -= items.count;
    for (int i = 0; i < items.count; i++) {
        ItemId item = items.items[i];
        Rest rest = rest_of_item(table->grammar, item);
        int added = max_int(dot_of_item(table->grammar, item) - height, 0) + rest.count;
        int cost = RULE_COST + added * SYMBOL_COST;
        if (configuration->has_token[side]) {
            search_offer(search, from, (SearchMove){REST_IS_FREE, side, i}, cost, 0);
        } else if (token == ANY_TOKEN) {
            int kind = rest_is_nullable(table, item) ? REST_VANISHES : REST_IS_FREE;
            search_offer(search, from, (SearchMove){kind, side, i}, cost, 0);
        } else {
            if (rest_begins_like(table, item, token) &&
                (request->token_item == ANY_ITEM || request->token_item == item))
                search_offer(search, from, (SearchMove){REST_LEADS, side, i},
                             cost + (rest.symbols[0] == token ? 0 : SYMBOL_COST), 0);
            if (item_can_precede(table, item, token))
                search_offer(search, from, (SearchMove){REST_VANISHES, side, i}, cost, 0);
        }
    }
}

// The side with more on its stack goes first, which keeps the configurations finite.
static void offer_moves(ExampleSearch *search, SearchNodeId from, const ContextRequest *request) {
    const ContextConfiguration *configuration = search->nodes.items[from].configuration;
    int lead = fork_height(search->explorer, configuration->fork, 0) -
               fork_height(search->explorer, configuration->fork, 1);
    if (lead > 0 || (lead == 0 && (!configuration->has_token[0] || configuration->has_token[1])))
        offer_parents(search, from, 0, request);
    if (lead < 0 || (lead == 0 && configuration->has_token[0]))
        offer_parents(search, from, 1, request);
}

// Moves on to the cheapest configuration that is new.
static SearchNodeId advance(ExampleSearch *search) {
    for (SearchNodeId node; (node = search_take(search)) != NO_SEARCH_NODE;) {
        SearchMove move = search->nodes.items[node].move;
        ContextConfiguration configuration =
            *(const ContextConfiguration *)search_origin(search, node);
        configuration.fork =
            fork_reduce(search->explorer, configuration.fork, move.side, move.what);
        configuration.has_token[move.side] = move.kind != REST_VANISHES;
        if (configuration.fork != NO_FORK &&
            search_arrive(search, node, &configuration, sizeof configuration))
            return node;
    }
    return NO_SEARCH_NODE;
}

// If the sides are not seen to meet, it is enough that both have the token.
static SearchNodeId search_context(ExampleSearch *search, ContextRequest request) {
    const Explorer *explorer = search->explorer;
    SearchNodeId unjoined = NO_SEARCH_NODE;
    for (SearchNodeId node = 0; node != NO_SEARCH_NODE; node = advance(search)) {
        const ContextConfiguration *configuration = search->nodes.items[node].configuration;
        SymbolId top = fork_top(explorer, configuration->fork);
        bool is_done = configuration->has_token[0] && configuration->has_token[1] &&
                       (request.wants_sentence ? top == explorer->table->grammar->rules[0].head
                                               : !is_token(explorer->table->grammar, top));
        if (is_done && fork_is_joined(explorer, configuration->fork))
            return node;
        if (is_done && unjoined == NO_SEARCH_NODE)
            unjoined = node;
        offer_moves(search, node, &request);
    }
    return unjoined;
}

static bool replay(ExampleSearch *search, SearchNodeId last, Side side, Derivation *derivation,
                   SymbolId token) {
    IntVec path = search_path(search, last);
    for (int i = 0; i < path.count; i++) {
        SearchMove move = search->nodes.items[path.items[i]].move;
        if (move.side != side)
            continue;
        const ContextConfiguration *origin = search_origin(search, path.items[i]);
        derivation_add_parent(derivation,
                              fork_parents(search->explorer, origin->fork, side).items[move.what]);
        while (move.kind == REST_VANISHES && derivation->open.count > 0)
            derivation_erase(derivation);
        if (move.kind == REST_LEADS && !lead_with_token(search->explorer, derivation, token))
            return false;
    }
    return true;
}

bool find_context(Explorer *explorer, ContextRequest request) {
    if (request.fork == NO_FORK)
        return false;
    bool is_alone = fork_height(explorer, request.fork, 1) == 0;
    ContextConfiguration start = {
        request.fork,
        {request.derivations[0].open.count > 0, is_alone || request.derivations[1].open.count > 0}};
    // Half of the steps are kept back, so that a search that uses up its own can still be drawn.
    int held = hold_back_steps(explorer, 2);
    ExampleSearch search;
    search_begin(&search, explorer, &start, sizeof start);
    SearchNodeId last = search_context(&search, request);
    explorer->steps_left += held;
    bool is_found = last != NO_SEARCH_NODE;
    for (int i = 0; i < request.derivation_count && is_found; i++)
        is_found = replay(&search, last, is_alone ? 0 : i, &request.derivations[i], request.token);
    search_end(&search);
    return is_found;
}
