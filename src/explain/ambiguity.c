#include "explain/ambiguity.h"

#include "explain/context.h"
#include "explain/item_rest.h"
#include "explain/search.h"

#include <assert.h>

// Each side has a list of unmatched symbols: those after the dot that its rules still lack. While
// both have some, the first ones are derived until they match. A side that has none gets a parent
// rule. So each choice is made as late as it can be, when the other side says most about it.
//
// At E + E • + the shifting side has [+] and the reducing side []. Each gets E → E + E as a parent,
// and both have [+ E]. These match, the shifting side gets one more parent, and the stacks are
// equal.
enum { MOVE_ADD_PARENT, MOVE_EXPAND, MOVE_ERASE, MOVE_MATCH };

// Counting unmatched symbols above their true cost favours configurations that are nearly settled.
enum { UNMATCHED_COST = SYMBOL_COST + 2, HEIGHT_COST = 2 };

typedef int SymbolListId;

enum { EMPTY_LIST = -1 };

// A linked list, interned cell by cell, so that equal lists have the same number.
typedef struct {
    SymbolId first;
    SymbolListId others;
    int length;
} SymbolList;

typedef struct {
    ForkId fork;
    SymbolListId unmatched[SIDE_COUNT];
    int has_token; // the conflict's token is matched; an int, as padding cannot be interned
} Configuration;

typedef struct {
    ExampleSearch search;
    Explorer *explorer;
    const Table *table;
    SymbolId token;
    Interner lists;
} Unifier;

// A configuration with its lists opened, as the moves from it are weighed.
typedef struct {
    SearchNodeId node;
    Configuration configuration;
    SymbolList unmatched[SIDE_COUNT];
    int heights[SIDE_COUNT];
} Expansion;

static SymbolList list_of(const Unifier *unifier, SymbolListId id) {
    if (id == EMPTY_LIST)
        return (SymbolList){NO_SYMBOL, EMPTY_LIST, 0};
    return *(const SymbolList *)unifier->lists.keys.items[id].bytes;
}

static SymbolListId prepend(Unifier *unifier, Rest rest, SymbolListId id) {
    unifier->explorer->steps_left -= 2 * rest.count;
    for (int i = rest.count - 1; i >= 0; i--) {
        SymbolList list = {rest.symbols[i], id, list_of(unifier, id).length + 1};
        id = intern(&unifier->lists, &list, sizeof list);
    }
    return id;
}

// `length` and `height` are the moving side's after the move.
static void offer(Unifier *unifier, const Expansion *from, SearchMove move, int cost, int length,
                  int height) {
    int other_length = from->unmatched[!move.side].length - (move.kind == MOVE_MATCH);
    int estimate = max_int(length, other_length) * UNMATCHED_COST + min_int(length, other_length) +
                   max_int(height, from->heights[!move.side]) * HEIGHT_COST;
    search_offer(&unifier->search, from->node, move, cost, estimate);
}

// What a side must begin like, or NO_SYMBOL if it is free.
static SymbolId guide_for(const Unifier *unifier, const Expansion *from, Side side) {
    return from->configuration.has_token ? from->unmatched[!side].first : unifier->token;
}

static void offer_parents(Unifier *unifier, const Expansion *from, Side side) {
    const Table *table = unifier->table;
    SymbolId guide = guide_for(unifier, from, side);
    IntVec items = fork_parents(unifier->explorer, from->configuration.fork, side);
    unifier->explorer->steps_left -= items.count;
    for (int i = 0; i < items.count; i++) {
        Rest rest = rest_of_item(table->grammar, items.items[i]);
        if (guide != NO_SYMBOL && !rest_begins_like(table, items.items[i], guide) &&
            !item_can_precede(table, items.items[i], guide))
            continue;
        int missing = dot_of_item(table->grammar, items.items[i]) - from->heights[side];
        offer(unifier, from, (SearchMove){MOVE_ADD_PARENT, side, i},
              RULE_COST + max_int(missing, 0) * SYMBOL_COST, rest.count, max_int(-missing, 0) + 1);
    }
}

static void offer_expansions(Unifier *unifier, const Expansion *from, Side side, int cost) {
    const Grammar *grammar = unifier->table->grammar;
    SymbolId guide = guide_for(unifier, from, side);
    IntVec rules = grammar->symbols[from->unmatched[side].first].rules;
    unifier->explorer->steps_left -= rules.count;
    for (int i = 0; i < rules.count; i++) {
        const Rule *rule = &grammar->rules[rules.items[i]];
        if (rest_begins_like(unifier->table, rule->first_item, guide))
            offer(unifier, from, (SearchMove){MOVE_EXPAND, side, rules.items[i]}, cost,
                  from->unmatched[side].length - 1 + rule->length, from->heights[side]);
    }
}

static void offer_derivations(Unifier *unifier, const Expansion *from) {
    const BitSet *first = unifier->table->sets->first;
    SymbolId left = from->unmatched[0].first, right = from->unmatched[1].first;
    bool can_match = left == right && (from->configuration.has_token || left == unifier->token);
    if (can_match)
        offer(unifier, from, (SearchMove){.kind = MOVE_MATCH}, SYMBOL_COST,
              from->unmatched[0].length - 1, from->heights[0]);
    if (!bitset_overlaps(first[left], first[right]))
        return;
    int cost = can_match ? 2 * SYMBOL_COST : RULE_COST; // seldom is it of use to take equals apart
    offer_expansions(unifier, from, 0, cost);
    if (can_match || from->configuration.has_token || left == unifier->token)
        offer_expansions(unifier, from, 1, cost);
}

static void offer_moves(Unifier *unifier, SearchNodeId node, Configuration configuration) {
    Expansion from = {.node = node, .configuration = configuration};
    for (Side side = 0; side < SIDE_COUNT; side++) {
        from.unmatched[side] = list_of(unifier, configuration.unmatched[side]);
        from.heights[side] = fork_height(unifier->explorer, configuration.fork, side);
    }
    for (Side side = 0; side < SIDE_COUNT; side++) {
        SymbolList list = from.unmatched[side];
        if (list.length > 0 && unifier->table->sets->nullable[list.first])
            offer(unifier, &from, (SearchMove){MOVE_ERASE, side, 0}, RULE_COST, list.length - 1,
                  from.heights[side]);
        if (list.length == 0 &&
            (from.unmatched[!side].length > 0 || from.heights[side] >= from.heights[!side]))
            offer_parents(unifier, &from, side);
    }
    if (from.unmatched[0].length > 0 && from.unmatched[1].length > 0)
        offer_derivations(unifier, &from);
}

static Configuration after_move(Unifier *unifier, Configuration configuration, SearchMove move) {
    const Grammar *grammar = unifier->table->grammar;
    SymbolListId *list = &configuration.unmatched[move.side];
    *list = list_of(unifier, *list).others;
    if (move.kind == MOVE_ADD_PARENT) {
        ItemId item =
            fork_parents(unifier->explorer, configuration.fork, move.side).items[move.what];
        *list = prepend(unifier, rest_of_item(grammar, item), EMPTY_LIST);
        configuration.fork =
            fork_reduce(unifier->explorer, configuration.fork, move.side, move.what);
    } else if (move.kind == MOVE_EXPAND) {
        const Rule *rule = &grammar->rules[move.what];
        *list = prepend(unifier, rule_body(rule), *list);
    } else if (move.kind == MOVE_MATCH) {
        configuration.unmatched[1] = list_of(unifier, configuration.unmatched[1]).others;
        configuration.has_token = true;
    }
    return configuration;
}

static SearchNodeId advance(Unifier *unifier) {
    ExampleSearch *search = &unifier->search;
    for (SearchNodeId node; (node = search_take(search)) != NO_SEARCH_NODE;) {
        const Configuration *origin = search_origin(search, node);
        Configuration configuration = after_move(unifier, *origin, search->nodes.items[node].move);
        if (configuration.fork != NO_FORK &&
            search_arrive(search, node, &configuration, sizeof configuration))
            return node;
    }
    return NO_SEARCH_NODE;
}

static void replay(Unifier *unifier, SearchNodeId last, Derivation *derivations) {
    IntVec path = search_path(&unifier->search, last);
    for (int i = 0; i < path.count; i++) {
        SearchMove move = unifier->search.nodes.items[path.items[i]].move;
        const Configuration *origin = search_origin(&unifier->search, path.items[i]);
        Derivation *derivation = &derivations[move.side];
        if (move.kind == MOVE_ADD_PARENT) {
            IntVec items = fork_parents(unifier->explorer, origin->fork, move.side);
            derivation_add_parent(derivation, items.items[move.what]);
        } else if (move.kind == MOVE_EXPAND) {
            derivation_expand(derivation, move.what);
        } else if (move.kind == MOVE_ERASE) {
            derivation_erase(derivation);
        } else {
            derivation_keep(&derivations[0]);
            derivation_keep(&derivations[1]);
        }
    }
}

// Two trees that join before the token are an example only where the token can follow them.
static bool finish(Unifier *unifier, SearchNodeId last, Configuration configuration,
                   Derivation *derivations) {
    for (Side side = 0; side < SIDE_COUNT; side++)
        derivations[side] =
            derivation_begin(unifier->explorer, derivations[side].choice, unifier->token);
    replay(unifier, last, derivations);
    for (Side side = 0; side < SIDE_COUNT; side++) {
        assert(derivations[side].root_rule != NO_RULE);
        derivations[side].joined_rule = derivations[side].root_rule;
    }
    if (configuration.has_token)
        return true;
    ForkId fork = fork_alone(unifier->explorer, configuration.fork);
    return find_context(unifier->explorer, (ContextRequest){fork, unifier->token, derivations,
                                                            SIDE_COUNT, false, ANY_ITEM});
}

bool find_ambiguity(Explorer *explorer, ForkId fork, SymbolId token, Derivation *derivations) {
    Unifier unifier = {.explorer = explorer, .table = explorer->table, .token = token};
    Arena arena = {0};
    unifier.lists.arena = &arena;
    Configuration start = {.fork = fork};
    for (Side side = 0; side < SIDE_COUNT; side++)
        start.unmatched[side] =
            prepend(&unifier, (Rest){&token, derivations[side].open.count}, EMPTY_LIST);
    search_begin(&unifier.search, explorer, &start, sizeof start);
    SearchNodeId node = 0;
    for (; node != NO_SEARCH_NODE; node = advance(&unifier)) {
        Configuration configuration =
            *(const Configuration *)unifier.search.nodes.items[node].configuration;
        if (configuration.unmatched[0] != EMPTY_LIST || configuration.unmatched[1] != EMPTY_LIST ||
            !fork_is_joined(explorer, configuration.fork))
            offer_moves(&unifier, node, configuration);
        else if (finish(&unifier, node, configuration, derivations))
            break;
    }
    search_end(&unifier.search);
    arena_free(&arena);
    return node != NO_SEARCH_NODE;
}
