// Take a sentence whose tree reduces at the conflict. The token ahead then begins the rest of some
// outer rule, B → γ X • ρ, and the reduced phrase ends X. If B can do without ρ, and the inner
// phrase can take it, then moving ρ inwards gives a tree of the same sentence that shifts:
//
//     IF [ IF s • ] ELSE s    becomes    IF [ IF s • ELSE s ]
//     [ e + e • ] * e         becomes    e + [ e • * e ]
//
// Nothing before the dot has changed, so the same step serves for each later conflict in turn. The
// outer items for which it fails are where a lost sentence is looked for.
#include "explain/shift_safety.h"

#include "explain/context.h"

#include <assert.h>

enum {
    PROOF_STEPS = 4000000,
    SEARCH_STEPS = 1500000,
    STEPS_FOR_A_CONTEXT = 300000,
    STEPS_FOR_ITS_TEXTS = 10000,
};

ShiftChecker shift_checker(Arena *arena, const Table *table) {
    return (ShiftChecker){.explorer = explorer_for(arena, table),
                          .alternatives = index_alternatives(arena, table->grammar),
                          .shortest = find_shortest_derivations(arena, table),
                          .driver = driver_new(arena, table),
                          .proof_steps = PROOF_STEPS,
                          .search_steps = SEARCH_STEPS};
}

static bool can_do_without_rest(ShiftChecker *checker, ItemId item) {
    const Table *table = checker->explorer.table;
    const Rule *rule = rule_of_item(table->grammar, item);
    SymbolId owner = checker->alternatives.owners[rule->head];
    Rest front = {rule->body, dot_of_item(table->grammar, item)};
    return rest_is_nullable(table, item) || (front.count == 1 && front.symbols[0] == owner) ||
           has_alternative(&checker->alternatives, owner, front, (Rest){0});
}

// Whether two of it in a row are always one, as with L → L x | x.
static bool is_plain_list(ShiftChecker *checker, SymbolId symbol) {
    const Grammar *grammar = checker->explorer.table->grammar;
    IntVec rules = grammar->symbols[symbol].rules;
    checker->explorer.steps_left -= rules.count;
    for (int i = 0; i < rules.count; i++) {
        const Rule *rule = &grammar->rules[rules.items[i]];
        if (rule->length > 0 && rule->body[0] != symbol &&
            !has_alternative(&checker->alternatives, symbol, (Rest){&symbol, 1}, rule_body(rule)))
            return false;
    }
    return rules.count > 0;
}

// The rest may lengthen the reduced rule or the last symbol read, or fill what was reduced empty.
static bool can_take_rest(ShiftChecker *checker, const Conflict *conflict, Rest rest) {
    const Table *table = checker->explorer.table;
    const Rule *rule = &table->grammar->rules[conflict->rules[0]];
    Alternatives *alternatives = &checker->alternatives;
    SymbolId last = table->states[conflict->state].symbol;
    SymbolId lone = rest.count == 1 ? rest.symbols[0] : NO_SYMBOL;
    checker->explorer.steps_left -= rule->length + rest.count;
    return has_alternative(alternatives, alternatives->owners[rule->head], rule_body(rule), rest) ||
           has_alternative(alternatives, last, (Rest){&last, 1}, rest) ||
           (rule->length == 0 && lone == rule->head) ||
           (lone != NO_SYMBOL && lone == last && is_plain_list(checker, last));
}

static ForkId fork_after_reducing(Explorer *explorer, const Conflict *conflict) {
    return fork_at(explorer, conflict->state, conflict->token, conflict->rules, 1);
}

// The items whose rest can begin with the token once the rule is reduced. They may not be all if
// the steps run out.
static IntVec find_outer_items(Arena *arena, Explorer *explorer, const Conflict *conflict) {
    Interner forks = {.arena = arena};
    IntVec outer = {0};
    ForkId fork = fork_after_reducing(explorer, conflict);
    intern(&forks, &fork, sizeof fork);
    for (int next = 0; next < forks.keys.count && explorer->steps_left > 0; next++) {
        fork = *(const ForkId *)forks.keys.items[next].bytes;
        IntVec items = fork == NO_FORK ? (IntVec){0} : fork_parents(explorer, fork, 0);
        explorer->steps_left -= items.count;
        for (int i = 0; i < items.count; i++) {
            if (rest_begins_like(explorer->table, items.items[i], conflict->token))
                VEC_PUSH(arena, &outer, items.items[i]);
            if (item_can_precede(explorer->table, items.items[i], conflict->token)) {
                ForkId parent = fork_reduce(explorer, fork, 0, i);
                intern(&forks, &parent, sizeof parent);
            }
        }
    }
    return sorted_once(outer);
}

static void append(Arena *arena, IntVec *form, const SymbolId *symbols, int count) {
    for (int i = 0; i < count; i++)
        VEC_PUSH(arena, form, symbols[i]);
}

// Adds the forms that one step derives from this one.
static void add_expansions(Explorer *explorer, Interner *forms, IntVec form) {
    const Grammar *grammar = explorer->table->grammar;
    IntVec longer = {0};
    for (int place = 0; place < form.count; place++) {
        SymbolId symbol = form.items[place];
        IntVec rules = is_token(grammar, symbol) ? (IntVec){0} : grammar->symbols[symbol].rules;
        for (int i = 0; i < rules.count && explorer->steps_left > 0; i++) {
            const Rule *rule = &grammar->rules[rules.items[i]];
            longer.count = 0;
            append(forms->arena, &longer, form.items, place);
            append(forms->arena, &longer, rule->body, rule->length);
            append(forms->arena, &longer, form.items + place + 1, form.count - place - 1);
            intern(forms, longer.items, (size_t)longer.count * sizeof(int));
            explorer->steps_left -= longer.count;
        }
    }
}

// The shortest text of a form may have a second tree, so longer ones are tried, breadth first.
static IntVec find_rejected_text(Arena *arena, ShiftChecker *checker, IntVec form) {
    Explorer *explorer = &checker->explorer;
    Interner forms = {.arena = arena};
    intern(&forms, form.items, (size_t)form.count * sizeof(int));
    for (int next = 0; next < forms.keys.count; next++) {
        InternKey key = forms.keys.items[next];
        form = (IntVec){arena_copy(arena, key.bytes, key.size), (int)(key.size / sizeof(int)), 0};
        IntVec sentence = spell_sentence(arena, explorer, &checker->shortest, form);
        if (sentence.count > 0 &&
            run_sentence(explorer->table, checker->driver, sentence) == SENTENCE_REJECTED)
            return sentence;
        // Half is kept for spelling what is added.
        int held = hold_back_steps(explorer, 2);
        add_expansions(explorer, &forms, form);
        explorer->steps_left += held;
        if (explorer->steps_left <= 0)
            break;
    }
    return (IntVec){0};
}

static IntVec find_lost_sentence(ShiftChecker *checker, const Conflict *conflict, ItemId outer) {
    Explorer *explorer = &checker->explorer;
    explorer->steps_left = STEPS_FOR_A_CONTEXT;
    Derivation derivation = derivation_begin(explorer, conflict->rules[0], conflict->token);
    bool has_context = find_context(explorer, (ContextRequest){
                                                  .fork = fork_after_reducing(explorer, conflict),
                                                  .token = conflict->token,
                                                  .derivations = &derivation,
                                                  .derivation_count = 1,
                                                  .wants_sentence = true,
                                                  .token_item = outer,
                                              });
    checker->search_steps -= STEPS_FOR_A_CONTEXT - explorer->steps_left;
    if (!has_context)
        return (IntVec){0};
    Arena scratch = {0};
    explorer->steps_left = STEPS_FOR_ITS_TEXTS;
    IntVec found = find_rejected_text(&scratch, checker, sentential_form(&scratch, &derivation));
    checker->search_steps -= STEPS_FOR_ITS_TEXTS - explorer->steps_left;
    IntVec sentence = {0};
    append(explorer->arena, &sentence, found.items, found.count);
    arena_free(&scratch);
    return sentence;
}

ShiftSafety check_shift(ShiftChecker *checker, const Conflict *conflict) {
    assert(conflict->has_shift && conflict->rule_count == 1);
    Explorer *explorer = &checker->explorer;
    const Grammar *grammar = explorer->table->grammar;
    Arena scratch = {0};
    ShiftSafety safety = {0};
    explorer->steps_left = checker->proof_steps;
    IntVec outer = find_outer_items(&scratch, explorer, conflict), doubtful = {0};
    for (int i = 0; i < outer.count; i++) {
        ItemId item = outer.items[i];
        if (conflict->token != SYMBOL_END && can_do_without_rest(checker, item) &&
            can_take_rest(checker, conflict, rest_of_item(grammar, item)))
            safety.is_nested = true;
        else
            VEC_PUSH(&scratch, &doubtful, item);
    }
    checker->proof_steps = explorer->steps_left;
    // No sentence holds the error token.
    safety.is_safe =
        conflict->token == SYMBOL_ERROR || (doubtful.count == 0 && checker->proof_steps > 0);
    for (int i = 0; i < doubtful.count && !safety.is_safe && safety.lost_sentence.count == 0 &&
                    checker->search_steps > 0;
         i++)
        safety.lost_sentence = find_lost_sentence(checker, conflict, doubtful.items[i]);
    arena_free(&scratch);
    return safety;
}
