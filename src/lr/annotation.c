// Denny and Malloy, "The IELR(1) algorithm for generating minimal LR(1) parser tables for
// non-LR(1) grammars with conflict resolution" (2010), phase 2.
//
// In a contested cell, each rule claims the token in some contexts and perhaps not in others. An
// annotation tells, for a state on a path to the cell, how each claim depends on that state's
// kernel lookaheads. It is traced back edge by edge, for as long as the winner depends on them.
//
// All this rests on one property of yacc's way of choosing: if two sets of claims have the same
// winner, so has their union.
#include "lr/annotation.h"

#include "base/digraph.h"
#include "lr/cell.h"

enum { ALWAYS = -1 };

// The rule claims the token if the kernel item at `place` has it as a lookahead, or ALWAYS.
typedef struct {
    RuleId rule;
    int place;
} Claim;

// All ints, so that it can be interned.
typedef struct {
    StateId state;
    SymbolId token;
    int has_shift, claim_count;
    Claim claims[]; // by rule, then place
} Annotation;

struct Annotations {
    Arena *arena;
    const Table *table;
    const Slots *slots;
    const Origins *origins;
    const BitSet *lalr; // by slot
    CellFinder finder;

    Interner all;
    Digraph of_state; // to numbers in `all`
    BitSet *relevant; // by slot

    Annotation *draft;
    int draft_capacity; // in claims
    BitSetBuilder places;
    RuleId *rules; // room for those of a cell
};

static size_t annotation_size(int claim_count) {
    return sizeof(Annotation) + (size_t)claim_count * sizeof(Claim);
}

static const Annotation *annotation_at(const Annotations *annotations, int number) {
    return annotations->all.keys.items[number].bytes;
}

// Which of the claims that depend on lookaheads are made.
typedef struct {
    const BitSet *lookaheads; // those that this kernel bears out, if not NULL
    RuleId rule;              // and this rule's, unless NO_RULE
} Context;

static bool is_made(const Annotation *annotation, Claim claim, Context context) {
    return claim.place == ALWAYS || claim.rule == context.rule ||
           (context.lookaheads && bitset_has(context.lookaheads[claim.place], annotation->token));
}

static Action winner_in(Annotations *annotations, const Annotation *annotation, Context context) {
    Cell cell = {.token = annotation->token,
                 .has_shift = annotation->has_shift,
                 .rules = annotations->rules};
    RuleId last = NO_RULE;
    for (int i = 0; i < annotation->claim_count; i++) {
        Claim claim = annotation->claims[i];
        if (claim.rule != last && is_made(annotation, claim, context))
            last = cell.rules[cell.rule_count++] = claim.rule;
    }
    apply_precedence(&annotations->finder, &cell);
    return winning_action(&cell);
}

static bool is_same_action(Action a, Action b) {
    return a.kind == b.kind && a.target == b.target;
}

// If no one rule changes the winner by joining those that always claim, no several do.
static bool depends_on_context(Annotations *annotations, const Annotation *annotation) {
    Context context = {.rule = NO_RULE};
    Action plain = winner_in(annotations, annotation, context);
    for (int i = 0; i < annotation->claim_count; i++) {
        Claim claim = annotation->claims[i];
        if (claim.place == ALWAYS || claim.rule == context.rule)
            continue;
        context.rule = claim.rule;
        if (!is_same_action(plain, winner_in(annotations, annotation, context)))
            return true;
    }
    return false;
}

static void start_draft(Annotations *annotations, StateId state, SymbolId token, bool has_shift) {
    *annotations->draft = (Annotation){.state = state, .token = token, .has_shift = has_shift};
}

// Gathers the kernel places from which the slot may get the token. Tells if it always has it.
static bool trace_slot(Annotations *annotations, SlotId slot) {
    const Annotation *draft = annotations->draft;
    if (bitset_has(annotations->origins->spontaneous[slot], draft->token))
        return true;
    const BitSet *kernel = annotations->lalr + annotations->slots->first[draft->state];
    BITSET_EACH (place, annotations->origins->inherited[slot])
        if (bitset_has(kernel[place], draft->token))
            bitset_add(&annotations->places, place);
    return false;
}

static void add_claim(Annotations *annotations, Claim claim) {
    int count = annotations->draft->claim_count;
    if (count == annotations->draft_capacity) {
        annotations->draft_capacity = count * 2 + 1;
        annotations->draft =
            arena_grow(annotations->arena, annotations->draft, annotation_size(count),
                       annotation_size(annotations->draft_capacity));
    }
    annotations->draft->claims[annotations->draft->claim_count++] = claim;
}

static void add_claims(Annotations *annotations, RuleId rule, bool is_always) {
    if (is_always) {
        bitset_clear(&annotations->places);
        add_claim(annotations, (Claim){rule, ALWAYS});
        return;
    }
    BitSet places = bitset_finish(&annotations->places);
    BITSET_EACH (place, places)
        add_claim(annotations, (Claim){rule, place});
}

static void finish_draft(Annotations *annotations) {
    const Annotation *draft = annotations->draft;
    if (depends_on_context(annotations, draft))
        intern(&annotations->all, draft, annotation_size(draft->claim_count));
}

static void annotate_cell(Annotations *annotations, const Cell *cell) {
    start_draft(annotations, cell->state, cell->token, cell->has_shift);
    for (int i = 0; i < cell->rule_count; i++) {
        SlotId slot = reduction_slot(annotations->slots, cell->state, cell->rules[i]);
        add_claims(annotations, cell->rules[i], trace_slot(annotations, slot));
    }
    finish_draft(annotations);
}

static void annotate_predecessor(Annotations *annotations, const Annotation *later, StateId state) {
    const ItemId *kernel = annotations->table->states[later->state].kernel;
    start_draft(annotations, state, later->token, later->has_shift);
    for (int i = 0; i < later->claim_count;) {
        RuleId rule = later->claims[i].rule;
        bool is_always = false;
        for (; i < later->claim_count && later->claims[i].rule == rule; i++) {
            int place = later->claims[i].place;
            is_always =
                is_always || place == ALWAYS ||
                trace_slot(annotations, item_slot(annotations->slots, state, kernel[place] - 1));
        }
        add_claims(annotations, rule, is_always);
    }
    finish_draft(annotations);
}

static Digraph find_predecessors(Arena *arena, const Table *table) {
    ArcVec arcs = {0};
    for (StateId id = 0; id < table->state_count; id++)
        for (int i = 0; i < table->states[id].edge_count; i++)
            VEC_PUSH(arena, &arcs, (Arc){table->states[id].edges[i].target, id});
    return digraph_from_arcs(arena, table->state_count, arcs);
}

static void trace_back(Annotations *annotations, Progress *progress) {
    Arena scratch = {0};
    Digraph predecessors = find_predecessors(&scratch, annotations->table);
    ArcVec owners = {0};
    for (int number = 0; number < annotations->all.keys.count; number++) {
        const Annotation *annotation = annotation_at(annotations, number);
        VEC_PUSH(&scratch, &owners, (Arc){annotation->state, number});
        DIGRAPH_EACH_ARC (arc, &predecessors, annotation->state)
            annotate_predecessor(annotations, annotation, predecessors.targets[arc]);
        progress_step(progress, "tracing conflicts back", number);
    }
    annotations->of_state =
        digraph_from_arcs(annotations->arena, annotations->table->state_count, owners);
    arena_free(&scratch);
}

static void find_relevant(Annotations *annotations) {
    const Slots *slots = annotations->slots;
    Arena scratch = {0};
    ArcVec arcs = {0};
    for (int number = 0; number < annotations->all.keys.count; number++) {
        const Annotation *annotation = annotation_at(annotations, number);
        SlotId first = slots->first[annotation->state];
        for (int i = 0; i < annotation->claim_count; i++)
            if (annotation->claims[i].place != ALWAYS)
                VEC_PUSH(&scratch, &arcs,
                         (Arc){first + annotation->claims[i].place, annotation->token});
    }
    Digraph mentions = digraph_from_arcs(&scratch, slots->count, arcs);
    BitSetBuilder tokens = bitset_builder(annotations->arena, slots->grammar->token_count);
    for (SlotId slot = 0; slot < slots->count; slot++) {
        DIGRAPH_EACH_ARC (arc, &mentions, slot)
            bitset_add(&tokens, mentions.targets[arc]);
        annotations->relevant[slot] = bitset_finish(&tokens);
    }
    arena_free(&scratch);
}

Annotations *annotate_states(Arena *arena, Construction *construction, const Slots *slots,
                             const Origins *origins) {
    const Table *table = construction->table;
    bool *has_rival_rules = ARENA_ARRAY(arena, bool, table->state_count);
    for (StateId id = 0; id < table->state_count; id++)
        has_rival_rules[id] = table->states[id].reduction_count > 1;
    Annotations *annotations = ARENA_NEW(arena, Annotations);
    *annotations = (Annotations){
        .arena = arena,
        .table = table,
        .slots = slots,
        .origins = origins,
        .lalr = find_lookaheads(arena, table, slots, has_rival_rules, &construction->tokens),
        .finder = cell_finder(arena, table),
        .all = {.arena = arena},
        .relevant = ARENA_ARRAY(arena, BitSet, slots->count),
        .draft = ARENA_NEW(arena, Annotation),
        .places = bitset_builder(arena, table->grammar->item_count),
        .rules = ARENA_ARRAY(arena, RuleId, table->grammar->rule_count),
    };
    for (StateId id = 0; id < table->state_count; id++) {
        CellVec cells = contested_cells(&annotations->finder, id);
        for (int i = 0; i < cells.count; i++)
            annotate_cell(annotations, &cells.items[i]);
    }
    trace_back(annotations, &construction->progress);
    find_relevant(annotations);
    return annotations;
}

const BitSet *relevant_tokens(const Annotations *annotations, StateId core) {
    const int *first = annotations->of_state.first_arc;
    if (first[core] == first[core + 1])
        return NULL;
    return annotations->relevant + annotations->slots->first[core];
}

// A context that leaves a cell empty is content with any action there: the token is an error in
// that context, and is found to be one before it is shifted.
bool can_merge(Annotations *annotations, StateId core, const BitSet *ours, const BitSet *theirs) {
    DIGRAPH_EACH_ARC (arc, &annotations->of_state, core) {
        const Annotation *annotation =
            annotation_at(annotations, annotations->of_state.targets[arc]);
        Action a = winner_in(annotations, annotation, (Context){ours, NO_RULE});
        Action b = winner_in(annotations, annotation, (Context){theirs, NO_RULE});
        if (a.kind != ACTION_NONE && b.kind != ACTION_NONE && !is_same_action(a, b))
            return false;
    }
    return true;
}
