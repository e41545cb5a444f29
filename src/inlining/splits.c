#include "inlining/splits.h"

#include <assert.h>
#include <string.h>

static const char *alternative_name(Arena *arena, const Grammar *written, const Rule *rule) {
    Text name = {.arena = arena};
    for (int i = 0; i < rule->length; i++) {
        bool is_midrule = written->symbols[rule->body[i]].origin == ORIGIN_MIDRULE;
        text_printf(&name, "%s%s", i > 0 ? " " : "(",
                    is_midrule ? "{…}" : symbol_label(written, rule->body[i]));
    }
    text_printf(&name, "%s%s)", rule->length == 0 ? "(%empty" : "",
                rule->user_action ? " {…}" : "");
    return text_string(&name);
}

SymbolId split_alternative(Rewriter *rewriter, SymbolId helper, RuleId written) {
    if (rewriter->split_of[written] != NO_SYMBOL)
        return rewriter->split_of[written];
    const Grammar *old = rewriter->old;
    const char *name =
        alternative_name(rewriter->lasting, old->written, &old->written->rules[written]);
    SymbolId split = add_symbol_like(rewriter, helper, name);
    const IntVec *rules = &old->symbols[helper].rules;
    for (int i = 0; i < rules->count; i++) {
        Rule rule = old->rules[rules->items[i]];
        rule.head = split;
        if (rule.inlining.written == written)
            VEC_PUSH(rewriter->arena, &rewriter->split_rules, rule);
    }
    return rewriter->split_of[written] = split;
}

// Under %ast, a label or a name makes a node, and the quotes choose what is passed on.
static bool builds_same_tree(const Rule *a, const Rule *b) {
    for (int i = 1; i < a->length; i++)
        if (!same_tag(a->occurrences[i].label.text, b->occurrences[i].label.text) ||
            a->occurrences[i].is_literal != b->occurrences[i].is_literal)
            return false;
    return same_tag(a->node_name.text, b->node_name.text);
}

static bool repeats_same(const Grammar *grammar, const Rule *a, const Rule *b) {
    return a->length == b->length && a->precedence_symbol == b->precedence_symbol &&
           memcmp(a->body + 1, b->body + 1, sizeof *a->body * (size_t)(a->length - 1)) == 0 &&
           (!grammar->settings.ast || builds_same_tree(a, b));
}

// Whether the user wrote this symbol as `x+` for the same x. Two such lists would conflict.
static bool is_plus_of(const Grammar *grammar, const Symbol *plus, const Symbol *star) {
    const Construct *a = plus->construct, *b = star->construct;
    if (!a || a->kind != HELPER_PLUS || !plus->is_useful || a->has_actions || b->has_actions ||
        a->must_stay || !same_tag(plus->tag, star->tag) ||
        a->alternatives.count != b->alternatives.count)
        return false;
    const Rule *rules = grammar->written->rules;
    for (int i = 0; i < a->alternatives.count; i++)
        if (!repeats_same(grammar, &rules[a->alternatives.items[i]],
                          &rules[b->alternatives.items[i]]))
            return false;
    return true;
}

static const char *nonempty_name(Arena *arena, const char *name) {
    const char *star = strrchr(name, '*');
    return star && (star[1] == '\0' || star[1] == '#')
               ? string_printf(arena, "%.*s+%s", (int)(star - name), name, star + 1)
               : string_printf(arena, "%s+", name);
}

// Adds the rules `x* → x* x` again for `head`, with `first` in place of the list so far.
static void add_list_rules(Rewriter *rewriter, const Symbol *star, SymbolId head,
                           Substitute first) {
    for (int i = 1; i < star->rules.count; i++) {
        Rule rule = rewriter->old->rules[star->rules.items[i]];
        Substitute *substitutes = ARENA_ARRAY(rewriter->arena, Substitute, rule.length);
        for (int j = 0; j < rule.length; j++)
            substitutes[j] = j == 0 ? first : (Substitute){.symbol = rule.body[j]};
        rule.head = head;
        add_rewritten_rule(rewriter, &rewriter->split_rules, &rule, substitutes);
        rewriter->split_of[rule.inlining.written] = head;
    }
}

SymbolId split_nonempty(Rewriter *rewriter, SymbolId star) {
    const Grammar *old = rewriter->old;
    const Symbol *list = &old->symbols[star];
    assert(list->rules.count > 1 && old->rules[list->rules.items[0]].length == 0);
    SymbolId known = rewriter->split_of[old->rules[list->rules.items[1]].inlining.written];
    if (known != NO_SYMBOL)
        return known;
    for (SymbolId id = old->token_count; id < old->symbol_count; id++)
        if (is_plus_of(old, &old->symbols[id], list))
            return id;
    SymbolId plus = add_symbol_like(rewriter, star, nonempty_name(rewriter->lasting, list->name));
    add_list_rules(rewriter, list, plus, (Substitute){.rule = &old->rules[list->rules.items[0]]});
    add_list_rules(rewriter, list, plus, (Substitute){.symbol = plus});
    return plus;
}
