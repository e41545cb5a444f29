#include "lr/glr_driver.h"

enum { MOST_READINGS = 4000000 };

// A vertex before the token on offer, and what it does with that.
typedef struct {
    Vertex *vertex;
    Action shift; // or acceptance, or nothing
    const RuleId *rules;
    int rule_count;
} StackTop;

typedef VEC(StackTop) StackTopVec;

struct GlrDriver {
    Arena *arena;
    const Table *table;
    int longest_rule, phrase_count, reading_count;

    // The shifts of the last token get their vertices with each offer, which thus changes no
    // others.
    StackTopVec shifters;
    int position;

    SymbolId token;
    StackTopVec tops;
    int *top_of; // by state: its place among `tops`, if that has it
    PhraseVec made;
    Phrase **path; // the middle of an array with room for the longest rule on either side
    const Vertex *accepting;
};

GlrDriver *glr_driver_new(Arena *arena, const Table *table) {
    GlrDriver *driver = ARENA_NEW(arena, GlrDriver);
    *driver = (GlrDriver){arena, table, .top_of = ARENA_ARRAY(arena, int, table->state_count)};
    for (RuleId rule = 0; rule < table->grammar->rule_count; rule++)
        driver->longest_rule = max_int(driver->longest_rule, table->grammar->rules[rule].length);
    driver->path = ARENA_ARRAY(arena, Phrase *, 2 * driver->longest_rule) + driver->longest_rule;
    return driver;
}

static const Conflict *conflict_at(const Table *table, StateId state, SymbolId token) {
    int low = 0, high = table->conflicts.count;
    while (low < high) {
        const Conflict *middle = &table->conflicts.items[(low + high) / 2];
        if (middle->state == state && middle->token == token)
            return middle;
        if (middle->state < state || (middle->state == state && middle->token < token))
            low = (low + high) / 2 + 1;
        else
            high = (low + high) / 2;
    }
    return NULL;
}

static StackTop top_of(const GlrDriver *driver, const Vertex *vertex) {
    return driver->tops.items[driver->top_of[vertex->state]];
}

static Vertex *vertex_for(GlrDriver *driver, StateId state) {
    int place = driver->top_of[state];
    if (place < driver->tops.count && driver->tops.items[place].vertex->state == state)
        return driver->tops.items[place].vertex;
    StackTop top = {ARENA_NEW(driver->arena, Vertex),
                    .shift = table_action(driver->table, state, driver->token)};
    *top.vertex = (Vertex){state, .position = driver->position};
    const Conflict *conflict = conflict_at(driver->table, state, driver->token);
    if (conflict) {
        top.rules = conflict->rules;
        top.rule_count = conflict->rule_count;
    } else if (top.shift.kind == ACTION_REDUCE) {
        top.rules = arena_copy(driver->arena, &top.shift.target, sizeof(RuleId));
        top.rule_count = 1;
    }
    driver->top_of[state] = driver->tops.count;
    VEC_PUSH(driver->arena, &driver->tops, top);
    return top.vertex;
}

static Phrase *phrase_between(GlrDriver *driver, StateId state, Vertex *below) {
    for (int i = 0; i < below->up.count; i++)
        if (below->up.items[i]->above->state == state)
            return below->up.items[i];
    Phrase *phrase = ARENA_NEW(driver->arena, Phrase);
    *phrase = (Phrase){vertex_for(driver, state), below, .number = driver->phrase_count++};
    VEC_PUSH(driver->arena, &below->up, phrase);
    VEC_PUSH(driver->arena, &driver->made, phrase);
    return phrase;
}

// Lengthens the path, which ends at `below`, by `more` edges in every way, and reduces.
static void descend(GlrDriver *driver, RuleId id, Phrase **path, Vertex *below, int more) {
    const Rule *rule = &driver->table->grammar->rules[id];
    if (driver->reading_count > MOST_READINGS)
        return;
    for (int i = 0; more > 0 && i < below->down.count; i++) {
        path[-1] = below->down.items[i];
        descend(driver, id, path - 1, path[-1]->below, more - 1);
    }
    if (more > 0)
        return;
    StateId target = table_successor(driver->table, below->state, rule->head);
    Phrase *phrase = phrase_between(driver, target, below);
    Reading reading = {id,
                       arena_copy(driver->arena, path, (size_t)rule->length * sizeof(Phrase *))};
    VEC_PUSH(driver->arena, &phrase->readings, reading);
    driver->reading_count++;
}

static void reduce_empty_rules(GlrDriver *driver, Vertex *vertex) {
    StackTop top = top_of(driver, vertex);
    for (int i = 0; i < top.rule_count; i++)
        if (driver->table->grammar->rules[top.rules[i]].length == 0)
            descend(driver, top.rules[i], driver->path, vertex, 0);
}

// The path holds a new edge and the `length - 1` empty ones above it. Starts the reductions from
// the top of those, and from further up.
static void ascend(GlrDriver *driver, int length) {
    Vertex *vertex = driver->path[length - 1]->above;
    StackTop top = top_of(driver, vertex);
    for (int i = 0; i < top.rule_count; i++) {
        int more = driver->table->grammar->rules[top.rules[i]].length - length;
        if (more >= 0)
            descend(driver, top.rules[i], driver->path, driver->path[0]->below, more);
    }
    for (int i = 0; i < vertex->up.count && length < driver->longest_rule; i++) {
        driver->path[length] = vertex->up.items[i];
        if (driver->path[length]->is_usable)
            ascend(driver, length + 1);
    }
}

// Edges come into use one at a time, and each starts the reductions whose paths hold it and only
// edges already in use. So every path is taken once.
static void reduce_all(GlrDriver *driver) {
    for (int i = 0; i < driver->made.count; i++) {
        Phrase *phrase = driver->made.items[i];
        VEC_PUSH(driver->arena, &phrase->above->down, phrase);
        if (phrase->above->down.count == 1)
            reduce_empty_rules(driver, phrase->above);
        driver->path[0] = phrase;
        ascend(driver, 1);
        phrase->is_usable = true;
    }
    for (int i = 0; i < driver->made.count; i++)
        driver->made.items[i]->below->up.count = 0;
}

Verdict glr_offer(GlrDriver *driver, SymbolId token) {
    driver->token = token;
    driver->tops.count = driver->made.count = 0;
    driver->accepting = NULL;
    if (driver->position == 0)
        reduce_empty_rules(driver, vertex_for(driver, START_STATE));
    for (int i = 0; i < driver->shifters.count; i++) {
        StackTop shifter = driver->shifters.items[i];
        phrase_between(driver, shifter.shift.target, shifter.vertex);
    }
    reduce_all(driver);
    if (driver->reading_count > MOST_READINGS)
        return TOKEN_LOOPS;
    Verdict verdict = TOKEN_REFUSED;
    for (int i = 0; i < driver->tops.count; i++) {
        if (driver->tops.items[i].shift.kind == ACTION_ACCEPT)
            driver->accepting = driver->tops.items[i].vertex;
        if (driver->tops.items[i].shift.kind == ACTION_SHIFT)
            verdict = TOKEN_SHIFTED;
    }
    return driver->accepting ? TOKEN_ACCEPTED : verdict;
}

bool glr_takes(GlrDriver *driver, SymbolId token) {
    Verdict verdict = glr_offer(driver, token);
    return verdict == TOKEN_SHIFTED || verdict == TOKEN_ACCEPTED;
}

void glr_commit(GlrDriver *driver) {
    driver->shifters.count = 0;
    for (int i = 0; i < driver->tops.count; i++)
        if (driver->tops.items[i].shift.kind == ACTION_SHIFT)
            VEC_PUSH(driver->arena, &driver->shifters, driver->tops.items[i]);
    driver->position++;
}

const Vertex *glr_top(const GlrDriver *driver) {
    return driver->accepting ? driver->accepting : driver->tops.items[0].vertex;
}

int glr_phrase_count(const GlrDriver *driver) {
    return driver->phrase_count;
}
