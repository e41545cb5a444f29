#include "inlining/rewriter.h"

#include "grammar/actions.h"
#include "grammar/completion.h"
#include "inlining/precedence.h"

#include <assert.h>

// Copies of a mid-rule action that came out alike must be one symbol, or they would conflict.
static int number_midrule_action(Rewriter *rewriter, RuleId written, const Code *action) {
    Text key = {.arena = rewriter->arena};
    text_printf(&key, "%d %s", written, action->text);
    for (int i = 0; i < action->references.count; i++) {
        const Reference *reference = &action->references.items[i];
        if (reference->variable && !reference->is_location)
            text_printf(&key, " %s", reference->variable);
        else
            text_printf(&key, " %d", reference->depth);
    }
    return intern(&rewriter->midrule_actions, key.bytes, key.length);
}

Rewriter start_rewriter(Arena *lasting, Arena *arena, const Grammar *old) {
    Rewriter rewriter = {lasting, arena, old,
                         .split_of = ints_filled(arena, old->written->rule_count, NO_SYMBOL),
                         .midrule_actions.arena = arena};
    for (SymbolId id = 0; id < old->symbol_count; id++)
        VEC_PUSH(arena, &rewriter.symbols, old->symbols[id]);
    for (const Rule *rule = old->rules; rule < old->rules + old->rule_count; rule++) {
        const Symbol *head = &old->symbols[rule->head];
        if (head->is_split_off)
            rewriter.split_of[rule->inlining.written] = rule->head;
        if (head->origin == ORIGIN_MIDRULE &&
            number_midrule_action(&rewriter, rule->inlining.written, &rule->action) ==
                rewriter.midrule_symbols.count)
            VEC_PUSH(arena, &rewriter.midrule_symbols, rule->head);
    }
    return rewriter;
}

SymbolId add_symbol_like(Rewriter *rewriter, SymbolId model, const char *name) {
    Symbol symbol = rewriter->symbols.items[model];
    symbol.name = name;
    symbol.is_useful = true;
    symbol.is_inlined = false;
    symbol.is_split_off = is_helper(&symbol);
    symbol.rules = (IntVec){0};
    VEC_PUSH(rewriter->arena, &rewriter->symbols, symbol);
    return rewriter->symbols.count - 1;
}

// Puts the substitutes into the tree's leaves, and steps `*next` over those that it took.
static Inlining graft(Rewriter *rewriter, const Inlining *tree, const Substitute **next) {
    int count = written_rule(rewriter->old, tree)->length;
    const Inlining **parts = ARENA_ARRAY(rewriter->lasting, const Inlining *, count);
    Inlining grafted = {.written = tree->written};
    for (int i = 0; i < count; i++) {
        const Inlining *old_part = inlined_part(tree, i);
        const Rule *inlined = old_part ? NULL : (*next)++->rule;
        if (!old_part && !inlined) {
            grafted.length++;
            continue;
        }
        Inlining part = old_part ? graft(rewriter, old_part, next) : inlined->inlining;
        parts[i] = arena_copy(rewriter->lasting, &part, sizeof part);
        grafted.length += part.length;
        grafted.parts = parts;
    }
    return grafted;
}

static SymbolId midrule_symbol(Rewriter *rewriter, RuleVec *rules, const Inlining *tree,
                               int position) {
    const Grammar *written = rewriter->old->written;
    SymbolId original = written_rule(written, tree)->body[position];
    Rule rule = written->rules[written->symbols[original].rules.items[0]];
    rule.action = compose_midrule_action(rewriter->lasting, written, tree, position);
    int number = number_midrule_action(rewriter, rule.inlining.written, &rule.action);
    if (number == rewriter->midrule_symbols.count) {
        const char *name = string_printf(rewriter->lasting, "%s#%d",
                                         written->symbols[original].name, rewriter->symbols.count);
        rule.head = add_symbol_like(rewriter, original, name);
        VEC_PUSH(rewriter->arena, rules, rule);
        VEC_PUSH(rewriter->arena, &rewriter->midrule_symbols, rule.head);
    }
    return rewriter->midrule_symbols.items[number];
}

// `body` is the stretch that the tree covers.
static void renew_midrules(Rewriter *rewriter, RuleVec *rules, const Inlining *tree,
                           SymbolId *body) {
    int count = written_rule(rewriter->old, tree)->length;
    for (int i = 0; i < count && tree->parts; i++) {
        const Inlining *part = tree->parts[i];
        if (part)
            renew_midrules(rewriter, rules, part, body);
        else if (rewriter->symbols.items[*body].origin == ORIGIN_MIDRULE)
            *body = midrule_symbol(rewriter, rules, tree, i);
        body += part ? part->length : 1;
    }
}

void add_rewritten_rule(Rewriter *rewriter, RuleVec *rules, const Rule *rule,
                        const Substitute *substitutes) {
    Rule copy = *rule;
    const Substitute *next = substitutes;
    copy.inlining = graft(rewriter, &rule->inlining, &next);
    assert(next == substitutes + rule->length); // the tree has a leaf for each symbol
    copy.length = copy.inlining.length;
    copy.occurrences = NULL;
    SymbolId *body = ARENA_ARRAY(rewriter->arena, SymbolId, copy.length);
    Span *spans = ARENA_ARRAY(rewriter->lasting, Span, copy.length + 1);
    for (int i = 0, at = 0; i < rule->length; i++) {
        const Rule *inlined = substitutes[i].rule;
        for (int j = 0; j < (inlined ? inlined->length : 1); j++, at++) {
            body[at] = inlined ? inlined->body[j] : substitutes[i].symbol;
            spans[at] = inlined ? inlined->body_spans[j] : rule->body_spans[i];
        }
    }
    renew_midrules(rewriter, rules, &copy.inlining, body);
    copy.body = body;
    copy.body_spans = spans;
    copy.action = compose_action(rewriter->lasting, rewriter->old, &copy.inlining);
    VEC_PUSH(rewriter->arena, rules, copy);
}

Grammar *finish_rewriter(Rewriter *rewriter) {
    Arena *arena = rewriter->arena;
    for (int i = 0; i < rewriter->split_rules.count; i++)
        VEC_PUSH(arena, &rewriter->rules, rewriter->split_rules.items[i]);
    Symbol *symbols = rewriter->symbols.items;
    Rule *rules = rewriter->rules.items;
    Grammar *grammar = arena_copy(arena, rewriter->old, sizeof *grammar);
    grammar->symbol_count = rewriter->symbols.count;
    grammar->rule_count = rewriter->rules.count;
    complete_grammar(arena, grammar, symbols, rules);

    const Grammar *written = grammar->written;
    for (SymbolId id = grammar->token_count; id < grammar->symbol_count; id++)
        symbols[id].is_inlined = !symbols[id].is_useful &&
                                 (id >= written->symbol_count || written->symbols[id].is_useful);
    grammar->rule_count = 0;
    for (int i = 0; i < rewriter->rules.count; i++)
        if (!symbols[rules[i].head].is_inlined)
            rules[grammar->rule_count++] = rules[i];
    complete_grammar(arena, grammar, symbols, rules);
    inherit_precedence(grammar, rules);
    return grammar;
}
