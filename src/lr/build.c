// The steps of each method. All begin with the SLR(1) table and end by deciding its conflicts:
//
//   lr0        widens every reduction to all tokens
//   auto       narrows FOLLOW to LALR(1) in the states where the difference could be seen
//   lalr       narrows it in all
//   ielr       splits the states whose merging changed an action, and narrows again
//   canonical  splits the states wherever lookaheads differ
#include "lr/decide.h"
#include "lr/inadequacy.h"
#include "lr/lookahead.h"
#include "lr/slr.h"
#include "lr/split.h"

#include <assert.h>

static const double SECONDS_BEFORE_PROGRESS = 1;

static void widen_to_all_tokens(Construction *construction) {
    const Grammar *grammar = construction->grammar;
    for (SymbolId token = 0; token < grammar->token_count; token++)
        if (token == SYMBOL_END || token >= FIRST_USER_TOKEN || grammar->symbols[token].is_useful)
            bitset_add(&construction->tokens, token);
    BitSet all = bitset_finish(&construction->tokens);
    for (StateId id = 0; id < construction->table->state_count; id++)
        for (int i = 0; i < construction->states[id].reduction_count; i++)
            construction->states[id].reductions[i].lookaheads = all;
}

// A lone reduction that meets no shift and is the default is taken on every token that is not
// shifted, whatever its lookaheads are. Its state never finds an error, so neither messages nor
// lookahead correction can tell FOLLOW from LALR(1) there.
static bool could_follow_be_seen(const Table *table, StateId id, BitSet inadequate) {
    int count = table->states[id].reduction_count;
    return count > 1 || inadequate.count > 0 || (count == 1 && !may_reduce_by_default(table, id));
}

// Whether LALR(1) keeps every reduction that FOLLOW puts in an inadequate cell.
static bool is_inadequate_in_lalr(Construction *construction, StateId id, BitSet inadequate,
                                  const LookaheadNodes *nodes, const BitSet *lookaheads) {
    const State *state = &construction->states[id];
    for (int i = 0; i < state->reduction_count; i++) {
        const Reduction *reduction = &state->reductions[i];
        BitSet at_stake =
            bitset_intersection(&construction->tokens, reduction->lookaheads, inadequate);
        if (!bitset_includes(lookaheads[reduction_node(nodes, id, reduction->rule)], at_stake))
            return false;
    }
    return true;
}

// Every method learns here whether SLR(1) would have done, even one that keeps FOLLOW.
static void narrow_follow(Construction *construction, Arena *scratch) {
    Table *table = construction->table;
    InadequacyFinder finder = inadequacy_finder(scratch, table);
    BitSet *inadequate = ARENA_ARRAY(scratch, BitSet, table->state_count);
    bool *is_wanted = ARENA_ARRAY(scratch, bool, table->state_count), is_any_wanted = false;
    for (StateId id = 0; id < table->state_count; id++) {
        inadequate[id] = inadequate_tokens(&finder, id);
        is_wanted[id] = table->method == LR_LALR || could_follow_be_seen(table, id, inadequate[id]);
        is_any_wanted |= is_wanted[id];
    }
    table->is_slr_enough = true;
    if (!is_any_wanted)
        return;
    LookaheadNodes nodes = number_lookahead_nodes(scratch, table);
    const BitSet *lookaheads =
        find_lookaheads(scratch, table, &nodes, is_wanted, &construction->tokens);
    for (StateId id = 0; id < table->state_count; id++) {
        if (table->is_slr_enough && inadequate[id].count > 0)
            table->is_slr_enough =
                is_inadequate_in_lalr(construction, id, inadequate[id], &nodes, lookaheads);
        if (is_wanted[id] && table->method != LR_SLR)
            assign_lookaheads(&construction->states[id], id, &nodes, lookaheads);
    }
}

static void narrow_all(Construction *construction, Arena *scratch) {
    const Table *table = construction->table;
    LookaheadNodes nodes = number_lookahead_nodes(scratch, table);
    const BitSet *lookaheads = find_lookaheads(scratch, table, &nodes, NULL, &construction->tokens);
    for (StateId id = 0; id < table->state_count; id++)
        assign_lookaheads(&construction->states[id], id, &nodes, lookaheads);
}

static bool run_method(Construction *construction, Arena *scratch) {
    LrMethod method = construction->table->method;
    if (!build_slr_states(construction))
        return false;
    narrow_follow(construction, scratch);
    arena_free(scratch);
    if (method == LR_LR0)
        widen_to_all_tokens(construction);
    if ((method == LR_IELR || method == LR_CANONICAL) && !split_states(construction))
        return false;
    if (method == LR_IELR)
        narrow_all(construction, scratch);
    arena_free(scratch);
    decide_actions(construction);
    return true;
}

const Table *build_table(Arena *arena, const Grammar *grammar, const Sets *sets,
                         TableOptions options) {
    // Rule 0 is S' → S, and S' is the first nonterminal.
    assert(grammar->rules[0].head == grammar->token_count && grammar->rules[0].length == 1);
    Table *table = ARENA_NEW(arena, Table);
    *table = (Table){.grammar = grammar, .sets = sets, .method = options.method};
    Construction construction = {
        .arena = arena,
        .grammar = grammar,
        .table = table,
        .tokens = bitset_builder(arena, grammar->token_count),
        .state_limit = options.state_limit,
        .progress = progress_start(options.show_progress ? stderr : NULL, SECONDS_BEFORE_PROGRESS),
    };
    Arena scratch = {0};
    bool is_built = run_method(&construction, &scratch);
    progress_finish(&construction.progress);
    return is_built ? table : NULL;
}
