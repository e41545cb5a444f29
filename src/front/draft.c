#include "front/draft.h"

#include <string.h>

DraftId draft_add_symbol(Draft *draft, const char *name, Origin origin, Span span) {
    bool is_literal = origin == ORIGIN_CHARACTER || origin == ORIGIN_STRING;
    DraftSymbol added = {
        .symbol = {.name = name, .origin = origin, .span = span, .code = NO_CODE},
        .role = origin == ORIGIN_NAME ? ROLE_UNKNOWN
                : is_literal          ? ROLE_TOKEN
                                      : ROLE_NONTERMINAL,
        .same_as = NO_DRAFT,
        .rank = span.begin,
        .role_span = span,
    };
    VEC_PUSH(draft->scratch, &draft->symbols, added);
    return draft->symbols.count - 1;
}

DraftId draft_keyed_symbol(Draft *draft, const char *key, size_t size, Origin origin, Span span) {
    int number = intern(&draft->keys, key, size);
    if (number == draft->keyed_symbols.count) {
        DraftId id = draft_add_symbol(draft, arena_copy(draft->arena, key, size), origin, span);
        VEC_PUSH(draft->scratch, &draft->keyed_symbols, id);
    }
    return draft_resolve(draft, draft->keyed_symbols.items[number]);
}

void draft_add_built_in_symbols(Draft *draft) {
    static const char *const names[] = {"$", "error", "$undefined", "S'"};
    static const struct {
        const char *key;
        DraftId symbol;
    } keys[] = {{"YYEOF", SYMBOL_END},
                {"error", SYMBOL_ERROR},
                {"YYerror", SYMBOL_ERROR},
                {"YYUNDEF", SYMBOL_UNDEFINED}};
    for (DraftId id = 0; id < FIRST_USER_DRAFT; id++) {
        draft_add_symbol(draft, names[id], ORIGIN_BUILT_IN, NO_SPAN);
        draft_at(draft, id)->role = id < FIRST_USER_TOKEN ? ROLE_TOKEN : ROLE_NONTERMINAL;
    }
    for (int i = 0; i < COUNT_OF(keys); i++) {
        intern(&draft->keys, keys[i].key, strlen(keys[i].key));
        VEC_PUSH(draft->scratch, &draft->keyed_symbols, keys[i].symbol);
    }
}

const char *role_name(Role role) {
    return role == ROLE_TOKEN ? "token" : role == ROLE_TEMPLATE ? "template" : "nonterminal";
}

Alternative draft_alternative(Element head, Span span) {
    return (Alternative){.head = head,
                         .span = span,
                         .precedence_symbol = NO_DRAFT,
                         .expected_shift_reduce = NO_EXPECTATION,
                         .expected_reduce_reduce = NO_EXPECTATION};
}

void draft_append(Draft *draft, Alternative *alternative, Element element) {
    if (alternative->body.count == 0)
        alternative->span.begin = element.span.begin;
    alternative->span.end = element.span.end;
    VEC_PUSH(draft->scratch, &alternative->body, element);
    DraftSymbol *used = draft_at(draft, element.symbol);
    if (!span_is_somewhere(used->use_span))
        used->use_span = element.span;
}

AlternativeList all_alternatives(const Draft *draft) {
    AlternativeList all = {0};
    for (int i = 0; i < draft->rules.count; i++)
        VEC_PUSH(draft->scratch, &all, &draft->rules.items[i]);
    for (int i = 0; i < draft->helpers.count; i++) {
        const AlternativeVec *alternatives = &draft->helpers.items[i].alternatives;
        for (int j = 0; j < alternatives->count; j++)
            VEC_PUSH(draft->scratch, &all, &alternatives->items[j]);
    }
    return all;
}

bool is_written_as_literal(const Draft *draft, const Element *element) {
    char first = draft->source->text[spelling_of(element).begin];
    return draft_at(draft, element->symbol)->role == ROLE_TOKEN && (first == '\'' || first == '"');
}

const char *draft_text(const Draft *draft, Span span) {
    return arena_copy(draft->arena, draft->source->text + span.begin, (size_t)span_length(span));
}

const char *draft_quoted(const Draft *draft, DraftId id) {
    const char *name = draft_at(draft, id)->symbol.name;
    return name[0] == '\'' || name[0] == '"' ? name : string_printf(draft->scratch, "'%s'", name);
}
