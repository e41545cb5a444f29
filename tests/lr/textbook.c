#include "textbook.h"

#include <string.h>

static bool add_tokens(Tokens *set, Tokens added) {
    bool is_new = (added & ~*set) != 0;
    *set |= added;
    return is_new;
}

// FIRST of what follows the dot in `item`, followed in turn by one of `then`.
static Tokens first_from(const Textbook *book, ItemId item, Tokens then) {
    Tokens first = 0;
    for (SymbolId symbol; (symbol = book->grammar->item_symbols[item]) != NO_SYMBOL; item++) {
        first |= book->first[symbol];
        if (!book->nullable[symbol])
            return first;
    }
    return first | then;
}

static bool apply_rule(Textbook *book, const Rule *rule) {
    bool has_changed = add_tokens(&book->first[rule->head], first_from(book, rule->first_item, 0));
    bool is_nullable = true;
    for (int i = 0; i < rule->length; i++) {
        is_nullable &= book->nullable[rule->body[i]];
        Tokens next = first_from(book, rule->first_item + i + 1, book->follow[rule->head]);
        if (!is_token(book->grammar, rule->body[i]))
            has_changed |= add_tokens(&book->follow[rule->body[i]], next);
    }
    if (is_nullable && !book->nullable[rule->head])
        has_changed = book->nullable[rule->head] = true;
    return has_changed;
}

static void find_sets(Textbook *book) {
    const Grammar *grammar = book->grammar;
    for (SymbolId token = 0; token < grammar->token_count; token++)
        book->first[token] = (Tokens)(1 << token);
    book->follow[grammar->rules[0].head] = 1 << SYMBOL_END;
    for (bool has_changed = true; has_changed;) {
        has_changed = false;
        for (RuleId rule = 0; rule < grammar->rule_count; rule++)
            if (grammar->rules[rule].is_useful)
                has_changed |= apply_rule(book, &grammar->rules[rule]);
    }
}

static void close_set(const Textbook *book, Tokens *lookaheads) {
    const Grammar *grammar = book->grammar;
    for (bool has_changed = true; has_changed;) {
        has_changed = false;
        for (ItemId item = 0; item < grammar->item_count; item++)
            for (RuleId id = 0; lookaheads[item] && id < grammar->rule_count; id++) {
                const Rule *rule = &grammar->rules[id];
                if (rule->is_useful && rule->head == grammar->item_symbols[item])
                    has_changed |= add_tokens(&lookaheads[rule->first_item],
                                              first_from(book, item + 1, lookaheads[item]));
            }
    }
}

static int find_state(Arena *arena, Textbook *book, TextbookState *state) {
    close_set(book, state->lookaheads);
    for (int i = 0; i < book->states.count; i++)
        if (book->states.items[i].is_past_acceptance == state->is_past_acceptance &&
            memcmp(book->states.items[i].lookaheads, state->lookaheads, sizeof state->lookaheads) ==
                0)
            return i;
    VEC_PUSH(arena, &book->states, *state);
    return book->states.count - 1;
}

static int find_successor(Arena *arena, Textbook *book, int from, SymbolId symbol) {
    const Grammar *grammar = book->grammar;
    const Tokens *held = book->states.items[from].lookaheads;
    TextbookState next = {
        .is_past_acceptance = symbol == SYMBOL_END && held[grammar->rules[0].first_item + 1],
    };
    bool is_empty = true;
    for (ItemId item = 0; item < grammar->item_count; item++)
        if (held[item] && grammar->item_symbols[item] == symbol) {
            next.lookaheads[item + 1] = held[item];
            is_empty = false;
        }
    return is_empty ? -1 : find_state(arena, book, &next);
}

const Textbook *work_out(Arena *arena, const Grammar *grammar) {
    Textbook *book = ARENA_NEW(arena, Textbook);
    book->grammar = grammar;
    find_sets(book);
    TextbookState start = {0};
    start.lookaheads[grammar->rules[0].first_item] = 1 << SYMBOL_END;
    find_state(arena, book, &start);
    for (int state = 0; state < book->states.count; state++)
        for (SymbolId symbol = 0; symbol < grammar->symbol_count; symbol++) {
            int successor = find_successor(arena, book, state, symbol);
            book->states.items[state].successors[symbol] = successor;
        }
    return book;
}

static bool is_same_core(const TextbookState *a, const TextbookState *b) {
    for (ItemId item = 0; item < MOST_ITEMS; item++)
        if (!a->lookaheads[item] != !b->lookaheads[item])
            return false;
    return a->is_past_acceptance == b->is_past_acceptance;
}

int count_cores(const Textbook *book) {
    int count = 0;
    for (int state = 0; state < book->states.count; state++) {
        int first = 0;
        while (!is_same_core(&book->states.items[first], &book->states.items[state]))
            first++;
        count += first == state;
    }
    return count;
}
