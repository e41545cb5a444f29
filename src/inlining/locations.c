#include "inlining/locations.h"

#include "inlining/obstacles.h"

typedef struct {
    Arena *arena;
    const Grammar *grammar;
    bool *is_symbol_read;
    bool *begins_read; // by item: a stretch of the rule begins here, and its location is read
    IntVec pending;    // symbols whose rules are still to be marked
} Reads;

static void mark_symbol(Reads *reads, SymbolId symbol) {
    if (symbol == NO_SYMBOL || reads->is_symbol_read[symbol])
        return;
    reads->is_symbol_read[symbol] = true;
    VEC_PUSH(reads->arena, &reads->pending, symbol);
}

// A stretch's location begins where that of its first symbol does.
static void mark_stretch(Reads *reads, ItemId first) {
    reads->begins_read[first] = true;
    mark_symbol(reads, reads->grammar->item_symbols[first]);
}

static bool reads_location(const Code *code) {
    for (int i = 0; code && i < code->references.count; i++)
        if (code->references.items[i].is_location)
            return true;
    return false;
}

// The action of `acting` runs when `visible` symbols of `rule` are on the stack.
static void mark_references(Reads *reads, const Rule *acting, const Rule *rule, int visible) {
    for (int i = 0; i < acting->action.references.count; i++) {
        const Reference *reference = &acting->action.references.items[i];
        int position = visible - 1 - reference->depth;
        if (!reference->is_location || reference->depth == NO_DEPTH)
            continue;
        if (reference->is_result)
            mark_stretch(reads, acting->first_item);
        else if (position >= 0 && reference->variable)
            mark_stretch(reads, rule->first_item + position);
        else if (position >= 0)
            mark_symbol(reads, rule->body[position]);
    }
}

static void mark_actions(Reads *reads, const Rule *rule) {
    const Grammar *grammar = reads->grammar;
    for (int i = 0; i < rule->length; i++) {
        const Symbol *symbol = &grammar->symbols[rule->body[i]];
        if (symbol->origin == ORIGIN_MIDRULE)
            mark_references(reads, &grammar->rules[symbol->rules.items[0]], rule, i);
    }
    mark_references(reads, rule, rule, rule->length);
}

static Reads find_reads(Arena *arena, const Grammar *grammar) {
    Reads reads = {arena, grammar, ARENA_ARRAY(arena, bool, grammar->symbol_count),
                   .begins_read = ARENA_ARRAY(arena, bool, grammar->item_count)};
    for (RuleId id = 1; id < grammar->rule_count; id++)
        if (grammar->rules[id].is_useful)
            mark_actions(&reads, &grammar->rules[id]);
    for (SymbolId id = grammar->token_count; id < grammar->symbol_count; id++)
        if (reads_location(grammar->symbols[id].destructor) ||
            reads_location(grammar->symbols[id].printer))
            mark_symbol(&reads, id);
    while (reads.pending.count > 0) {
        const IntVec *rules = &grammar->symbols[VEC_POP(&reads.pending)].rules;
        for (int i = 0; i < rules->count; i++)
            mark_stretch(&reads, grammar->rules[rules->items[i]].first_item);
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
        if ((is_star && reads.is_symbol_read[id]) || reads.begins_read[item])
            VEC_PUSH(arena, &sites, item);
    }
    return sites;
}
