#include "explain/cycles.h"

#include "explain/item_rest.h"

enum { RULES_SHOWN = 6 };
enum { UNSEEN = -1, FINISHED = -2 };

// A nonterminal on the path of a depth-first walk.
typedef struct {
    SymbolId symbol;
    int next_link;
} PathEntry;

typedef struct {
    const Grammar *grammar;
    Diagnostics *diagnostics;
    IntVec *links; // by symbol: the items in which all but the symbol after the dot can vanish
    int *depths;   // by symbol: its place on the path, or UNSEEN or FINISHED
    bool *is_reported;
    VEC(PathEntry) path;
} CycleFinder;

// A derives itself just when it lies on a cycle of links A → α B β, with α and β nullable.
static IntVec *find_links(Arena *arena, const Grammar *grammar, const bool *nullable) {
    IntVec *links = ARENA_ARRAY(arena, IntVec, grammar->symbol_count);
    for (const Rule *rule = grammar->rules; rule < grammar->rules + grammar->rule_count; rule++) {
        int non_nullable_count = 0;
        for (int i = 0; i < rule->length; i++)
            non_nullable_count += !nullable[rule->body[i]];
        for (int i = 0; i < rule->length && rule->is_useful; i++)
            if (!is_token(grammar, rule->body[i]) && non_nullable_count == !nullable[rule->body[i]])
                VEC_PUSH(arena, &links[rule->head], rule->first_item + i);
    }
    return links;
}

static ItemId link_taken(const CycleFinder *walk, int depth) {
    PathEntry visit = walk->path.items[depth];
    return walk->links[visit.symbol].items[visit.next_link - 1];
}

// The cycle is the path from `depth` on.
static void report_cycle(Arena *arena, CycleFinder *walk, int depth) {
    const Grammar *grammar = walk->grammar;
    SymbolId symbol = walk->path.items[depth].symbol;
    if (walk->is_reported[symbol])
        return;
    walk->is_reported[symbol] = true;
    int length = walk->path.count - depth;
    Text rules = {.arena = arena};
    for (int i = 0; i < min_int(length, RULES_SHOWN); i++) {
        text_add(&rules, i == 0 ? "by " : ", then ");
        write_rule(&rules, grammar, grammar->item_rules[link_taken(walk, depth + i)]);
    }
    if (length > RULES_SHOWN)
        text_printf(&rules, ", and %d more", length - RULES_SHOWN);
    report_warning(
        walk->diagnostics, WARNING_CYCLE, rule_of_item(grammar, link_taken(walk, depth))->span,
        "%s derives itself, so some text has endlessly many trees", symbol_label(grammar, symbol));
    report_note(walk->diagnostics, NO_SPAN, "%s", text_string(&rules));
}

static void enter(Arena *arena, CycleFinder *walk, SymbolId symbol) {
    walk->depths[symbol] = walk->path.count;
    VEC_PUSH(arena, &walk->path, (PathEntry){symbol, 0});
}

void warn_of_cycles(Arena *arena, const Table *table, Diagnostics *diagnostics) {
    const Grammar *grammar = table->grammar;
    CycleFinder walk = {.grammar = grammar,
                        .diagnostics = diagnostics,
                        .links = find_links(arena, grammar, table->sets->nullable),
                        .depths = ints_filled(arena, grammar->symbol_count, UNSEEN),
                        .is_reported = ARENA_ARRAY(arena, bool, grammar->symbol_count)};
    for (SymbolId root = grammar->token_count; root < grammar->symbol_count; root++) {
        if (walk.depths[root] == UNSEEN)
            enter(arena, &walk, root);
        while (walk.path.count > 0) {
            PathEntry *visit = &VEC_LAST(&walk.path);
            IntVec links = walk.links[visit->symbol];
            if (visit->next_link == links.count) {
                walk.depths[VEC_POP(&walk.path).symbol] = FINISHED;
                continue;
            }
            SymbolId next = grammar->item_symbols[links.items[visit->next_link++]];
            if (walk.depths[next] == UNSEEN)
                enter(arena, &walk, next);
            else if (walk.depths[next] != FINISHED)
                report_cycle(arena, &walk, walk.depths[next]);
        }
    }
}
