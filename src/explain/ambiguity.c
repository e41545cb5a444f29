#include "explain/ambiguity.h"

#include "explain/context.h"
#include "explain/rest.h"
#include "explain/search.h"

// Each side owes the symbols that its rules still lack. It climbs when it owes nothing, and
// otherwise the first symbols owed are derived until they match. So each choice is made as late as
// it can be, when the other side says most about it.
enum { MOVE_CLIMB, MOVE_EXPAND, MOVE_ERASE, MOVE_MATCH };

// Counting what is owed above its true cost favours positions that are nearly settled.
enum { OWED_COST = SYMBOL_COST + 2, HEIGHT_COST = 2 };

typedef int DebtId;

enum { NO_DEBT = -1 };

// A list of symbols. Equal lists have the same number.
typedef struct {
    SymbolId first;
    DebtId others;
    int length;
} Debt;

typedef struct {
    ForkId fork;
    DebtId debts[SIDE_COUNT];
    int has_token;
} Position;

typedef struct {
    Search search;
    Explorer *explorer;
    const Table *table;
    SymbolId token;
    Interner debts;
} Unifier;

// A position with its lists opened, as the moves from it are weighed.
typedef struct {
    StepId step;
    Position position;
    Debt debts[SIDE_COUNT];
    int heights[SIDE_COUNT];
} View;

static Debt debt_of(const Unifier *unifier, DebtId id) {
    if (id == NO_DEBT)
        return (Debt){NO_SYMBOL, NO_DEBT, 0};
    return *(const Debt *)unifier->debts.keys.items[id].bytes;
}

static DebtId add_debt(Unifier *unifier, Rest rest, DebtId id) {
    unifier->explorer->steps_left -= 2 * rest.count;
    for (int i = rest.count - 1; i >= 0; i--) {
        Debt debt = {rest.symbols[i], id, debt_of(unifier, id).length + 1};
        id = intern(&unifier->debts, &debt, sizeof debt);
    }
    return id;
}

// `owed` and `height` are the moving side's after the move.
static void offer(Unifier *unifier, const View *view, Move move, int cost, int owed, int height) {
    int other_owed = view->debts[!move.side].length - (move.kind == MOVE_MATCH);
    int estimate = max_int(owed, other_owed) * OWED_COST + min_int(owed, other_owed) +
                   max_int(height, view->heights[!move.side]) * HEIGHT_COST;
    search_offer(&unifier->search, view->step, move, cost, estimate);
}

// What a side must begin like, or NO_SYMBOL if it is free.
static SymbolId guide_for(const Unifier *unifier, const View *view, Side side) {
    return view->position.has_token ? view->debts[!side].first : unifier->token;
}

static void offer_climbs(Unifier *unifier, const View *view, Side side) {
    const Table *table = unifier->table;
    SymbolId guide = guide_for(unifier, view, side);
    IntVec items = fork_climbs(unifier->explorer, view->position.fork, side);
    unifier->explorer->steps_left -= items.count;
    for (int i = 0; i < items.count; i++) {
        Rest rest = rest_of_item(table->grammar, items.items[i]);
        if (guide != NO_SYMBOL && !rest_begins_like(table, items.items[i], guide) &&
            !item_can_precede(table, items.items[i], guide))
            continue;
        int missing = dot_of_item(table->grammar, items.items[i]) - view->heights[side];
        offer(unifier, view, (Move){MOVE_CLIMB, side, i},
              RULE_COST + max_int(missing, 0) * SYMBOL_COST, rest.count, max_int(-missing, 0) + 1);
    }
}

static void offer_expansions(Unifier *unifier, const View *view, Side side, int cost) {
    const Grammar *grammar = unifier->table->grammar;
    SymbolId guide = guide_for(unifier, view, side);
    IntVec rules = grammar->symbols[view->debts[side].first].rules;
    unifier->explorer->steps_left -= rules.count;
    for (int i = 0; i < rules.count; i++) {
        const Rule *rule = &grammar->rules[rules.items[i]];
        if (rest_begins_like(unifier->table, rule->first_item, guide))
            offer(unifier, view, (Move){MOVE_EXPAND, side, rules.items[i]}, cost,
                  view->debts[side].length - 1 + rule->length, view->heights[side]);
    }
}

static void offer_derivations(Unifier *unifier, const View *view) {
    const BitSet *first = unifier->table->sets->first;
    SymbolId left = view->debts[0].first, right = view->debts[1].first;
    bool can_match = left == right && (view->position.has_token || left == unifier->token);
    if (can_match)
        offer(unifier, view, (Move){.kind = MOVE_MATCH}, SYMBOL_COST, view->debts[0].length - 1,
              view->heights[0]);
    if (!bitset_overlaps(first[left], first[right]))
        return;
    int cost = can_match ? 2 * SYMBOL_COST : RULE_COST; // seldom is it of use to take equals apart
    offer_expansions(unifier, view, 0, cost);
    if (can_match || view->position.has_token || left == unifier->token)
        offer_expansions(unifier, view, 1, cost);
}

static void offer_moves(Unifier *unifier, StepId step, Position position) {
    View view = {.step = step, .position = position};
    for (Side side = 0; side < SIDE_COUNT; side++) {
        view.debts[side] = debt_of(unifier, position.debts[side]);
        view.heights[side] = fork_height(unifier->explorer, position.fork, side);
    }
    for (Side side = 0; side < SIDE_COUNT; side++) {
        Debt debt = view.debts[side];
        if (debt.length > 0 && unifier->table->sets->nullable[debt.first])
            offer(unifier, &view, (Move){MOVE_ERASE, side, 0}, RULE_COST, debt.length - 1,
                  view.heights[side]);
        if (debt.length == 0 &&
            (view.debts[!side].length > 0 || view.heights[side] >= view.heights[!side]))
            offer_climbs(unifier, &view, side);
    }
    if (view.debts[0].length > 0 && view.debts[1].length > 0)
        offer_derivations(unifier, &view);
}

static Position after_move(Unifier *unifier, Position position, Move move) {
    const Grammar *grammar = unifier->table->grammar;
    DebtId *debt = &position.debts[move.side];
    *debt = debt_of(unifier, *debt).others;
    if (move.kind == MOVE_CLIMB) {
        ItemId item = fork_climbs(unifier->explorer, position.fork, move.side).items[move.what];
        *debt = add_debt(unifier, rest_of_item(grammar, item), NO_DEBT);
        position.fork = fork_climb(unifier->explorer, position.fork, move.side, move.what);
    } else if (move.kind == MOVE_EXPAND) {
        const Rule *rule = &grammar->rules[move.what];
        *debt = add_debt(unifier, (Rest){rule->body, rule->length}, *debt);
    } else if (move.kind == MOVE_MATCH) {
        position.debts[1] = debt_of(unifier, position.debts[1]).others;
        position.has_token = true;
    }
    return position;
}

static StepId advance(Unifier *unifier) {
    Search *search = &unifier->search;
    for (StepId step; (step = search_take(search)) != NO_STEP;) {
        const Position *origin = search_origin(search, step);
        Position position = after_move(unifier, *origin, search->steps.items[step].move);
        if (position.fork != NO_FORK && search_arrive(search, step, &position, sizeof position))
            return step;
    }
    return NO_STEP;
}

static void replay(Unifier *unifier, StepId last, Reading *readings) {
    IntVec path = search_path(&unifier->search, last);
    for (int i = 0; i < path.count; i++) {
        Move move = unifier->search.steps.items[path.items[i]].move;
        const Position *origin = search_origin(&unifier->search, path.items[i]);
        Reading *reading = &readings[move.side];
        if (move.kind == MOVE_CLIMB) {
            IntVec items = fork_climbs(unifier->explorer, origin->fork, move.side);
            reading_climb(reading, items.items[move.what]);
        } else if (move.kind == MOVE_EXPAND) {
            reading_expand(reading, move.what);
        } else if (move.kind == MOVE_ERASE) {
            reading_erase(reading);
        } else {
            reading_keep(&readings[0]);
            reading_keep(&readings[1]);
        }
    }
}

// Two trees that join before the token are an example only where the token can follow them.
static bool finish(Unifier *unifier, StepId last, Position position, Reading *readings) {
    for (Side side = 0; side < SIDE_COUNT; side++)
        readings[side] = reading_begin(unifier->explorer, readings[side].choice, unifier->token);
    replay(unifier, last, readings);
    if (position.has_token)
        return true;
    ForkId fork = fork_alone(unifier->explorer, position.fork);
    return find_context(unifier->explorer,
                        (ContextRequest){fork, unifier->token, readings, SIDE_COUNT, false});
}

bool find_ambiguity(Explorer *explorer, ForkId fork, SymbolId token, Reading *readings) {
    Unifier unifier = {.explorer = explorer, .table = explorer->table, .token = token};
    Arena arena = {0};
    unifier.debts.arena = &arena;
    Position start = {.fork = fork};
    for (Side side = 0; side < SIDE_COUNT; side++)
        start.debts[side] = add_debt(&unifier, (Rest){&token, readings[side].open.count}, NO_DEBT);
    search_begin(&unifier.search, explorer, &start, sizeof start);
    StepId step = 0;
    for (; step != NO_STEP; step = advance(&unifier)) {
        Position position = *(const Position *)unifier.search.steps.items[step].position;
        if (position.debts[0] != NO_DEBT || position.debts[1] != NO_DEBT ||
            !fork_is_joined(explorer, position.fork))
            offer_moves(&unifier, step, position);
        else if (finish(&unifier, step, position, readings))
            break;
    }
    search_end(&unifier.search);
    arena_free(&arena);
    return step != NO_STEP;
}
