// What follows the dot in an item, with the end marker counted as the last symbol of rule 0.
#ifndef SLRC_EXPLAIN_ITEM_REST_H
#define SLRC_EXPLAIN_ITEM_REST_H

#include "lr/table.h"

typedef struct {
    const SymbolId *symbols;
    int count;
} Rest;

static inline const Rule *rule_of_item(const Grammar *grammar, ItemId item) {
    return &grammar->rules[grammar->item_rules[item]];
}

static inline int dot_of_item(const Grammar *grammar, ItemId item) {
    return item - rule_of_item(grammar, item)->first_item;
}

static inline Rest rule_body(const Rule *rule) {
    return (Rest){rule->body, rule->length};
}

// Of rule 0, these take only the item with the dot at the end.
Rest rest_of_item(const Grammar *grammar, ItemId item);
bool rest_is_nullable(const Table *table, ItemId item);

// Whether the rest and `symbol` can begin with the same token.
bool rest_begins_like(const Table *table, ItemId item, SymbolId symbol);

// Whether the rest can vanish, and the rule then be followed by what `symbol` can begin with.
bool item_can_precede(const Table *table, ItemId item, SymbolId symbol);

#endif
