// Every method against the textbook, IELR(1) against canonical LR(1), and `auto` against LALR(1),
// on seeded random grammars. An argument sets how many.
#include "grammars.h"
#include "lr/items.h"
#include "textbook.h"

#include <stdio.h>
#include <stdlib.h>

enum { USUAL_GRAMMAR_COUNT = 1000, METHOD_COUNT = LR_CANONICAL + 1 };

// So that the comparisons cannot pass for want of hard cases.
typedef struct {
    int not_slr, split, follow_kept, with_unreachable;
} Variety;

static Tokens tokens_of(BitSet set) {
    Tokens tokens = 0;
    BITSET_EACH (token, set)
        tokens |= (Tokens)(1 << token);
    return tokens;
}

static void check_sets(const Textbook *book, const Sets *sets) {
    for (SymbolId symbol = 0; symbol < book->grammar->symbol_count; symbol++) {
        CHECK(sets->nullable[symbol] == book->nullable[symbol]);
        CHECK(tokens_of(sets->first[symbol]) == book->first[symbol]);
        CHECK(tokens_of(sets->follow[symbol]) == book->follow[symbol]);
    }
}

// A textbook state, and a state of the table that the same symbols lead to.
typedef struct {
    int canonical;
    StateId state;
} Pair;

static Interner pair_states(Arena *arena, const Textbook *book, const Table *table) {
    Interner pairs = {.arena = arena};
    intern(&pairs, &(Pair){0, START_STATE}, sizeof(Pair));
    for (int i = 0; i < pairs.keys.count; i++) {
        const Pair *pair = pairs.keys.items[i].bytes;
        for (SymbolId symbol = 0; symbol < book->grammar->symbol_count; symbol++) {
            Pair next = {book->states.items[pair->canonical].successors[symbol],
                         table_successor(table, pair->state, symbol)};
            if (CHECK((next.canonical < 0) == (next.state < 0)) && next.state >= 0)
                intern(&pairs, &next, sizeof next);
        }
    }
    return pairs;
}

static void check_items(ItemSet set, const Tokens *lookaheads) {
    int count = 0;
    for (ItemId item = 0; item < MOST_ITEMS; item++)
        count += lookaheads[item] != 0;
    CHECK(set.count == count);
    for (int i = 0; i < set.count; i++)
        CHECK(tokens_of(set.lookaheads[i]) == lookaheads[set.items[i]]);
}

static void check_reductions(const Textbook *book, LrMethod method, const State *state,
                             const Tokens *lookaheads) {
    Tokens reduced_on[MOST_ITEMS] = {0}; // by rule
    for (int i = 0; i < state->reduction_count; i++)
        reduced_on[state->reductions[i].rule] = tokens_of(state->reductions[i].lookaheads);
    for (RuleId id = 1; id < book->grammar->rule_count; id++) {
        const Rule *rule = &book->grammar->rules[id];
        Tokens exact = lookaheads[rule->first_item + rule->length];
        Tokens follow = exact ? book->follow[rule->head] : 0;
        if (method == LR_LR0)
            CHECK(exact ? (reduced_on[id] & follow) == follow : !reduced_on[id]);
        else if (method == LR_AUTO)
            CHECK(reduced_on[id] == exact || reduced_on[id] == follow);
        else
            CHECK(reduced_on[id] == (method == LR_SLR ? follow : exact));
    }
}

// A state's lookaheads are those of all the canonical states that it stands for.
static void check_method(Arena *arena, const Textbook *book, const Table *table) {
    Interner pairs = pair_states(arena, book, table);
    TextbookState *merged = ARENA_ARRAY(arena, TextbookState, table->state_count);
    for (int i = 0; i < pairs.keys.count; i++) {
        const Pair *pair = pairs.keys.items[i].bytes;
        for (ItemId item = 0; item < MOST_ITEMS; item++)
            merged[pair->state].lookaheads[item] |=
                book->states.items[pair->canonical].lookaheads[item];
    }
    ItemFinder *finder = item_finder(arena, table);
    for (StateId id = 0; id < table->state_count; id++) {
        check_items(state_items_with_lookaheads(finder, id), merged[id].lookaheads);
        check_reductions(book, table->method, &table->states[id], merged[id].lookaheads);
    }
    if (table->method == LR_CANONICAL)
        CHECK(table->state_count == book->states.count && pairs.keys.count == book->states.count);
    else if (table->method != LR_IELR)
        CHECK(table->state_count == count_cores(book));
}

static bool is_alike(Action a, Action b) {
    return a.kind == b.kind && (a.kind == ACTION_SHIFT || a.target == b.target);
}

// The canonical table numbers its states as the textbook does: breadth first.
static bool acts_canonically(Arena *arena, const Textbook *book, const Table *canonical,
                             const Table *table) {
    Interner pairs = pair_states(arena, book, table);
    for (int i = 0; i < pairs.keys.count; i++) {
        const Pair *pair = pairs.keys.items[i].bytes;
        for (SymbolId token = 0; token < book->grammar->token_count; token++) {
            Action right = table_action(canonical, pair->canonical, token);
            if (right.kind != ACTION_NONE &&
                !is_alike(right, table_action(table, pair->state, token)))
                return false;
        }
    }
    return true;
}

static Action action_taken(const Table *table, StateId state, SymbolId token) {
    Action action = table_action(table, state, token);
    RuleId fallback = table->states[state].default_rule;
    return action.kind == ACTION_NONE && fallback != NO_RULE ? (Action){ACTION_REDUCE, fallback}
                                                             : action;
}

static void check_auto(const Table *table, const Table *lalr, Variety *variety) {
    CHECK(table->shift_reduce_count == lalr->shift_reduce_count);
    CHECK(table->reduce_reduce_count == lalr->reduce_reduce_count);
    CHECK(table->settlements.count == lalr->settlements.count);
    for (StateId id = 0; id < lalr->state_count; id++) {
        const State *ours = &table->states[id], *theirs = &lalr->states[id];
        CHECK(state_needs_lookahead(ours) == state_needs_lookahead(theirs));
        CHECK(ours->default_rule == theirs->default_rule);
        for (SymbolId token = 0; token < table->grammar->token_count; token++) {
            CHECK(is_alike(action_taken(table, id, token), action_taken(lalr, id, token)));
            variety->follow_kept +=
                !is_alike(table_action(table, id, token), table_action(lalr, id, token));
        }
        variety->with_unreachable += !ours->is_reachable;
    }
}

static int count_actions(const Table *table, StateId id, SymbolId token) {
    const State *state = &table->states[id];
    int count = (state->accepts && token == SYMBOL_END) || table_successor(table, id, token) >= 0;
    for (int i = 0; i < state->reduction_count; i++)
        count += bitset_has(state->reductions[i].lookaheads, token);
    return count;
}

static bool is_slr_enough(const Table *slr, const Table *lalr) {
    for (StateId id = 0; id < slr->state_count; id++)
        for (SymbolId token = 0; token < slr->grammar->token_count; token++)
            if (count_actions(slr, id, token) > max_int(1, count_actions(lalr, id, token)))
                return false;
    return true;
}

static void check_grammar(Arena *arena, const Grammar *grammar, Variety *variety) {
    const Textbook *book = work_out(arena, grammar);
    const Table *tables[METHOD_COUNT];
    for (int method = 0; method < METHOD_COUNT; method++) {
        tables[method] = table_of(arena, grammar, (LrMethod)method);
        check_method(arena, book, tables[method]);
    }
    const Table *lalr = tables[LR_LALR], *ielr = tables[LR_IELR];
    check_sets(book, lalr->sets);
    check_auto(tables[LR_AUTO], lalr, variety);
    for (int method = 0; method < METHOD_COUNT; method++)
        CHECK(tables[method]->is_slr_enough == is_slr_enough(tables[LR_SLR], lalr));

    bool is_split = ielr->state_count > lalr->state_count;
    CHECK(acts_canonically(arena, book, tables[LR_CANONICAL], ielr));
    CHECK(acts_canonically(arena, book, tables[LR_CANONICAL], lalr) == !is_split);
    variety->split += is_split;
    variety->not_slr += !lalr->is_slr_enough;
}

int main(int argc, char **argv) {
    unsigned count = argc > 1 ? (unsigned)strtoul(argv[1], NULL, 10) : USUAL_GRAMMAR_COUNT;
    Variety variety = {0};
    for (unsigned seed = 0; seed < count && check_status() == EXIT_SUCCESS; seed++) {
        Arena arena = {0};
        const char *text = random_grammar_text(&arena, seed);
        check_grammar(&arena, grammar_from(&arena, text), &variety);
        if (check_status() != EXIT_SUCCESS)
            fprintf(stderr, "with seed %u:\n%s", seed, text);
        arena_free(&arena);
    }
    CHECK(variety.not_slr > 20 && variety.split > 20);
    CHECK(variety.follow_kept > 20 && variety.with_unreachable > 20);
    return check_status();
}
