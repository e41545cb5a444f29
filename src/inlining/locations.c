#include "inlining/locations.h"

#include "inlining/obstacles.h"

typedef struct {
    Arena *arena;
    const Grammar *grammar;
    bool *is_symbol_read;
    bool *begins_read; // by item: a stretch of the rule begins here, and its location is read
    IntVec pending;    // symbols whose rules are still to be marked
} LocationUses;

static void mark_symbol(LocationUses *uses, SymbolId symbol) {
    if (symbol == NO_SYMBOL || uses->is_symbol_read[symbol])
        return;
    uses->is_symbol_read[symbol] = true;
    VEC_PUSH(uses->arena, &uses->pending, symbol);
}

// A stretch's location begins where that of its first symbol does.
static void mark_stretch(LocationUses *uses, ItemId first) {
    uses->begins_read[first] = true;
    mark_symbol(uses, uses->grammar->item_symbols[first]);
}

static bool reads_location(const Code *code) {
    for (int i = 0; code && i < code->references.count; i++)
        if (code->references.items[i].is_location)
            return true;
    return false;
}

// The action of `acting` runs when `visible` symbols of `rule` are on the stack.
static void mark_references(LocationUses *uses, const Rule *acting, const Rule *rule, int visible) {
    for (int i = 0; i < acting->action.references.count; i++) {
        const Reference *reference = &acting->action.references.items[i];
        int position = visible - 1 - reference->depth;
        if (!reference->is_location || reference->depth == NO_DEPTH)
            continue;
        if (reference->is_result)
            mark_stretch(uses, acting->first_item);
        else if (position >= 0 && reference->variable)
            mark_stretch(uses, rule->first_item + position);
        else if (position >= 0)
            mark_symbol(uses, rule->body[position]);
    }
}

static void mark_actions(LocationUses *uses, const Rule *rule) {
    const Grammar *grammar = uses->grammar;
    for (int i = 0; i < rule->length; i++) {
        const Symbol *symbol = &grammar->symbols[rule->body[i]];
        if (symbol->origin == ORIGIN_MIDRULE)
            mark_references(uses, &grammar->rules[symbol->rules.items[0]], rule, i);
    }
    mark_references(uses, rule, rule, rule->length);
}

static LocationUses find_location_uses(Arena *arena, const Grammar *grammar) {
    LocationUses uses = {arena, grammar, ARENA_ARRAY(arena, bool, grammar->symbol_count),
                         .begins_read = ARENA_ARRAY(arena, bool, grammar->item_count)};
    for (RuleId id = 1; id < grammar->rule_count; id++)
        if (grammar->rules[id].is_useful)
            mark_actions(&uses, &grammar->rules[id]);
    for (SymbolId id = grammar->token_count; id < grammar->symbol_count; id++)
        if (reads_location(grammar->symbols[id].destructor) ||
            reads_location(grammar->symbols[id].printer))
            mark_symbol(&uses, id);
    while (uses.pending.count > 0) {
        const IntVec *rules = &grammar->symbols[VEC_POP(&uses.pending)].rules;
        for (int i = 0; i < rules->count; i++)
            mark_stretch(&uses, grammar->rules[rules->items[i]].first_item);
    }
    return uses;
}

IntVec find_dragging_sites(Arena *arena, const Grammar *grammar, const Sets *sets) {
    IntVec sites = {0};
    if (!grammar->settings.locations)
        return sites;
    LocationUses uses = find_location_uses(arena, grammar);
    for (ItemId item = 0; item < grammar->item_count; item++) {
        SymbolId id = grammar->item_symbols[item];
        RuleId rule = grammar->item_rules[item];
        if (id == NO_SYMBOL || !is_inlinable(&grammar->symbols[id]) || !sets->nullable[id] ||
            !grammar->rules[rule].is_useful || is_list_so_far(grammar, item))
            continue;
        bool is_star = grammar->symbols[id].construct->kind == HELPER_STAR;
        if ((is_star && uses.is_symbol_read[id]) || uses.begins_read[item])
            VEC_PUSH(arena, &sites, item);
    }
    return sites;
}
