#include "front/assemble.h"

#include "front/constructs.h"
#include "front/starts.h"
#include "front/useless.h"
#include "grammar/actions.h"
#include "grammar/completion.h"

#include <assert.h>
#include <string.h>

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
        if (entry->same_as != NO_DRAFT || entry->role == ROLE_TEMPLATE)
            continue;
        Symbol *symbol = &symbols[entry->number];
        assert(!symbol->name); // no two share a number
        assert((entry->role == ROLE_TOKEN) == is_token(draft->grammar, entry->number));
        *symbol = entry->symbol;
        // Bison's parsers show `$@1` in their traces as `@1` once it has a value.
        if (symbol->origin == ORIGIN_MIDRULE && entry->is_value_used)
            symbol->name++;
    }
    symbols[draft->grammar->token_count].name = augmented_name(draft, symbols);
    return symbols;
}

// A mid-rule action's rule comes just before the first rule that holds it.
static AlternativeList order_rules(const Draft *draft, const Alternative *augmented) {
    AlternativeList order = {0};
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
        return draft_number(draft, rule->precedence_symbol);
    for (int i = rule->body.count - 1; i >= 0 && !draft->has_no_default_precedence; i--)
        if (draft_at(draft, rule->body.items[i].symbol)->role == ROLE_TOKEN)
            return draft_number(draft, rule->body.items[i].symbol);
    return NO_SYMBOL;
}

static Rule assemble_rule(const Draft *draft, const Alternative *rule, RuleId id) {
    int length = rule->body.count;
    SymbolId *body = ARENA_ARRAY(draft->scratch, SymbolId, length);
    Span *spans = ARENA_ARRAY(draft->arena, Span, length + 1);
    Occurrence *occurrences = ARENA_ARRAY(draft->arena, Occurrence, length);
    for (int i = 0; i < length; i++) {
        const Element *element = &rule->body.items[i];
        body[i] = draft_number(draft, element->symbol);
        spans[i] = element->span;
        occurrences[i] =
            (Occurrence){{is_labelled(element) ? element->name : NULL, element->label_span},
                         is_written_as_literal(draft, element)};
    }
    return (Rule){
        .head = draft_number(draft, rule->head.symbol),
        .body = body,
        .length = length,
        .precedence_symbol = precedence_symbol(draft, rule),
        .has_prec_directive = rule->precedence_symbol != NO_DRAFT,
        .action = rule->action,
        .span = rule->span,
        .body_spans = id == 0 ? NULL : spans,
        .expected_shift_reduce = rule->expected_shift_reduce,
        .expected_reduce_reduce = rule->expected_reduce_reduce,
        .dprec = rule->dprec,
        .merger = rule->merger,
        .is_predicate = rule->action.is_predicate,
        .inlining = {id, length, NULL},
        .user_action =
            rule->action.text ? arena_copy(draft->arena, &rule->action, sizeof(Code)) : NULL,
        .occurrences = occurrences,
        .node_name = rule->node_name,
        .list_prefix = rule->list_prefix,
        .passed_index = is_helper(&draft_at(draft, rule->head.symbol)->symbol) ? rule->passed_index
                        : length > 0                                           ? 0
                                                                               : NO_INDEX,
    };
}

void assemble_grammar(Draft *draft) {
    Grammar *grammar = draft->grammar;
    Alternative augmented = draft_alternative((Element){.symbol = DRAFT_AUGMENTED}, NO_SPAN);
    VEC_PUSH(draft->scratch, &augmented.body, (Element){.symbol = draft->start});
    AlternativeList order = order_rules(draft, &augmented);
    Rule *rules = ARENA_ARRAY(draft->arena, Rule, order.count);
    for (RuleId id = 0; id < order.count; id++)
        rules[id] = assemble_rule(draft, order.items[id], id);
    grammar->rule_count = order.count;
    Symbol *symbols = assemble_symbols(draft);
    describe_helpers(draft, symbols, rules);
    grammar->start = draft_number(draft, draft->start);
    list_entries(draft);
    for (int i = 0; i < grammar->patterns.count; i++) {
        Pattern *pattern = &grammar->patterns.items[i];
        pattern->token =
            pattern->token == NO_DRAFT ? NO_SYMBOL : draft_number(draft, pattern->token);
    }
    Usefulness usefulness = complete_grammar(draft->arena, grammar, symbols, rules);
    for (RuleId id = 0; id < grammar->rule_count; id++)
        if (is_helper(&symbols[rules[id].head]))
            rules[id].action = compose_action(draft->arena, grammar, &rules[id].inlining);
    report_useless(draft, usefulness.is_productive);
}
