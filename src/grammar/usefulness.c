#include "grammar/usefulness.h"

enum { LIST_END = -1 };

// A list of numbers for each symbol, linked through `next`.
typedef struct {
    int *first, *next;
} ListsBySymbol;

static ListsBySymbol make_lists(Arena *arena, const Grammar *grammar, int number_count) {
    return (ListsBySymbol){ints_filled(arena, grammar->symbol_count, LIST_END),
                           ARENA_ARRAY(arena, int, number_count)};
}

static void add_to_list(ListsBySymbol lists, SymbolId symbol, int number) {
    lists.next[number] = lists.first[symbol];
    lists.first[symbol] = number;
}

// A set of symbols, with those that are still to be followed up.
typedef struct {
    bool *has;
    SymbolId *pending;
    int pending_count;
} Worklist;

static Worklist make_worklist(Arena *arena, const Grammar *grammar) {
    return (Worklist){.has = ARENA_ARRAY(arena, bool, grammar->symbol_count),
                      .pending = ARENA_ARRAY(arena, SymbolId, grammar->symbol_count)};
}

static void mark(Worklist *worklist, SymbolId symbol) {
    if (!worklist->has[symbol])
        worklist->pending[worklist->pending_count++] = symbol;
    worklist->has[symbol] = true;
}

// Leaves in `missing`, by rule, how many of its symbols are not productive.
static const bool *find_productive(Arena *arena, const Grammar *grammar, int *missing) {
    Worklist productive = make_worklist(arena, grammar);
    ListsBySymbol uses = make_lists(arena, grammar, grammar->item_count);
    for (SymbolId token = 0; token < grammar->token_count; token++)
        mark(&productive, token);
    for (RuleId id = 0; id < grammar->rule_count; id++) {
        const Rule *rule = &grammar->rules[id];
        missing[id] = rule->length;
        for (int i = 0; i < rule->length; i++)
            add_to_list(uses, rule->body[i], rule->first_item + i);
        if (rule->length == 0)
            mark(&productive, rule->head);
    }
    while (productive.pending_count > 0) {
        SymbolId symbol = productive.pending[--productive.pending_count];
        for (ItemId item = uses.first[symbol]; item != LIST_END; item = uses.next[item])
            if (--missing[grammar->item_rules[item]] == 0)
                mark(&productive, grammar->rules[grammar->item_rules[item]].head);
    }
    return productive.has;
}

Usefulness find_usefulness(Arena *arena, const Grammar *grammar) {
    int *missing = ARENA_ARRAY(arena, int, grammar->rule_count);
    const bool *is_productive = find_productive(arena, grammar, missing);
    ListsBySymbol productive_rules = make_lists(arena, grammar, grammar->rule_count);
    for (RuleId id = 0; id < grammar->rule_count; id++)
        if (missing[id] == 0)
            add_to_list(productive_rules, grammar->rules[id].head, id);

    bool *is_rule_useful = ARENA_ARRAY(arena, bool, grammar->rule_count);
    Worklist reached = make_worklist(arena, grammar);
    mark(&reached, grammar->rules[0].head);
    while (reached.pending_count > 0) {
        SymbolId symbol = reached.pending[--reached.pending_count];
        for (RuleId id = productive_rules.first[symbol]; id != LIST_END;
             id = productive_rules.next[id]) {
            is_rule_useful[id] = true;
            for (int i = 0; i < grammar->rules[id].length; i++)
                mark(&reached, grammar->rules[id].body[i]);
        }
    }
    return (Usefulness){is_productive, reached.has, is_rule_useful};
}
