#include "scanner/dfa.h"

#include "scanner/nfa.h"

// The members that all subsets together may have, which bounds time and memory.
enum { MEMBER_LIMIT = 20 * NFA_STATE_LIMIT };

// A state of the DFA is a subset: the states of the NFA that read or accept, rising.
typedef struct {
    Arena *arena; // for the result; all else is in the NFA's
    DfaRegexVec regexes;
    Nfa nfa;
    Interner subsets;
    Interner kernels; // what a byte leads to, before the forks are followed
    IntVec kernel_subsets;
    long member_count, unicode_count;
    int *visited_in, search; // by state of the NFA: the last search that reached it
    IntVec pending, reached;
} DfaBuilder;

// Empties `pending` into the subset that its forks lead to.
static DfaStateId close_pending(DfaBuilder *builder) {
    Arena *scratch = builder->nfa.arena;
    IntVec *pending = &builder->pending, *reached = &builder->reached;
    builder->search++;
    reached->count = 0;
    while (pending->count > 0) {
        NfaStateId id = VEC_POP(pending);
        if (id == NO_NFA_STATE || builder->visited_in[id] == builder->search)
            continue;
        builder->visited_in[id] = builder->search;
        NfaState state = builder->nfa.states.items[id];
        if (state.bytes || state.next == NO_NFA_STATE) {
            VEC_PUSH(scratch, reached, id);
        } else {
            VEC_PUSH(scratch, pending, state.next);
            VEC_PUSH(scratch, pending, state.fork);
        }
    }
    ints_sort(reached->items, reached->count);
    builder->member_count += reached->count;
    return intern(&builder->subsets, reached->items, sizeof(int) * (size_t)reached->count);
}

static DfaStateId subset_of_pending(DfaBuilder *builder) {
    IntVec *pending = &builder->pending;
    int kernel = intern(&builder->kernels, pending->items, sizeof(int) * (size_t)pending->count);
    if (kernel == builder->kernel_subsets.count)
        VEC_PUSH(builder->nfa.arena, &builder->kernel_subsets, close_pending(builder));
    pending->count = 0;
    return builder->kernel_subsets.items[kernel];
}

typedef struct {
    const NfaStateId *members;
    int count;
} Subset;

static Subset subset_at(const DfaBuilder *builder, DfaStateId state) {
    InternKey key = builder->subsets.keys.items[state];
    return (Subset){key.bytes, (int)(key.size / sizeof(NfaStateId))};
}

// Makes pending what `byte` leads to. Returns the last byte that is sure to lead to the same.
static int move_over(DfaBuilder *builder, Subset subset, int byte) {
    int last = LAST_BYTE;
    for (int i = 0; i < subset.count; i++) {
        const NfaState *member = &builder->nfa.states.items[subset.members[i]];
        for (int k = 0; member->bytes && k < member->bytes->count; k++) {
            Range range = member->bytes->items[k];
            if (range.last < byte)
                continue;
            if (range.first <= byte)
                VEC_PUSH(builder->nfa.arena, &builder->pending, member->next);
            last = min_int(last, range.first <= byte ? range.last : range.first - 1);
            break;
        }
    }
    return last;
}

void add_transition(Arena *arena, DfaTransitionVec *transitions, int last_byte, DfaStateId target) {
    if (transitions->count > 0 && VEC_LAST(transitions).target == target)
        VEC_LAST(transitions).last_byte = last_byte;
    else
        VEC_PUSH(arena, transitions, (DfaTransition){last_byte, target});
}

static IntVec find_stopped(const DfaBuilder *builder, Subset subset) {
    IntVec stopped = {0};
    bool has_opener = false;
    for (int i = 0; i < subset.count; i++) {
        const NfaState *member = &builder->nfa.states.items[subset.members[i]];
        DfaRegex regex = builder->regexes.items[member->regex];
        has_opener |= !member->bytes && regex.is_opener;
        if (!member->bytes && regex.yields_to_opener)
            VEC_PUSH(builder->nfa.arena, &stopped, member->regex);
    }
    return has_opener ? stopped : (IntVec){0};
}

static Subset without_regexes(const DfaBuilder *builder, Subset subset, IntVec regexes) {
    IntVec kept = {0};
    for (int i = 0; i < subset.count; i++) {
        int regex = builder->nfa.states.items[subset.members[i]].regex;
        int place = ints_lower_bound(regexes.items, regexes.count, regex);
        if (place == regexes.count || regexes.items[place] != regex)
            VEC_PUSH(builder->nfa.arena, &kept, subset.members[i]);
    }
    return (Subset){kept.items, kept.count};
}

static DfaState make_state(DfaBuilder *builder, Subset subset) {
    DfaState state = {0};
    IntVec stopped = find_stopped(builder, subset);
    for (int i = 0; i < stopped.count; i++)
        VEC_PUSH(builder->arena, &state.stopped, stopped.items[i]);
    if (stopped.count > 0)
        subset = without_regexes(builder, subset, stopped);
    for (int i = 0; i < subset.count; i++) {
        const NfaState *member = &builder->nfa.states.items[subset.members[i]];
        IntVec *list = member->bytes ? &state.pending : &state.accepted;
        if (list->count == 0 || VEC_LAST(list) != member->regex)
            VEC_PUSH(builder->arena, list, member->regex);
    }
    if (state.accepted.count > 0 && builder->regexes.items[state.accepted.items[0]].is_shortest)
        state.pending.count = subset.count = 0;
    for (int byte = 0; byte <= LAST_BYTE; byte++) {
        byte = move_over(builder, subset, byte);
        DfaStateId target = subset_of_pending(builder);
        add_transition(builder->arena, &state.transitions, byte, target);
        builder->unicode_count += byte > LAST_ASCII && target != DEAD_STATE;
    }
    return state;
}

// Of those in the newest subsets, since one that ends soon is not what keeps making more.
static int regex_with_most_members(const DfaBuilder *builder, DfaStateId first) {
    long *counts = ARENA_ARRAY(builder->nfa.arena, long, builder->regexes.count);
    int most = 0;
    for (DfaStateId state = first; state < builder->subsets.keys.count; state++) {
        Subset subset = subset_at(builder, state);
        for (int i = 0; i < subset.count; i++) {
            int regex = builder->nfa.states.items[subset.members[i]].regex;
            if (++counts[regex] > counts[most])
                most = regex;
        }
    }
    return most;
}

static void add_starts(DfaBuilder *builder, int start_count, Dfa *dfa) {
    Arena *scratch = builder->nfa.arena;
    VEC_RESERVE(scratch, &builder->pending, 1);
    VEC_RESERVE(scratch, &builder->reached, 1);
    subset_of_pending(builder); // the empty subset is the dead state
    IntVec *entries = ARENA_ARRAY(scratch, IntVec, start_count);
    for (int i = 0; i < builder->regexes.count; i++)
        VEC_PUSH(scratch, &entries[builder->regexes.items[i].start], builder->nfa.entries.items[i]);
    for (int start = 0; start < start_count; start++) {
        for (int i = 0; i < entries[start].count; i++)
            VEC_PUSH(scratch, &builder->pending, entries[start].items[i]);
        VEC_PUSH(builder->arena, &dfa->starts, subset_of_pending(builder));
    }
}

static int determinise(DfaBuilder *builder, int start_count, Dfa *dfa) {
    for (int i = 0; i < builder->regexes.count; i++)
        if (!nfa_add(&builder->nfa, builder->regexes.items[i].regex))
            return i;
    builder->visited_in = ARENA_ARRAY(builder->nfa.arena, int, builder->nfa.states.count);
    add_starts(builder, start_count, dfa);
    for (DfaStateId id = 0; id < builder->subsets.keys.count; id++) {
        if (builder->subsets.keys.count > DFA_STATE_LIMIT || builder->member_count > MEMBER_LIMIT ||
            builder->unicode_count > DFA_UNICODE_LIMIT)
            return regex_with_most_members(builder, id);
        DfaState state = make_state(builder, subset_at(builder, id));
        VEC_PUSH(builder->arena, &dfa->states, state);
    }
    return NO_REGEX;
}

int build_dfa(Arena *arena, DfaRegexVec regexes, int start_count, Dfa *dfa) {
    Arena scratch = {0};
    DfaBuilder builder = {arena, regexes, .nfa.arena = &scratch, .subsets.arena = &scratch,
                          .kernels.arena = &scratch};
    int culprit = determinise(&builder, start_count, dfa);
    arena_free(&scratch);
    return culprit;
}

DfaStateId dfa_step(const Dfa *dfa, DfaStateId state, char byte) {
    const DfaTransition *transition = dfa->states.items[state].transitions.items;
    while (transition->last_byte < (unsigned char)byte)
        transition++;
    return transition->target;
}
