#include "view/layout.h"

#include "base/utf8.h"

#include <string.h>

// A rule has a state for each of its symbols, so showing it whole in each would be quadratic.
enum { LONG_RULE_LENGTH = 60, SYMBOLS_AROUND_DOT = 10 };

int number_width(int number) {
    int width = 1;
    for (; number >= 10; number /= 10)
        width++;
    return width;
}

void write_column(Text *out, const char *string, int width) {
    text_add(out, string);
    text_add_repeated(out, ' ', max_int(width - string_width(string), 0) + COLUMN_GAP);
}

void end_line(Text *out) {
    while (out->length > 0 && out->bytes[out->length - 1] == ' ')
        out->length--;
    text_add_char(out, '\n');
}

void write_heading(Text *out, const char *title) {
    text_printf(out, "%s\n", title);
    text_add_repeated(out, '=', string_width(title));
    text_add(out, "\n\n");
}

void write_count(Text *out, int count, const char *noun) {
    text_printf(out, "%d %s%s", count, noun, count == 1 ? "" : "s");
}

bool is_hidden_symbol(const Grammar *grammar, SymbolId symbol) {
    return grammar->symbols[symbol].is_inlined || grammar->symbols[symbol].origin == ORIGIN_ENTRY;
}

bool is_shown_symbol(const Grammar *grammar, SymbolId symbol) {
    if (symbol == SYMBOL_ERROR)
        return grammar->symbols[symbol].is_useful;
    return symbol != SYMBOL_UNDEFINED && symbol != grammar->rules[0].head &&
           !is_hidden_symbol(grammar, symbol);
}

IntVec shown_symbols(Arena *arena, const Grammar *grammar) {
    IntVec symbols = {0};
    for (SymbolId symbol = SYMBOL_END + 1; symbol < grammar->symbol_count; symbol++) {
        if (symbol == grammar->token_count)
            VEC_PUSH(arena, &symbols, SYMBOL_END);
        if (is_shown_symbol(grammar, symbol))
            VEC_PUSH(arena, &symbols, symbol);
    }
    return symbols;
}

static void write_listed(Text *out, const Grammar *grammar, SymbolId symbol, size_t list_begin) {
    if (out->length > list_begin)
        text_add_char(out, ' ');
    text_add(out, symbol_label(grammar, symbol));
}

void write_tokens(Text *out, const Grammar *grammar, BitSet tokens) {
    size_t begin = out->length;
    BITSET_EACH (token, tokens)
        if (token != SYMBOL_END && is_shown_symbol(grammar, token))
            write_listed(out, grammar, token, begin);
    if (bitset_has(tokens, SYMBOL_END))
        write_listed(out, grammar, SYMBOL_END, begin);
}

static void write_symbols(Text *out, const Grammar *grammar, const Rule *rule, int from, int to) {
    for (int i = max_int(from, 0); i < min_int(to, rule->length); i++)
        write_listed(out, grammar, rule->body[i], 0);
}

static void write_up_to(Text *out, const Grammar *grammar, const Rule *rule, int dot) {
    text_add(out, symbol_label(grammar, rule->head));
    text_add(out, dot > SYMBOLS_AROUND_DOT ? " → …" : " →");
    write_symbols(out, grammar, rule, dot - SYMBOLS_AROUND_DOT, dot);
}

void write_brief_item(Text *out, const Grammar *grammar, ItemId item) {
    const Rule *rule = &grammar->rules[grammar->item_rules[item]];
    if (rule->length < LONG_RULE_LENGTH) {
        write_item(out, grammar, item);
        return;
    }
    int dot = item - rule->first_item;
    write_up_to(out, grammar, rule, dot);
    text_add(out, " •");
    write_symbols(out, grammar, rule, dot, dot + SYMBOLS_AROUND_DOT);
    if (dot + SYMBOLS_AROUND_DOT < rule->length)
        text_add(out, " …");
}

void write_brief_rule(Text *out, const Grammar *grammar, RuleId rule) {
    const Rule *shown = &grammar->rules[rule];
    if (shown->length < LONG_RULE_LENGTH)
        write_rule(out, grammar, rule);
    else
        write_up_to(out, grammar, shown, shown->length);
}
