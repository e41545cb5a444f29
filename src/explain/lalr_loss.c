#include "explain/lalr_loss.h"

#include "base/digraph.h"
#include "explain/context.h"
#include "explain/example_sentence.h"
#include "explain/stronger_method.h"

enum { STEPS_FOR_ONE_CELL = 400000, STEPS_FOR_ALL_CELLS = 8000000 };

typedef struct {
    Arena *arena;
    const Table *merged, *split;
    Driver *merged_driver, *split_driver;
    Explorer explorer; // of the split table
    ShortestDerivations shortest;
    int steps_left;
} LossSearch;

// Leads from each merged state to those that it is split into.
static Digraph find_splits(Arena *arena, const Table *merged, const Table *split) {
    bool *is_seen = ARENA_ARRAY(arena, bool, split->state_count);
    ArcVec arcs = {0};
    VEC_PUSH(arena, &arcs, (Arc){START_STATE, START_STATE});
    for (int i = 0; i < arcs.count; i++) {
        Arc arc = arcs.items[i];
        const State *state = &split->states[arc.to];
        for (const Edge *edge = state->edges; edge < state->edges + state->edge_count; edge++) {
            if (is_seen[edge->target] || bitset_has(state->lost_shifts, edge->symbol))
                continue;
            is_seen[edge->target] = true;
            StateId whole = table_successor(merged, arc.from, edge->symbol);
            VEC_PUSH(arena, &arcs, (Arc){whole, edge->target});
        }
    }
    return digraph_from_arcs(arena, merged->state_count, arcs);
}

// Returns an empty sentence if none is found that needs the split state's action on the token.
static IntVec find_lost_sentence(LossSearch *search, StateId state, Settlement settlement) {
    SymbolId token = settlement.token;
    Action right = table_action(search->split, state, token);
    Action taken = table_action(search->merged, settlement.state, token);
    IntVec sentence = {0};
    if ((right.kind != ACTION_SHIFT && right.kind != ACTION_REDUCE) ||
        (right.kind == taken.kind && right.target == taken.target))
        return sentence;
    Explorer *explorer = &search->explorer;
    explorer->steps_left = STEPS_FOR_ONE_CELL;
    ConflictChoice choice = right.kind == ACTION_SHIFT ? CHOOSE_SHIFT : right.target;
    Derivation derivation = derivation_begin(explorer, choice, token);
    ForkId fork = fork_at(explorer, state, token, &choice, 1);
    if (find_context(explorer, (ContextRequest){fork, token, &derivation, 1, true, ANY_ITEM}))
        sentence = spell_sentence(search->arena, explorer, &search->shortest,
                                  sentential_form(search->arena, &derivation));
    bool is_lost =
        run_sentence(search->split, search->split_driver, sentence) == SENTENCE_ACCEPTED &&
        run_sentence(search->merged, search->merged_driver, sentence) != SENTENCE_ACCEPTED;
    search->steps_left -= STEPS_FOR_ONE_CELL - explorer->steps_left;
    return is_lost ? sentence : (IntVec){0};
}

static void report_loss(Arena *arena, const Grammar *grammar, Settlement settlement,
                        IntVec sentence, Diagnostics *diagnostics) {
    report_warning(diagnostics, WARNING_LALR_LOSS, grammar->rules[settlement.rule].span,
                   "LALR merging loses sentences: precedence weighs this rule against %s even "
                   "where %s cannot follow it",
                   symbol_label(grammar, settlement.token),
                   symbol_label(grammar, settlement.token));
    Text details = {.arena = arena};
    text_add(&details, "The parser rejects this sentence, which LR(1) accepts:");
    write_sentence(&details, grammar, sentence);
    report_details(diagnostics, text_string(&details));
    report_fix(diagnostics, "%s", describe_method_fix(arena, grammar, LR_IELR));
}

static void compare_tables(Arena *arena, const Table *merged, const Table *split,
                           Diagnostics *diagnostics) {
    LossSearch search = {arena,
                         merged,
                         split,
                         driver_new(arena, merged),
                         driver_new(arena, split),
                         explorer_for(arena, split),
                         find_shortest_derivations(arena, split),
                         STEPS_FOR_ALL_CELLS};
    Digraph splits = find_splits(arena, merged, split);
    bool *is_reported = ARENA_ARRAY(arena, bool, merged->grammar->rule_count);
    for (int i = 0; i < merged->settlements.count; i++) {
        Settlement settlement = merged->settlements.items[i];
        DIGRAPH_EACH_ARC (arc, &splits, settlement.state) {
            if (settlement.outcome == SETTLED_SHIFT || is_reported[settlement.rule] ||
                search.steps_left <= 0)
                break;
            IntVec sentence = find_lost_sentence(&search, splits.targets[arc], settlement);
            is_reported[settlement.rule] = sentence.count > 0;
            if (sentence.count > 0)
                report_loss(arena, merged->grammar, settlement, sentence, diagnostics);
        }
    }
}

static bool takes_away_shifts(const Table *table) {
    for (int i = 0; i < table->settlements.count; i++)
        if (table->settlements.items[i].outcome != SETTLED_SHIFT)
            return true;
    return false;
}

void warn_of_lost_sentences(const Table *table, Diagnostics *diagnostics) {
    if ((table->method != LR_AUTO && table->method != LR_LALR) || !takes_away_shifts(table))
        return;
    // The proof follows one reading, and another might accept the sentence.
    if (table->grammar->settings.glr && table->conflicts.count > 0)
        return;
    Arena arena = {0};
    const Table *split = build_other_table(&arena, table, LR_IELR);
    if (split && split->state_count > table->state_count)
        compare_tables(&arena, table, split, diagnostics);
    arena_free(&arena);
}
