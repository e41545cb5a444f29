#include "inlining/templates.h"

#include "base/digraph.h"
#include "grammar/completion.h"
#include "inlining/rewrite.h"

enum { TEMPLATE_COPY_LIMIT = 10000 }; // of one written rule

static bool is_inline_template(const Grammar *grammar, SymbolId id) {
    const Symbol *symbol = id == NO_SYMBOL ? NULL : &grammar->symbols[id];
    return symbol && symbol->construct && symbol->construct->is_inline && !symbol->is_split_off;
}

static IntVec find_uses(Arena *arena, const Grammar *grammar) {
    IntVec uses = {0};
    for (ItemId item = 0; item < grammar->item_count; item++)
        if (is_inline_template(grammar, grammar->item_symbols[item]) &&
            grammar->rules[grammar->item_rules[item]].is_useful)
            VEC_PUSH(arena, &uses, item);
    return uses;
}

static SymbolId head_at(const Grammar *grammar, ItemId item) {
    return grammar->rules[grammar->item_rules[item]].head;
}

static void report_use(Diagnostics *diagnostics, const Grammar *grammar, ItemId use,
                       const char *reason, const char *fix) {
    report_error(diagnostics, item_span(grammar, use), "'%s' cannot be inlined here: %s",
                 symbol_label(grammar, grammar->item_symbols[use]), reason);
    report_fix(diagnostics, "%s", fix);
}

static bool check_recursion(Arena *arena, const Grammar *grammar, IntVec uses,
                            Diagnostics *diagnostics) {
    ArcVec arcs = {0};
    for (int i = 0; i < uses.count; i++)
        VEC_PUSH(arena, &arcs,
                 (Arc){head_at(grammar, uses.items[i]), grammar->item_symbols[uses.items[i]]});
    Digraph graph = digraph_from_arcs(arena, grammar->symbol_count, arcs);
    const int *components = digraph_components(arena, &graph).of_node;
    for (int i = 0; i < arcs.count; i++) {
        if (components[arcs.items[i].from] == components[arcs.items[i].to]) {
            report_use(diagnostics, grammar, uses.items[i], "it would hold itself, for ever",
                       "remove its %inline");
            return false;
        }
    }
    return true;
}

// Inner templates go first, so that what is copied or split off holds no further use.
static IntVec innermost_uses(Arena *arena, const Grammar *grammar, IntVec uses) {
    bool *holds_use = ARENA_ARRAY(arena, bool, grammar->symbol_count);
    for (int i = 0; i < uses.count; i++)
        holds_use[head_at(grammar, uses.items[i])] = true;
    IntVec innermost = {0};
    for (int i = 0; i < uses.count; i++)
        if (!holds_use[grammar->item_symbols[uses.items[i]]])
            VEC_PUSH(arena, &innermost, uses.items[i]);
    return innermost;
}

static const Grammar *inline_uses(Arena *lasting, Arena *arena, const Grammar *grammar, IntVec uses,
                                  Diagnostics *diagnostics) {
    Obstacles obstacles = find_obstacles(arena, grammar);
    for (int i = 0; i < uses.count; i++) {
        if (!can_rewrite(&obstacles, uses.items[i])) {
            report_use(diagnostics, grammar, uses.items[i],
                       "this rule's action would be copied, and has a label or a static variable",
                       "move that code into a function");
            return NULL;
        }
    }
    Rewritten rewritten = inline_sites(lasting, arena, &obstacles, uses, TEMPLATE_COPY_LIMIT);
    if (!rewritten.grammar)
        report_use(diagnostics, grammar, rewritten.culprit,
                   "the rules would be too many or too long",
                   "remove its %inline, or give a part of this rule a rule of its own");
    return rewritten.grammar;
}

const Grammar *inline_templates(Arena *arena, const Grammar *grammar, Diagnostics *diagnostics) {
    Arena held = {0}; // the newest grammar's
    IntVec uses = find_uses(&held, grammar);
    if (uses.count == 0)
        return grammar;
    if (!check_recursion(&held, grammar, uses, diagnostics))
        grammar = NULL;
    while (grammar && uses.count > 0) {
        Arena next = {0};
        grammar =
            inline_uses(arena, &next, grammar, innermost_uses(&next, grammar, uses), diagnostics);
        uses = grammar ? find_uses(&next, grammar) : uses;
        arena_free(&held);
        held = next;
    }
    grammar = grammar ? copy_grammar(arena, grammar) : NULL;
    arena_free(&held);
    return grammar;
}
