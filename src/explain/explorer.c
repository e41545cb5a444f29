#include "explain/explorer.h"

typedef int ListId; // an interned array of states or symbols

enum { ABSENT = -1, NOT_YET_KNOWN = -2 };

typedef struct {
    const int *items;
    int count;
} IntList;

typedef struct {
    ListId bottoms; // rising
    ListId stacks[SIDE_COUNT];
} Fork;

// What is remembered of one side of a fork, once its parents have been asked for.
typedef struct {
    const StateId *tops; // for each bottom state
    IntVec items;
    ForkId *results; // for each item
} Parents;

struct Forks {
    int *first_source; // by state, and one more: its range in `sources`
    StateId *sources;
    Interner lists, known;
    VEC(Parents) parents; // by fork, then side
    int *item_marks, *state_marks, mark;
    IntVec scratch;
};

static bool is_live(const State *state, Edge edge) {
    return state->is_reachable && !bitset_has(state->lost_shifts, edge.symbol);
}

static void index_sources(Arena *arena, const Table *table, Forks *forks) {
    int *first = forks->first_source = ARENA_ARRAY(arena, int, table->state_count + 1);
    for (const State *state = table->states; state < table->states + table->state_count; state++)
        for (int i = 0; i < state->edge_count; i++)
            first[state->edges[i].target] += is_live(state, state->edges[i]);
    for (StateId id = 0; id < table->state_count; id++)
        first[id + 1] += first[id];
    forks->sources = ARENA_ARRAY(arena, StateId, first[table->state_count]);
    for (StateId id = table->state_count - 1; id >= 0; id--) {
        const State *state = &table->states[id];
        for (int i = 0; i < state->edge_count; i++)
            if (is_live(state, state->edges[i]))
                forks->sources[--first[state->edges[i].target]] = id;
    }
}

Explorer explorer_for(Arena *arena, const Table *table) {
    Forks *forks = ARENA_NEW(arena, Forks);
    forks->lists.arena = forks->known.arena = arena;
    forks->item_marks = ARENA_ARRAY(arena, int, table->grammar->item_count);
    forks->state_marks = ARENA_ARRAY(arena, int, table->state_count);
    index_sources(arena, table, forks);
    return (Explorer){.arena = arena, .table = table, .forks = forks};
}

int hold_back_steps(Explorer *explorer, int shares) {
    int held = explorer->steps_left - explorer->steps_left / shares;
    explorer->steps_left -= held;
    return held;
}

static ListId list_id(Explorer *explorer, const int *items, int count) {
    explorer->steps_left -= count;
    return intern(&explorer->forks->lists, items, (size_t)count * sizeof *items);
}

static IntList list_of(const Explorer *explorer, ListId id) {
    InternKey key = explorer->forks->lists.keys.items[id];
    return (IntList){key.bytes, (int)(key.size / sizeof(int))};
}

static ListId concatenate(Explorer *explorer, IntList front, IntList back) {
    IntVec *both = &explorer->forks->scratch;
    both->count = 0;
    for (int i = 0; i < front.count + back.count; i++)
        VEC_PUSH(explorer->arena, both,
                 i < front.count ? front.items[i] : back.items[i - front.count]);
    return list_id(explorer, both->items, both->count);
}

static ForkId fork_id(Explorer *explorer, Fork fork) {
    Forks *forks = explorer->forks;
    if (list_of(explorer, fork.bottoms).count == 0)
        return NO_FORK;
    ForkId id = intern(&forks->known, &fork, sizeof fork);
    while (forks->parents.count < forks->known.keys.count * SIDE_COUNT)
        VEC_PUSH(explorer->arena, &forks->parents, (Parents){0});
    return id;
}

static Fork fork_of(const Explorer *explorer, ForkId id) {
    return *(const Fork *)explorer->forks->known.keys.items[id].bytes;
}

// The states are all entered by one symbol, so no two have a source in common.
static ListId step_back(Explorer *explorer, ListId states) {
    Forks *forks = explorer->forks;
    IntList targets = list_of(explorer, states);
    IntVec *sources = &forks->scratch;
    sources->count = 0;
    for (int i = 0; i < targets.count; i++) {
        const int *range = &forks->first_source[targets.items[i]];
        for (int place = range[0]; place < range[1]; place++)
            VEC_PUSH(explorer->arena, sources, forks->sources[place]);
    }
    if (targets.count > 1)
        ints_sort(sources->items, sources->count);
    return list_id(explorer, sources->items, sources->count);
}

// Replaces what stands before the item's dot by the head of its rule.
static Fork reduce(Explorer *explorer, Fork fork, Side side, ItemId item) {
    const Grammar *grammar = explorer->table->grammar;
    const Rule *rule = &grammar->rules[grammar->item_rules[item]];
    IntList own = list_of(explorer, fork.stacks[side]);
    int missing = item - rule->first_item - own.count;
    for (int i = 0; i < missing; i++)
        fork.bottoms = step_back(explorer, fork.bottoms);
    if (missing > 0 && fork.stacks[!side] != ABSENT)
        fork.stacks[!side] = concatenate(explorer, (IntList){rule->body, missing},
                                         list_of(explorer, fork.stacks[!side]));
    own.count = max_int(-missing, 0);
    fork.stacks[side] = concatenate(explorer, own, (IntList){&rule->head, 1});
    return fork;
}

ForkId fork_at(Explorer *explorer, StateId state, SymbolId token, const ConflictChoice *choices,
               int count) {
    Fork fork = {list_id(explorer, &state, 1), {ABSENT, ABSENT}};
    for (Side side = 0; side < count; side++)
        fork.stacks[side] = list_id(explorer, &token, choices[side] == CHOOSE_SHIFT);
    for (Side side = 0; side < count; side++) {
        if (choices[side] == CHOOSE_SHIFT)
            continue;
        const Rule *rule = &explorer->table->grammar->rules[choices[side]];
        fork = reduce(explorer, fork, side, rule->first_item + rule->length);
    }
    return fork_id(explorer, fork);
}

ForkId fork_alone(Explorer *explorer, ForkId fork) {
    Fork alone = fork_of(explorer, fork);
    alone.stacks[1] = ABSENT;
    return fork_id(explorer, alone);
}

int fork_height(const Explorer *explorer, ForkId fork, Side side) {
    ListId stack = fork_of(explorer, fork).stacks[side];
    return stack == ABSENT ? 0 : list_of(explorer, stack).count;
}

SymbolId fork_top(const Explorer *explorer, ForkId fork) {
    IntList stack = list_of(explorer, fork_of(explorer, fork).stacks[0]);
    return stack.items[stack.count - 1];
}

bool fork_is_joined(const Explorer *explorer, ForkId fork) {
    Fork both = fork_of(explorer, fork);
    return both.stacks[1] == ABSENT || both.stacks[0] == both.stacks[1];
}

static void add_kernel(Explorer *explorer, StateId top, IntVec *items) {
    Forks *forks = explorer->forks;
    if (top == NO_STATE || forks->state_marks[top] == forks->mark)
        return;
    forks->state_marks[top] = forks->mark;
    const State *state = &explorer->table->states[top];
    explorer->steps_left -= state->kernel_count;
    for (int i = 0; i < state->kernel_count; i++) {
        if (forks->item_marks[state->kernel[i]] != forks->mark)
            VEC_PUSH(explorer->arena, items, state->kernel[i]);
        forks->item_marks[state->kernel[i]] = forks->mark;
    }
}

static Parents find_parents(Explorer *explorer, Fork fork, Side side) {
    IntList bottoms = list_of(explorer, fork.bottoms), stack = list_of(explorer, fork.stacks[side]);
    StateId *tops = ARENA_ARRAY(explorer->arena, StateId, bottoms.count);
    IntVec items = {0};
    explorer->forks->mark++;
    for (int i = 0; i < bottoms.count; i++) {
        tops[i] = bottoms.items[i];
        for (int height = 0; height < stack.count; height++)
            tops[i] = table_successor(explorer->table, tops[i], stack.items[height]);
        explorer->steps_left -= stack.count;
        add_kernel(explorer, tops[i], &items);
    }
    return (Parents){tops, items, ints_filled(explorer->arena, items.count, NOT_YET_KNOWN)};
}

IntVec fork_parents(Explorer *explorer, ForkId fork, Side side) {
    Parents *parents = &explorer->forks->parents.items[fork * SIDE_COUNT + side];
    if (!parents->tops)
        *parents = find_parents(explorer, fork_of(explorer, fork), side);
    return parents->items;
}

ForkId fork_reduce(Explorer *explorer, ForkId fork, Side side, int index) {
    Parents parents = explorer->forks->parents.items[fork * SIDE_COUNT + side];
    if (parents.results[index] != NOT_YET_KNOWN)
        return parents.results[index];
    ItemId item = parents.items.items[index];
    Fork narrowed = fork_of(explorer, fork);
    IntList bottoms = list_of(explorer, narrowed.bottoms);
    IntVec *kept = &explorer->forks->scratch;
    kept->count = 0;
    for (int i = 0; i < bottoms.count; i++)
        if (kernel_has(&explorer->table->states[parents.tops[i]], item))
            VEC_PUSH(explorer->arena, kept, bottoms.items[i]);
    explorer->steps_left -= bottoms.count;
    narrowed.bottoms = list_id(explorer, kept->items, kept->count);
    return parents.results[index] = fork_id(explorer, reduce(explorer, narrowed, side, item));
}
