// Denny and Malloy, "The IELR(1) algorithm for generating minimal LR(1) parser tables for
// non-LR(1) grammars with conflict resolution" (2010), phase 2.
//
// A rule contributes its reduction to an inadequate cell in some left contexts, and perhaps not in
// others. An annotation tells, for a state on a path to the cell, how each contribution depends on
// that state's kernel lookaheads. It is traced back edge by edge, for as long as the winner depends
// on them. With S → a P x | a Q y | b P y | b Q x, P → w and Q → w, the state after w has one for
// x: "P → w contributes if the first kernel item has x, and Q → w if the second has".
//
// All this rests on one property of yacc's way of choosing: if two sets of contributions have the
// same winner, so has their union.
#include "lr/annotation.h"

#include "base/digraph.h"
#include "lr/inadequacy.h"

enum { ALWAYS = -1 };

// The rule reduces on the token if the kernel item at `place` has it as a lookahead, or ALWAYS.
typedef struct {
    RuleId rule;
    int place;
} Contribution;

// All ints, so that it can be interned.
typedef struct {
    StateId state;
    SymbolId token;
    int has_shift, contribution_count;
    Contribution contributions[]; // by rule, then place
} Annotation;

struct Annotations {
    Arena *arena;
    const Table *table;
    const LookaheadNodes *nodes;
    const LookaheadSources *sources;
    const BitSet *lalr; // by node
    InadequacyFinder finder;

    Interner all;
    Digraph of_state; // to numbers in `all`
    BitSet *relevant; // by node

    Annotation *unfinished;
    int unfinished_capacity; // in contributions
    BitSetBuilder places;
    RuleId *rules; // room for those of a cell
};

static size_t annotation_size(int contribution_count) {
    return sizeof(Annotation) + (size_t)contribution_count * sizeof(Contribution);
}

static const Annotation *annotation_at(const Annotations *annotations, int number) {
    return annotations->all.keys.items[number].bytes;
}

// Which of the contributions that depend on lookaheads are made.
typedef struct {
    const BitSet *lookaheads; // those that this kernel bears out, if not NULL
    RuleId rule;              // and this rule's, unless NO_RULE
} Assumption;

static bool is_made(const Annotation *annotation, Contribution contribution,
                    Assumption assumption) {
    return contribution.place == ALWAYS || contribution.rule == assumption.rule ||
           (assumption.lookaheads &&
            bitset_has(assumption.lookaheads[contribution.place], annotation->token));
}

static Action winner_in(Annotations *annotations, const Annotation *annotation,
                        Assumption assumption) {
    Inadequacy cell = {.token = annotation->token,
                       .has_shift = annotation->has_shift,
                       .rules = annotations->rules};
    RuleId last = NO_RULE;
    for (int i = 0; i < annotation->contribution_count; i++) {
        Contribution contribution = annotation->contributions[i];
        if (contribution.rule != last && is_made(annotation, contribution, assumption))
            last = cell.rules[cell.rule_count++] = contribution.rule;
    }
    apply_precedence(&annotations->finder, &cell);
    return winning_action(&cell);
}

static bool is_same_action(Action a, Action b) {
    return a.kind == b.kind && a.target == b.target;
}

// If no one rule changes the winner by joining those that always contribute, no several do.
static bool depends_on_context(Annotations *annotations, const Annotation *annotation) {
    Assumption assumption = {.rule = NO_RULE};
    Action plain = winner_in(annotations, annotation, assumption);
    for (int i = 0; i < annotation->contribution_count; i++) {
        Contribution contribution = annotation->contributions[i];
        if (contribution.place == ALWAYS || contribution.rule == assumption.rule)
            continue;
        assumption.rule = contribution.rule;
        if (!is_same_action(plain, winner_in(annotations, annotation, assumption)))
            return true;
    }
    return false;
}

static void start_annotation(Annotations *annotations, StateId state, SymbolId token,
                             bool has_shift) {
    *annotations->unfinished = (Annotation){.state = state, .token = token, .has_shift = has_shift};
}

// Gathers the kernel places from which the node may get the token. Tells if it always has it.
static bool trace_node(Annotations *annotations, LookaheadNode node) {
    const Annotation *unfinished = annotations->unfinished;
    if (bitset_has(annotations->sources->spontaneous[node], unfinished->token))
        return true;
    const BitSet *kernel = annotations->lalr + annotations->nodes->first[unfinished->state];
    BITSET_EACH (place, annotations->sources->propagated[node])
        if (bitset_has(kernel[place], unfinished->token))
            bitset_add(&annotations->places, place);
    return false;
}

static void add_contribution(Annotations *annotations, Contribution contribution) {
    int count = annotations->unfinished->contribution_count;
    if (count == annotations->unfinished_capacity) {
        annotations->unfinished_capacity = count * 2 + 1;
        annotations->unfinished =
            arena_grow(annotations->arena, annotations->unfinished, annotation_size(count),
                       annotation_size(annotations->unfinished_capacity));
    }
    annotations->unfinished->contributions[annotations->unfinished->contribution_count++] =
        contribution;
}

static void add_contributions(Annotations *annotations, RuleId rule, bool is_always) {
    if (is_always) {
        bitset_clear(&annotations->places);
        add_contribution(annotations, (Contribution){rule, ALWAYS});
        return;
    }
    BitSet places = bitset_finish(&annotations->places);
    BITSET_EACH (place, places)
        add_contribution(annotations, (Contribution){rule, place});
}

static void finish_annotation(Annotations *annotations) {
    const Annotation *unfinished = annotations->unfinished;
    if (depends_on_context(annotations, unfinished))
        intern(&annotations->all, unfinished, annotation_size(unfinished->contribution_count));
}

static void annotate_cell(Annotations *annotations, const Inadequacy *cell) {
    start_annotation(annotations, cell->state, cell->token, cell->has_shift);
    for (int i = 0; i < cell->rule_count; i++) {
        LookaheadNode node = reduction_node(annotations->nodes, cell->state, cell->rules[i]);
        add_contributions(annotations, cell->rules[i], trace_node(annotations, node));
    }
    finish_annotation(annotations);
}

static void annotate_predecessor(Annotations *annotations, const Annotation *later, StateId state) {
    const ItemId *kernel = annotations->table->states[later->state].kernel;
    start_annotation(annotations, state, later->token, later->has_shift);
    for (int i = 0; i < later->contribution_count;) {
        RuleId rule = later->contributions[i].rule;
        bool is_always = false;
        for (; i < later->contribution_count && later->contributions[i].rule == rule; i++) {
            int place = later->contributions[i].place;
            is_always =
                is_always || place == ALWAYS ||
                trace_node(annotations, item_node(annotations->nodes, state, kernel[place] - 1));
        }
        add_contributions(annotations, rule, is_always);
    }
    finish_annotation(annotations);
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
    const LookaheadNodes *nodes = annotations->nodes;
    Arena scratch = {0};
    ArcVec arcs = {0};
    for (int number = 0; number < annotations->all.keys.count; number++) {
        const Annotation *annotation = annotation_at(annotations, number);
        LookaheadNode first = nodes->first[annotation->state];
        for (int i = 0; i < annotation->contribution_count; i++)
            if (annotation->contributions[i].place != ALWAYS)
                VEC_PUSH(&scratch, &arcs,
                         (Arc){first + annotation->contributions[i].place, annotation->token});
    }
    Digraph mentions = digraph_from_arcs(&scratch, nodes->count, arcs);
    BitSetBuilder tokens = bitset_builder(annotations->arena, nodes->grammar->token_count);
    for (LookaheadNode node = 0; node < nodes->count; node++) {
        DIGRAPH_EACH_ARC (arc, &mentions, node)
            bitset_add(&tokens, mentions.targets[arc]);
        annotations->relevant[node] = bitset_finish(&tokens);
    }
    arena_free(&scratch);
}

Annotations *annotate_states(Arena *arena, Construction *construction, const LookaheadNodes *nodes,
                             const LookaheadSources *sources) {
    const Table *table = construction->table;
    bool *has_several_reductions = ARENA_ARRAY(arena, bool, table->state_count);
    for (StateId id = 0; id < table->state_count; id++)
        has_several_reductions[id] = table->states[id].reduction_count > 1;
    Annotations *annotations = ARENA_NEW(arena, Annotations);
    *annotations = (Annotations){
        .arena = arena,
        .table = table,
        .nodes = nodes,
        .sources = sources,
        .lalr = find_lookaheads(arena, table, nodes, has_several_reductions, &construction->tokens),
        .finder = inadequacy_finder(arena, table),
        .all = {.arena = arena},
        .relevant = ARENA_ARRAY(arena, BitSet, nodes->count),
        .unfinished = ARENA_NEW(arena, Annotation),
        .places = bitset_builder(arena, table->grammar->item_count),
        .rules = ARENA_ARRAY(arena, RuleId, table->grammar->rule_count),
    };
    for (StateId id = 0; id < table->state_count; id++) {
        InadequacyVec cells = find_inadequacies(&annotations->finder, id);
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
    return annotations->relevant + annotations->nodes->first[core];
}

// A context that leaves a cell empty is content with any action there: the token is an error in
// that context, and is found to be one before it is shifted.
bool can_merge(Annotations *annotations, StateId core, const BitSet *ours, const BitSet *theirs) {
    DIGRAPH_EACH_ARC (arc, &annotations->of_state, core) {
        const Annotation *annotation =
            annotation_at(annotations, annotations->of_state.targets[arc]);
        Action a = winner_in(annotations, annotation, (Assumption){ours, NO_RULE});
        Action b = winner_in(annotations, annotation, (Assumption){theirs, NO_RULE});
        if (a.kind != ACTION_NONE && b.kind != ACTION_NONE && !is_same_action(a, b))
            return false;
    }
    return true;
}
