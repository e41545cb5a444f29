#include "sentences/readings.h"

#include "lr/glr_driver.h"

#include <stdlib.h>

typedef enum { UNSEEN, OPEN, DONE } WalkMark;

// A reading that is being walked, or the `choice`th tree of a phrase.
typedef struct {
    const Phrase *phrase;
    int reading, done;
    uint64_t choice;
} ForestVisit;

typedef struct {
    const Rule *rule;
    Reading reading;
    uint64_t count; // of its trees; 0 if it leads round a cycle
} CountedReading;

typedef VEC(CountedReading) CountedReadingVec;

typedef struct {
    Arena *arena;
    const Table *table;
    Readings *readings;
    WalkMark *progress;         // by phrase, like the next two
    CountedReadingVec *counted; // in the order shown
    uint64_t *counts;
    VEC(ForestVisit) visits;
} ForestWalk;

static uint64_t capped_sum(uint64_t a, uint64_t b) {
    return a > UINT64_MAX - b ? UINT64_MAX : a + b;
}

static uint64_t capped_product(uint64_t a, uint64_t b) {
    return b != 0 && a > UINT64_MAX / b ? UINT64_MAX : a * b;
}

static int compare_counted(const void *left, const void *right) {
    const CountedReading *a = left, *b = right;
    if (a->rule->dprec != b->rule->dprec)
        return a->rule->dprec > b->rule->dprec ? -1 : 1;
    int order = a->reading.rule - b->reading.rule;
    for (int i = 0; order == 0 && i < a->rule->length; i++)
        order = b->reading.body[i]->above->position - a->reading.body[i]->above->position;
    return order;
}

static void open_phrase(ForestWalk *walk, const Phrase *phrase) {
    CountedReadingVec *counted = &walk->counted[phrase->number];
    VEC_RESERVE(walk->arena, counted, phrase->readings.count);
    for (int i = 0; i < phrase->readings.count; i++) {
        Reading reading = phrase->readings.items[i];
        VEC_PUSH(walk->arena, counted,
                 (CountedReading){&walk->table->grammar->rules[reading.rule], reading, 1});
    }
    if (counted->count > 1)
        qsort(counted->items, (size_t)counted->count, sizeof(CountedReading), compare_counted);
    walk->progress[phrase->number] = OPEN;
    walk->counts[phrase->number] = counted->count == 0;
    VEC_PUSH(walk->arena, &walk->visits, (ForestVisit){.phrase = phrase});
}

// Where there are cycles, a reading counts only if its parts are shorter or older than its phrase,
// as those of the first one are.
static bool is_left_out(const ForestWalk *walk, const Phrase *phrase, const Phrase *part) {
    return walk->readings->has_cycle && part->number >= phrase->number &&
           part->below->position == phrase->below->position &&
           part->above->position == phrase->above->position;
}

// Returns false if it meets a cycle.
static bool count_trees(ForestWalk *walk, const Phrase *root) {
    if (walk->progress[root->number] == UNSEEN)
        open_phrase(walk, root);
    while (walk->visits.count > 0) {
        ForestVisit *visit = &VEC_LAST(&walk->visits);
        int number = visit->phrase->number;
        if (visit->reading == walk->counted[number].count) {
            walk->progress[VEC_POP(&walk->visits).phrase->number] = DONE;
            continue;
        }
        CountedReading *counted = &walk->counted[number].items[visit->reading];
        if (visit->done == counted->rule->length) {
            walk->counts[number] = capped_sum(walk->counts[number], counted->count);
            *visit = (ForestVisit){visit->phrase, .reading = visit->reading + 1};
            continue;
        }
        const Phrase *part = counted->reading.body[visit->done];
        bool is_counted = !is_left_out(walk, visit->phrase, part);
        if (is_counted && walk->progress[part->number] == OPEN)
            return false;
        if (is_counted && walk->progress[part->number] == UNSEEN) {
            open_phrase(walk, part);
            continue;
        }
        counted->count =
            is_counted ? capped_product(counted->count, walk->counts[part->number]) : 0;
        visit->done++;
    }
    return true;
}

static bool count_stack(ForestWalk *walk, PhraseVec stack, int phrase_count) {
    walk->progress = ARENA_ARRAY(walk->arena, WalkMark, phrase_count);
    walk->counted = ARENA_ARRAY(walk->arena, CountedReadingVec, phrase_count);
    walk->counts = ARENA_ARRAY(walk->arena, uint64_t, phrase_count);
    walk->visits.count = 0;
    for (int i = 0; i < stack.count; i++)
        if (!count_trees(walk, stack.items[i]))
            return false;
    return true;
}

static const Rule *best_rule(const Grammar *grammar, const Phrase *phrase) {
    const Rule *best = &grammar->rules[phrase->readings.items[0].rule];
    for (int i = 1; i < phrase->readings.count; i++)
        if (grammar->rules[phrase->readings.items[i].rule].dprec > best->dprec)
            best = &grammar->rules[phrase->readings.items[i].rule];
    return best;
}

// Queues the parts of the readings that count. Returns false if nothing chooses among them.
static bool queue_winners(ForestWalk *walk, const Phrase *phrase) {
    const Grammar *grammar = walk->table->grammar;
    const Rule *best = best_rule(grammar, phrase);
    int winners = 0;
    for (int i = 0; i < phrase->readings.count; i++) {
        Reading reading = phrase->readings.items[i];
        const Rule *rule = &grammar->rules[reading.rule];
        if (rule->dprec != best->dprec && rule->dprec == 0)
            return false;
        if (rule->dprec != best->dprec)
            continue;
        if (!same_tag(rule->merger.text, best->merger.text) ||
            (++winners > 1 && !best->merger.text))
            return false;
        for (int j = rule->length - 1; j >= 0; j--)
            VEC_PUSH(walk->arena, &walk->visits, (ForestVisit){.phrase = reading.body[j]});
    }
    walk->readings->has_merges |= winners > 1;
    return true;
}

// Goes through the readings that count, as the parser would, until it meets an ambiguity.
static void find_ambiguity(ForestWalk *walk, const Phrase *root, int phrase_count) {
    WalkMark *progress = ARENA_ARRAY(walk->arena, WalkMark, phrase_count);
    VEC_PUSH(walk->arena, &walk->visits, (ForestVisit){.phrase = root});
    while (walk->visits.count > 0) {
        ForestVisit visit = VEC_POP(&walk->visits);
        const Phrase *phrase = visit.phrase;
        WalkMark before = progress[phrase->number];
        if (visit.done || before == DONE || phrase->readings.count == 0) {
            progress[phrase->number] = DONE;
            continue;
        }
        progress[phrase->number] = OPEN;
        VEC_PUSH(walk->arena, &walk->visits, (ForestVisit){phrase, .done = 1});
        if (before == OPEN || !queue_winners(walk, phrase)) {
            walk->readings->ambiguous = walk->table->states[phrase->above->state].symbol;
            walk->readings->ambiguous_begin = phrase->below->position;
            walk->readings->ambiguous_end = phrase->above->position;
            walk->visits.count = 0;
        }
    }
}

static void enter_tree(ForestWalk *walk, const Phrase *phrase, uint64_t choice,
                       TriedReading *tried) {
    CountedReadingVec all = walk->counted[phrase->number];
    ForestVisit visit = {phrase, .choice = choice};
    for (; all.count > 0 && visit.choice >= all.items[visit.reading].count; visit.reading++)
        visit.choice -= all.items[visit.reading].count;
    if (all.count > 0) {
        int dprec = all.items[visit.reading].rule->dprec;
        tried->loses |= dprec != 0 && dprec < all.items[0].rule->dprec;
    }
    VEC_PUSH(walk->arena, &walk->visits, visit);
}

// Adds the steps that make one tree of the phrase.
static TrialStep add_tree(ForestWalk *walk, Trial *trial, TrialStep step, const Phrase *root,
                          uint64_t choice, TriedReading *tried) {
    enter_tree(walk, root, choice, tried);
    while (walk->visits.count > 0) {
        ForestVisit *visit = &VEC_LAST(&walk->visits);
        CountedReadingVec all = walk->counted[visit->phrase->number];
        const CountedReading *counted = all.count > 0 ? &all.items[visit->reading] : NULL;
        if (counted && visit->done < counted->rule->length) {
            const Phrase *part = counted->reading.body[visit->done++];
            uint64_t own = visit->choice % walk->counts[part->number];
            visit->choice /= walk->counts[part->number];
            enter_tree(walk, part, own, tried);
            continue;
        }
        StateId pushed = VEC_POP(&walk->visits).phrase->above->state;
        step.action = counted ? (Action){ACTION_REDUCE, counted->reading.rule}
                              : (Action){ACTION_SHIFT, pushed};
        VEC_PUSH(walk->arena, &trial->steps, step);
        step = step_after(walk->arena, trial, step, (DriverMove){step.action, pushed});
    }
    return step;
}

static void add_shown(ForestWalk *walk, const Trial *outcome, PhraseVec stack, uint64_t choice) {
    static const ParseNode bottom = {.symbol = NO_SYMBOL, .state = START_STATE};
    Trial *trial = arena_copy(walk->arena, outcome, sizeof *outcome);
    TriedReading tried = {.trial = trial};
    TrialStep step = {.top = &bottom};
    for (int i = stack.count - 1; i >= 0; i--)
        step = add_tree(walk, trial, step, stack.items[i], choice, &tried);
    step.action.kind = trial->verdict == TOKEN_ACCEPTED ? ACTION_ACCEPT : ACTION_ERROR;
    VEC_PUSH(walk->arena, &trial->steps, step);
    VEC_PUSH(walk->arena, &walk->readings->shown, tried);
}

// Where a rule shifts the end of input, it comes again, as it would from a lexer.
static Verdict offer_all(GlrDriver *driver, const Table *table, const Trial *trial) {
    for (int position = 0; position <= trial->tokens.count + table->state_count; position++) {
        Verdict verdict = glr_offer(driver, symbol_at(trial, position));
        if (verdict != TOKEN_SHIFTED)
            return verdict;
        glr_commit(driver);
    }
    return TOKEN_LOOPS;
}

static BitSet expected_tokens(Arena *arena, const Grammar *grammar, GlrDriver *driver) {
    BitSetBuilder expected = bitset_builder(arena, grammar->token_count);
    for (SymbolId token = 0; token < grammar->token_count; token++)
        if (token != SYMBOL_ERROR && glr_takes(driver, token))
            bitset_add(&expected, token);
    return bitset_finish(&expected);
}

const Readings *find_readings(Arena *arena, const Table *table, InputTokenVec tokens) {
    GlrDriver *driver = glr_driver_new(arena, table);
    Trial outcome = {table->grammar, .tokens = tokens};
    outcome.verdict = offer_all(driver, table, &outcome);
    PhraseVec stack = {0};
    for (const Vertex *top = glr_top(driver); top->down.count > 0; top = top->down.items[0]->below)
        VEC_PUSH(arena, &stack, top->down.items[0]);
    int phrase_count = glr_phrase_count(driver);
    if (outcome.verdict == TOKEN_REFUSED)
        outcome.expected = expected_tokens(arena, table->grammar, driver);

    Readings *readings = ARENA_NEW(arena, Readings);
    *readings = (Readings){.count = 1, .ambiguous = NO_SYMBOL};
    ForestWalk walk = {arena, table, .readings = readings};
    while (!count_stack(&walk, stack, phrase_count))
        readings->has_cycle = true;
    if (outcome.verdict == TOKEN_ACCEPTED) {
        readings->count = walk.counts[stack.items[0]->number];
        find_ambiguity(&walk, stack.items[0], phrase_count);
    }
    for (uint64_t choice = 0; choice < readings->count && choice < MOST_READINGS_SHOWN; choice++)
        add_shown(&walk, &outcome, stack, choice);
    return readings;
}
