#include "lr/driver.h"

#include <assert.h>

// Tells apart the entries that a place on the stack holds over time. 0 is none.
typedef uint64_t Serial;

typedef struct {
    StateId state;
    Serial serial;
} StackEntry;

// An offer works on the first `kept` states of the stack, with `pushed` on top of them.
struct Driver {
    Arena *arena;
    const Table *table;
    IntVec stack;
    int kept;
    VEC(StackEntry) pushed;
    VEC(DriverMove) moves;

    Serial last_serial;
    Serial kept_serial; // of the top one of the kept states
    bool *is_pushed;    // by state
    Serial *last_below; // by state: the entry that it was last pushed on
};

Driver *driver_new(Arena *arena, const Table *table) {
    Driver *driver = ARENA_NEW(arena, Driver);
    driver->arena = arena;
    driver->table = table;
    driver->is_pushed = ARENA_ARRAY(arena, bool, table->state_count);
    driver->last_below = ARENA_ARRAY(arena, Serial, table->state_count);
    driver_reset(driver);
    return driver;
}

void driver_reset(Driver *driver) {
    driver->stack.count = 0;
    VEC_PUSH(driver->arena, &driver->stack, START_STATE);
}

static StackEntry top_entry(const Driver *driver) {
    if (driver->pushed.count > 0)
        return VEC_LAST(&driver->pushed);
    return (StackEntry){driver->stack.items[driver->kept - 1], driver->kept_serial};
}

static void keep_states(Driver *driver, int count) {
    assert(count > 0); // the start state is never popped
    driver->kept = count;
    driver->kept_serial = ++driver->last_serial;
}

static void pop_states(Driver *driver, int count) {
    for (; count > 0 && driver->pushed.count > 0; count--)
        driver->is_pushed[VEC_POP(&driver->pushed).state] = false;
    if (count > 0)
        keep_states(driver, driver->kept - count);
}

// Returns false if the moves must repeat for ever. With one lookahead they do just when a state
// comes back above itself, so that the stack grows, or on the same entry, so that it is as before.
static bool push_state(Driver *driver, StateId state) {
    Serial below = top_entry(driver).serial;
    if (driver->is_pushed[state] || driver->last_below[state] == below)
        return false;
    driver->is_pushed[state] = true;
    driver->last_below[state] = below;
    VEC_PUSH(driver->arena, &driver->pushed, (StackEntry){state, ++driver->last_serial});
    return true;
}

static Verdict make_moves(Driver *driver, SymbolId token) {
    const Table *table = driver->table;
    for (;;) {
        Action action = table_action(table, top_entry(driver).state, token);
        if (action.kind != ACTION_SHIFT && action.kind != ACTION_REDUCE)
            return action.kind == ACTION_ACCEPT ? TOKEN_ACCEPTED : TOKEN_REFUSED;
        StateId target = action.target;
        if (action.kind == ACTION_REDUCE) {
            const Rule *rule = &table->grammar->rules[action.target];
            pop_states(driver, rule->length);
            target = table_successor(table, top_entry(driver).state, rule->head);
            assert(target != NO_STATE);
        }
        VEC_PUSH(driver->arena, &driver->moves, (DriverMove){action, target});
        if (action.kind == ACTION_SHIFT && token != SYMBOL_END) {
            VEC_PUSH(driver->arena, &driver->pushed, (StackEntry){.state = target});
            return TOKEN_SHIFTED;
        }
        if (!push_state(driver, target))
            return TOKEN_LOOPS;
    }
}

Offer driver_offer(Driver *driver, SymbolId token) {
    pop_states(driver, driver->pushed.count);
    keep_states(driver, driver->stack.count);
    driver->moves.count = 0;
    Verdict verdict = make_moves(driver, token);
    return (Offer){verdict, driver->moves.items, driver->moves.count};
}

void driver_commit(Driver *driver) {
    driver->stack.count = driver->kept;
    for (int i = 0; i < driver->pushed.count; i++)
        VEC_PUSH(driver->arena, &driver->stack, driver->pushed.items[i].state);
}
