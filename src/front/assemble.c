#include "front/assemble.h"

#include "front/useless.h"
#include "grammar/usefulness.h"

#include <string.h>

typedef VEC(const Alternative *) AlternativeOrder;

static SymbolId number_of(const Draft *draft, DraftId id) {
    return draft_at(draft, id)->number;
}

// A textbook's grammar may come with an S' of its own.
static const char *augmented_name(const Draft *draft, const Symbol *symbols) {
    size_t most_primes = 0;
    for (SymbolId id = 0; id < draft->grammar->symbol_count; id++) {
        const char *name = symbols[id].name;
        if (symbols[id].origin == ORIGIN_NAME && name[0] == 'S' && !name[1 + strspn(name + 1, "'")])
            most_primes = strlen(name + 1) > most_primes ? strlen(name + 1) : most_primes;
    }
    Text name = {.arena = draft->arena};
    text_add_char(&name, 'S');
    text_add_repeated(&name, '\'', (int)most_primes + 1);
    return text_string(&name);
}

static Symbol *assemble_symbols(const Draft *draft) {
    Symbol *symbols = ARENA_ARRAY(draft->arena, Symbol, draft->grammar->symbol_count);
    for (DraftId id = 0; id < draft->symbols.count; id++) {
        const DraftSymbol *entry = &draft->symbols.items[id];
        if (entry->same_as != NO_DRAFT)
            continue;
        Symbol *symbol = &symbols[entry->number];
        *symbol = entry->symbol;
        // Bison's parsers show `$@1` in their traces as `@1` once it has a value.
        if (symbol->origin == ORIGIN_MIDRULE && entry->is_value_used)
            symbol->name++;
    }
    symbols[draft->grammar->token_count].name = augmented_name(draft, symbols);
    return symbols;
}

// A mid-rule action's rule comes just before the first rule that holds it.
static AlternativeOrder order_rules(const Draft *draft, const Alternative *augmented) {
    AlternativeOrder order = {0};
    bool *has_rule = ARENA_ARRAY(draft->scratch, bool, draft->symbols.count);
    VEC_PUSH(draft->scratch, &order, augmented);
    for (int i = 0; i < draft->rules.count; i++) {
        const Alternative *rule = &draft->rules.items[i];
        for (int j = 0; j < rule->body.count; j++) {
            const Element *element = &rule->body.items[j];
            if (element->midrule && !has_rule[element->symbol])
                VEC_PUSH(draft->scratch, &order, element->midrule);
            has_rule[element->symbol] = true;
        }
        VEC_PUSH(draft->scratch, &order, rule);
    }
    return order;
}

static SymbolId precedence_symbol(const Draft *draft, const Alternative *rule) {
    if (rule->precedence_symbol != NO_DRAFT)
        return number_of(draft, rule->precedence_symbol);
    for (int i = rule->body.count - 1; i >= 0 && !draft->has_no_default_precedence; i--)
        if (draft_at(draft, rule->body.items[i].symbol)->role == ROLE_TOKEN)
            return number_of(draft, rule->body.items[i].symbol);
    return NO_SYMBOL;
}

static Rule *assemble_rules(Draft *draft, AlternativeOrder order) {
    Grammar *grammar = draft->grammar;
    grammar->rule_count = order.count;
    for (int i = 0; i < order.count; i++)
        grammar->item_count += order.items[i]->body.count + 1;
    Rule *rules = ARENA_ARRAY(draft->arena, Rule, order.count);
    SymbolId *item_symbols = ARENA_ARRAY(draft->arena, SymbolId, grammar->item_count);
    RuleId *item_rules = ARENA_ARRAY(draft->arena, RuleId, grammar->item_count);
    Span *spans = ARENA_ARRAY(draft->arena, Span, grammar->item_count);
    ItemId item = 0;
    for (RuleId id = 0; id < order.count; id++) {
        const Alternative *rule = order.items[id];
        rules[id] = (Rule){
            .head = number_of(draft, rule->head.symbol),
            .body = item_symbols + item,
            .length = rule->body.count,
            .first_item = item,
            .precedence_symbol = precedence_symbol(draft, rule),
            .has_prec_directive = rule->precedence_symbol != NO_DRAFT,
            .action = rule->action,
            .span = rule->span,
            .body_spans = id == 0 ? NULL : spans + item,
            .expected_shift_reduce = rule->expected_shift_reduce,
            .expected_reduce_reduce = rule->expected_reduce_reduce,
        };
        for (int i = 0; i <= rule->body.count; i++, item++) {
            bool is_end = i == rule->body.count;
            item_symbols[item] = is_end ? NO_SYMBOL : number_of(draft, rule->body.items[i].symbol);
            spans[item] = is_end ? NO_SPAN : rule->body.items[i].span;
            item_rules[item] = id;
        }
    }
    grammar->item_symbols = item_symbols;
    grammar->item_rules = item_rules;
    return rules;
}

void assemble_grammar(Draft *draft) {
    Grammar *grammar = draft->grammar;
    Alternative augmented = draft_alternative((Element){.symbol = DRAFT_AUGMENTED}, NO_SPAN);
    VEC_PUSH(draft->scratch, &augmented.body, (Element){.symbol = draft->start});
    Symbol *symbols = assemble_symbols(draft);
    Rule *rules = assemble_rules(draft, order_rules(draft, &augmented));
    grammar->symbols = symbols;
    grammar->rules = rules;
    grammar->start = number_of(draft, draft->start);
    for (int i = 0; i < grammar->patterns.count; i++) {
        Pattern *pattern = &grammar->patterns.items[i];
        pattern->token = pattern->token == NO_DRAFT ? NO_SYMBOL : number_of(draft, pattern->token);
    }

    Usefulness usefulness = find_usefulness(draft->scratch, grammar);
    for (SymbolId id = 0; id < grammar->symbol_count; id++)
        symbols[id].is_useful = usefulness.is_symbol_useful[id];
    for (RuleId id = 0; id < grammar->rule_count; id++) {
        rules[id].is_useful = usefulness.is_rule_useful[id];
        if (rules[id].is_useful)
            VEC_PUSH(draft->arena, &symbols[rules[id].head].rules, id);
    }
    report_useless(draft, usefulness.is_productive);
}
