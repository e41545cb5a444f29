#include "explain/item_rest.h"

Rest rest_of_item(const Grammar *grammar, ItemId item) {
    static const SymbolId end_marker = SYMBOL_END;
    if (grammar->item_rules[item] == 0)
        return (Rest){&end_marker, 1};
    int count = rule_of_item(grammar, item)->length - dot_of_item(grammar, item);
    return (Rest){&grammar->item_symbols[item], count};
}

bool rest_is_nullable(const Table *table, ItemId item) {
    return table->sets->is_rest_nullable[item] && table->grammar->item_rules[item] != 0;
}

bool rest_begins_like(const Table *table, ItemId item, SymbolId symbol) {
    BitSet first = table->sets->first[symbol];
    if (table->grammar->item_rules[item] == 0)
        return bitset_has(first, SYMBOL_END);
    return bitset_overlaps(table->sets->first_of_rest[item], first);
}

bool item_can_precede(const Table *table, ItemId item, SymbolId symbol) {
    SymbolId head = rule_of_item(table->grammar, item)->head;
    return rest_is_nullable(table, item) &&
           bitset_overlaps(table->sets->follow[head], table->sets->first[symbol]);
}
