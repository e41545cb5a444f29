#include "grammar/grammar.h"

enum { NO_DOT = -1 };

const char *symbol_label(const Grammar *grammar, SymbolId symbol) {
    const Symbol *named = &grammar->symbols[symbol];
    if (named->origin == ORIGIN_ENTRY && !is_token(grammar, symbol))
        return grammar->symbols[grammar->rules[0].head].name;
    return named->alias && is_token(grammar, symbol) ? named->alias : named->name;
}

static void write_dotted_rule(Text *out, const Grammar *grammar, const Rule *rule, int dot) {
    text_add(out, symbol_label(grammar, rule->head));
    text_add(out, " →");
    for (int i = is_entry_rule(grammar, rule); i < rule->length; i++) {
        text_add(out, i == dot ? " • " : " ");
        text_add(out, symbol_label(grammar, rule->body[i]));
    }
    if (dot == rule->length)
        text_add(out, " •");
    else if (rule->length == 0)
        text_add(out, " ε");
}

void write_rule(Text *out, const Grammar *grammar, RuleId rule) {
    write_dotted_rule(out, grammar, &grammar->rules[rule], NO_DOT);
}

void write_item(Text *out, const Grammar *grammar, ItemId item) {
    const Rule *rule = &grammar->rules[grammar->item_rules[item]];
    write_dotted_rule(out, grammar, rule, item - rule->first_item);
}

bool is_hidden_item(const Grammar *grammar, ItemId item) {
    SymbolId next = grammar->item_symbols[item];
    return (grammar->entries.count > 0 && grammar->item_rules[item] == 0) ||
           (next != NO_SYMBOL && grammar->symbols[next].origin == ORIGIN_ENTRY);
}
