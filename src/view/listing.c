#include "view/listing.h"

#include "view/layout.h"

static void write_rules(Text *out, const Grammar *grammar) {
    text_add(out, "Rules\n");
    for (RuleId id = grammar->entries.count > 0; id < grammar->rule_count; id++) {
        const Rule *rule = &grammar->rules[id];
        text_printf(out, "  %*d  ", number_width(grammar->rule_count - 1), id);
        write_rule(out, grammar, id);
        if (rule->has_prec_directive && rule->precedence_symbol != NO_SYMBOL)
            text_printf(out, "  %%prec %s", symbol_label(grammar, rule->precedence_symbol));
        if (rule->inlining.parts) {
            text_add(out, "  written as ");
            write_rule(out, grammar->written, rule->inlining.written);
        }
        text_add(out, rule->is_useful ? "\n" : "  (useless)\n");
    }
}

static void write_token_facts(Text *out, const Symbol *token) {
    text_printf(out, "code %d", token->code);
    if (token->alias)
        text_printf(out, ", named %s", token->name);
    if (token->precedence > 0)
        text_printf(out, ", %%%s level %d", assoc_name(token->assoc), token->precedence);
    if (!token->is_useful && token->origin != ORIGIN_BUILT_IN && token->code != 0)
        text_add(out, ", in no rule");
}

static void write_nonterminal_facts(Text *out, const Symbol *nonterminal) {
    const IntVec *rules = &nonterminal->rules;
    text_add(out, rules->count == 0 ? "useless" : rules->count == 1 ? "rule" : "rules");
    for (int first = 0, last; first < rules->count; first = last + 1) {
        for (last = first; last + 1 < rules->count; last++)
            if (rules->items[last + 1] != rules->items[last] + 1)
                break;
        text_printf(out, " %d", rules->items[first]);
        if (last > first)
            text_printf(out, "-%d", rules->items[last]);
    }
}

// With several start symbols, the nonterminal that stands for them is the S' of the listing.
static bool is_left_out(const Grammar *grammar, SymbolId id) {
    if (grammar->entries.count > 0 && is_whole_input(grammar, id))
        return id != grammar->start;
    return is_hidden_symbol(grammar, id);
}

static void write_symbols(Text *out, const Grammar *grammar, SymbolId first, SymbolId end) {
    int width = 0;
    for (SymbolId id = first; id < end; id++)
        if (!is_left_out(grammar, id))
            width = max_int(width, string_width(symbol_label(grammar, id)));
    for (SymbolId id = first; id < end; id++) {
        const Symbol *symbol = &grammar->symbols[id];
        if (is_left_out(grammar, id))
            continue;
        text_printf(out, "  %*d  ", number_width(grammar->symbol_count - 1), id);
        write_column(out, symbol_label(grammar, id), min_int(width, NAME_COLUMN_LIMIT));
        if (is_token(grammar, id))
            write_token_facts(out, symbol);
        else
            write_nonterminal_facts(out, symbol);
        if (symbol->tag)
            text_printf(out, ", type <%s>", symbol->tag);
        text_add_char(out, '\n');
    }
}

void write_grammar_listing(Text *out, const Grammar *grammar) {
    write_rules(out, grammar);
    text_add(out, "\nTokens\n");
    write_symbols(out, grammar, 0, grammar->token_count);
    text_add(out, "\nNonterminals\n");
    write_symbols(out, grammar, grammar->token_count, grammar->symbol_count);
}

// A line of the sets' table, or its heading.
typedef struct {
    const char *name, *nullable, *first, *follow;
} SetsLine;

static const char *tokens_string(Arena *arena, const Grammar *grammar, BitSet tokens) {
    Text text = {.arena = arena};
    write_tokens(&text, grammar, tokens);
    return text_string(&text);
}

void write_sets_listing(Text *out, const Grammar *grammar, const Sets *sets, int width) {
    Arena scratch = {0};
    VEC(SetsLine) lines = {0};
    VEC_PUSH(&scratch, &lines, (SetsLine){"", "nullable", "FIRST", "FOLLOW"});
    for (SymbolId id = grammar->token_count; id < grammar->symbol_count; id++)
        if (is_shown_symbol(grammar, id) && grammar->symbols[id].is_useful)
            VEC_PUSH(&scratch, &lines,
                     (SetsLine){symbol_label(grammar, id), sets->nullable[id] ? "yes" : "no",
                                tokens_string(&scratch, grammar, sets->first[id]),
                                tokens_string(&scratch, grammar, sets->follow[id])});

    int name_width = 0, nullable_width = string_width("nullable"), first_width = 0,
        follow_width = 0;
    for (int i = 0; i < lines.count; i++) {
        name_width = max_int(name_width, string_width(lines.items[i].name));
        first_width = max_int(first_width, string_width(lines.items[i].first));
        follow_width = max_int(follow_width, string_width(lines.items[i].follow));
    }
    bool fits = name_width + nullable_width + first_width + follow_width + 3 * COLUMN_GAP <= width;
    for (int i = fits ? 0 : 1; i < lines.count; i++) {
        SetsLine line = lines.items[i];
        if (fits) {
            write_column(out, line.name, name_width);
            write_column(out, line.nullable, nullable_width);
            write_column(out, line.first, first_width);
            text_add(out, line.follow);
        } else {
            text_printf(out, "%s\n  nullable  %s\n  FIRST     %s", line.name, line.nullable,
                        line.first);
            end_line(out);
            text_printf(out, "  FOLLOW    %s", line.follow);
        }
        end_line(out);
    }
    arena_free(&scratch);
}
