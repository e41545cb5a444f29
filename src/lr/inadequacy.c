#include "lr/inadequacy.h"

InadequacyFinder inadequacy_finder(Arena *arena, const Table *table) {
    int token_count = table->grammar->token_count;
    return (InadequacyFinder){
        .arena = arena,
        .table = table,
        .seen = bitset_builder(arena, token_count),
        .inadequate = bitset_builder(arena, token_count),
        .cell_places = ARENA_ARRAY(arena, int, token_count),
    };
}

BitSet inadequate_tokens(InadequacyFinder *finder, StateId state) {
    const State *row = &finder->table->states[state];
    if (row->reduction_count == 0 || is_consistent(row))
        return (BitSet){0};
    if (row->accepts)
        bitset_add(&finder->seen, SYMBOL_END);
    for (int i = 0; i < row->shift_count; i++)
        bitset_add(&finder->seen, row->edges[i].symbol);
    for (int i = 0; i < row->reduction_count; i++) {
        bitset_add_common(&finder->inadequate, &finder->seen, row->reductions[i].lookaheads);
        bitset_add_all(&finder->seen, row->reductions[i].lookaheads);
    }
    bitset_clear(&finder->seen);
    return bitset_finish(&finder->inadequate);
}

// Counts each cell's rules, and writes them down if it has room for them.
static int enter_rules(InadequacyFinder *finder, const State *row, BitSet inadequate) {
    int total = 0;
    for (int i = 0; i < row->reduction_count; i++) {
        BitSet tokens =
            bitset_intersection(&finder->inadequate, row->reductions[i].lookaheads, inadequate);
        BITSET_EACH (token, tokens) {
            Inadequacy *cell = &finder->cells.items[finder->cell_places[token]];
            if (cell->rules)
                cell->rules[cell->rule_count] = row->reductions[i].rule;
            cell->rule_count++;
            total++;
        }
    }
    return total;
}

static void make_room_for_rules(InadequacyFinder *finder, int total) {
    VEC_RESERVE(finder->arena, &finder->rules, total);
    RuleId *room = finder->rules.items;
    for (int i = 0; i < finder->cells.count; i++) {
        Inadequacy *cell = &finder->cells.items[i];
        cell->rules = room;
        room += cell->rule_count;
        cell->rule_count = 0;
    }
}

InadequacyVec find_inadequacies(InadequacyFinder *finder, StateId state) {
    const State *row = &finder->table->states[state];
    BitSet inadequate = inadequate_tokens(finder, state);
    if (inadequate.count == 0)
        return (InadequacyVec){0};
    finder->cells.count = 0;
    BITSET_EACH (token, inadequate) {
        bool has_shift = (row->accepts && token == SYMBOL_END) ||
                         table_successor(finder->table, state, token) != NO_STATE;
        finder->cell_places[token] = finder->cells.count;
        VEC_PUSH(finder->arena, &finder->cells,
                 (Inadequacy){.state = state, .token = token, .has_shift = has_shift});
    }
    make_room_for_rules(finder, enter_rules(finder, row, inadequate));
    enter_rules(finder, row, inadequate);
    return finder->cells;
}

// The higher of the rule and the token wins, and on a tie the token's associativity decides: in
// E → E + E • with + ahead, %left reduces, %right shifts, and %nonassoc makes it an error.
static bool precedence_settles(const Grammar *grammar, Settlement *settlement) {
    SymbolId symbol = grammar->rules[settlement->rule].precedence_symbol;
    const Symbol *token = &grammar->symbols[settlement->token];
    int rule_precedence = symbol == NO_SYMBOL ? 0 : grammar->symbols[symbol].precedence;
    if (rule_precedence == 0 || token->precedence == 0)
        return false;
    if (rule_precedence != token->precedence)
        settlement->outcome = rule_precedence > token->precedence ? SETTLED_REDUCE : SETTLED_SHIFT;
    else if (token->assoc == ASSOC_LEFT)
        settlement->outcome = SETTLED_REDUCE;
    else if (token->assoc == ASSOC_RIGHT)
        settlement->outcome = SETTLED_SHIFT;
    else if (token->assoc == ASSOC_NONE)
        settlement->outcome = SETTLED_ERROR;
    else
        return false;
    return true;
}

// The rules meet the shift in order, and once it has lost, the later ones have nothing to meet.
void apply_precedence(InadequacyFinder *finder, Inadequacy *cell) {
    int kept = 0;
    finder->settlements.count = 0;
    for (int i = 0; i < cell->rule_count; i++) {
        Settlement settlement = {
            .state = cell->state, .token = cell->token, .rule = cell->rules[i]};
        bool is_settled =
            cell->has_shift && precedence_settles(finder->table->grammar, &settlement);
        if (!is_settled || settlement.outcome == SETTLED_REDUCE)
            cell->rules[kept++] = settlement.rule;
        if (is_settled) {
            cell->has_shift = settlement.outcome == SETTLED_SHIFT;
            cell->is_error = settlement.outcome == SETTLED_ERROR;
            VEC_PUSH(finder->arena, &finder->settlements, settlement);
        }
    }
    cell->rule_count = kept;
}

Action winning_action(const Inadequacy *cell) {
    if (cell->is_error)
        return (Action){.kind = ACTION_ERROR};
    if (cell->has_shift)
        return (Action){.kind = ACTION_SHIFT};
    if (cell->rule_count > 0)
        return (Action){ACTION_REDUCE, cell->rules[0]};
    return (Action){.kind = ACTION_NONE};
}
