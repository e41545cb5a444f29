#include "scanner/scan_table.h"

#include "base/intern.h"

enum { END_OF_LIST = -1 };

static bool can_go_on(const Dfa *dfa, DfaStateId state) {
    return dfa->states.items[state].pending.count > 0;
}

// The states from which some text that ends in a line end leaves a match unfinished, and those that
// such a text leads to. Keywords and names have none.
static bool *find_line_spanners(Arena *arena, const Dfa *dfa) {
    bool *is_kept = ARENA_ARRAY(arena, bool, dfa->states.count);
    IntVec *sources = ARENA_ARRAY(arena, IntVec, dfa->states.count);
    IntVec pending = {0};
    for (DfaStateId id = 0; id < dfa->states.count; id++) {
        DfaTransitionVec transitions = dfa->states.items[id].transitions;
        for (int i = 0; i < transitions.count; i++)
            if (transitions.items[i].target != DEAD_STATE)
                VEC_PUSH(arena, &sources[transitions.items[i].target], id);
        for (const char *end = "\n\r"; *end; end++)
            if (can_go_on(dfa, dfa_step(dfa, id, *end)))
                VEC_PUSH(arena, &pending, dfa_step(dfa, id, *end));
    }
    while (pending.count > 0) {
        DfaStateId id = VEC_POP(&pending);
        for (int i = 0; !is_kept[id] && i < sources[id].count; i++)
            VEC_PUSH(arena, &pending, sources[id].items[i]);
        is_kept[id] = true;
    }
    return is_kept;
}

static const int *number_states(Arena *arena, const Dfa *dfa, TableUse use) {
    const bool *spans_lines = use == TABLE_FOR_LINES ? find_line_spanners(arena, dfa) : NULL;
    int *numbers = ARENA_ARRAY(arena, int, dfa->states.count), count = 1;
    for (DfaStateId id = DEAD_STATE + 1; id < dfa->states.count; id++)
        if (use == TABLE_FOR_MATCHES || (spans_lines ? spans_lines[id] : can_go_on(dfa, id)))
            numbers[id] = count++;
    return numbers;
}

typedef struct {
    Arena *arena;
    const Scanner *scanner;
    ScanTable table;
    Interner rows, lists; // equal ones are stored once
    IntVec row_starts, list_starts;
} ScanTableBuilder;

static int add_row(ScanTableBuilder *work, DfaTransitionVec transitions, const int *numbers) {
    DfaTransitionVec row = {0};
    for (int i = 0; i < transitions.count; i++)
        add_transition(work->arena, &row, transitions.items[i].last_byte,
                       numbers[transitions.items[i].target]);
    int number = intern(&work->rows, row.items, sizeof(DfaTransition) * (size_t)row.count);
    if (number == work->row_starts.count) {
        VEC_PUSH(work->arena, &work->row_starts, work->table.targets.count);
        for (int i = 0; i < row.count; i++) {
            VEC_PUSH(work->arena, &work->table.last_bytes, row.items[i].last_byte);
            VEC_PUSH(work->arena, &work->table.targets, row.items[i].target);
        }
    }
    return work->row_starts.items[number];
}

static int add_list(ScanTableBuilder *work, IntVec list) {
    VEC_PUSH(work->arena, &list, END_OF_LIST);
    int number = intern(&work->lists, list.items, sizeof(int) * (size_t)list.count);
    if (number == work->list_starts.count) {
        VEC_PUSH(work->arena, &work->list_starts, work->table.lists.count);
        for (int i = 0; i < list.count; i++)
            VEC_PUSH(work->arena, &work->table.lists, list.items[i]);
    }
    return work->list_starts.items[number];
}

// No rule after one without guards can win.
static IntVec possible_winners(const ScanTableBuilder *work, IntVec accepted) {
    int rule_count = work->scanner->rules.count;
    IntVec list = {0};
    for (int i = 0; i < accepted.count; i++) {
        int rule = min_int(accepted.items[i], rule_count);
        VEC_PUSH(work->arena, &list, rule);
        if (rule == rule_count || !is_guarded(&work->scanner->rules.items[rule]))
            break;
    }
    return list;
}

// It is only asked whether any may begin here. So one that always may is enough, and otherwise the
// patterns, which fit more often, go before the literals.
static IntVec possible_continuers(const ScanTableBuilder *work, IntVec pending) {
    int rule_count = work->scanner->rules.count;
    IntVec list = {0};
    for (int i = pending.count - 1; i >= 0; i--) {
        int id = pending.items[i];
        const ScanRule *rule = id < rule_count ? &work->scanner->rules.items[id] : NULL;
        if (!rule || (!rule->needs_line_start && !rule->pattern->is_contextual)) {
            list.count = 0;
            VEC_PUSH(work->arena, &list, rule_count);
            break;
        }
        VEC_PUSH(work->arena, &list, id);
    }
    return list;
}

static int opener_outlook(const Scanner *scanner, const DfaState *state) {
    bool is_pending = false;
    for (int i = 0; i < state->pending.count && state->pending.items[i] < scanner->rules.count; i++)
        is_pending |= scanner->rules.items[state->pending.items[i]].is_opener;
    return state->stopped.count > 0 ? 2 : is_pending;
}

ScanTable tabulate_scanner(Arena *arena, const Scanner *scanner, TableUse use) {
    const Dfa *dfa = &scanner->dfa;
    const int *numbers = number_states(arena, dfa, use);
    ScanTableBuilder work = {arena, scanner, .rows.arena = arena, .lists.arena = arena};
    ScanTable *table = &work.table;
    add_list(&work, (IntVec){0});
    for (ModeId mode = 0; mode < scanner->grammar->lexicon.modes.count; mode++)
        VEC_PUSH(arena, &table->starts, numbers[dfa->starts.items[mode]]);
    for (DfaStateId id = 0; id < dfa->states.count; id++) {
        const DfaState *state = &dfa->states.items[id];
        if (id != DEAD_STATE && numbers[id] == 0)
            continue;
        VEC_PUSH(arena, &table->transitions, add_row(&work, state->transitions, numbers));
        if (use != TABLE_FOR_MATCHES)
            continue;
        VEC_PUSH(arena, &table->openers, opener_outlook(scanner, state));
        VEC_PUSH(arena, &table->accepted,
                 add_list(&work, possible_winners(&work, state->accepted)));
        VEC_PUSH(arena, &table->pending,
                 add_list(&work, possible_continuers(&work, state->pending)));
    }
    return *table;
}
