#include "inlining/locations.h"

#include "inlining/obstacles.h"

typedef struct {
    Arena *arena;
    const Grammar *grammar;
    bool *is_symbol_read, *is_rule_read;
    IntVec pending; // symbols whose rules are still to be marked
} Reads;

static void mark_symbol(Reads *reads, SymbolId symbol) {
    if (symbol == NO_SYMBOL || reads->is_symbol_read[symbol])
        return;
    reads->is_symbol_read[symbol] = true;
    VEC_PUSH(reads->arena, &reads->pending, symbol);
}

// A rule's location begins where that of its first symbol does.
static void mark_rule(Reads *reads, RuleId id) {
    reads->is_rule_read[id] = true;
    mark_symbol(reads, reads->grammar->item_symbols[reads->grammar->rules[id].first_item]);
}

static bool reads_location(const Code *code) {
    for (int i = 0; code && i < code->references.count; i++)
        if (code->references.items[i].is_location)
            return true;
    return false;
}

static void mark_references(Reads *reads, RuleId id) {
    const Code *action = &reads->grammar->rules[id].action;
    for (int i = 0; i < action->references.count; i++) {
        const Reference *reference = &action->references.items[i];
        if (reference->is_location && reference->is_result)
            mark_rule(reads, id);
        else if (reference->is_location)
            mark_symbol(reads, reference->symbol);
    }
}

static Reads find_reads(Arena *arena, const Grammar *grammar) {
    Reads reads = {arena, grammar, ARENA_ARRAY(arena, bool, grammar->symbol_count),
                   .is_rule_read = ARENA_ARRAY(arena, bool, grammar->rule_count)};
    for (RuleId id = 1; id < grammar->rule_count; id++)
        if (grammar->rules[id].is_useful)
            mark_references(&reads, id);
    for (SymbolId id = grammar->token_count; id < grammar->symbol_count; id++)
        if (reads_location(grammar->symbols[id].destructor) ||
            reads_location(grammar->symbols[id].printer))
            mark_symbol(&reads, id);
    while (reads.pending.count > 0) {
        const IntVec *rules = &grammar->symbols[VEC_POP(&reads.pending)].rules;
        for (int i = 0; i < rules->count; i++)
            mark_rule(&reads, rules->items[i]);
    }
    return reads;
}

IntVec find_dragging_sites(Arena *arena, const Grammar *grammar, const Sets *sets) {
    IntVec sites = {0};
    if (!grammar->settings.locations)
        return sites;
    Reads reads = find_reads(arena, grammar);
    for (ItemId item = 0; item < grammar->item_count; item++) {
        SymbolId id = grammar->item_symbols[item];
        RuleId rule = grammar->item_rules[item];
        if (id == NO_SYMBOL || !is_inlinable(&grammar->symbols[id]) || !sets->nullable[id] ||
            !grammar->rules[rule].is_useful || is_list_so_far(grammar, item))
            continue;
        bool is_star = grammar->symbols[id].construct->kind == HELPER_STAR;
        if ((is_star && reads.is_symbol_read[id]) ||
            (reads.is_rule_read[rule] && item == grammar->rules[rule].first_item))
            VEC_PUSH(arena, &sites, item);
    }
    return sites;
}
