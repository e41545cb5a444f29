#include "view/json.h"

#include "explain/explain.h"
#include "lr/items.h"
#include "view/json_writer.h"
#include "view/layout.h"
#include "view/listing.h"
#include "view/rows.h"
#include "view/set_numbers.h"
#include "view/states.h"

typedef struct {
    Text *out;
    const Table *table;
    const Grammar *grammar;
    SetNumbers token_sets;
    ItemFinder *finder;
    StateId *listed_in; // by nonterminal: the last state whose closure named it
} Exporter;

static void write_set(Exporter *exporter, const char *name, BitSet tokens) {
    json_int(exporter->out, name, number_of_set(&exporter->token_sets, tokens));
}

static const char *origin_name(Origin origin) {
    static const char *const names[] = {
        [ORIGIN_BUILT_IN] = "built-in",   [ORIGIN_NAME] = "name",
        [ORIGIN_CHARACTER] = "character", [ORIGIN_STRING] = "string",
        [ORIGIN_MIDRULE] = "midrule",     [ORIGIN_OPTION] = "option",
        [ORIGIN_LIST] = "list",           [ORIGIN_GROUP] = "group",
        [ORIGIN_INSTANCE] = "instance",   [ORIGIN_ENTRY] = "entry"};
    return names[origin];
}

static void write_construct(Text *out, const Grammar *grammar, const Construct *construct) {
    static const char *const kinds[] = {
        [HELPER_GROUP] = "group", [HELPER_OPTION] = "option",       [HELPER_STAR] = "star",
        [HELPER_PLUS] = "plus",   [HELPER_SEPARATED] = "separated", [HELPER_INSTANCE] = "instance"};
    json_open(out, "construct", '{');
    json_string(out, "kind", kinds[construct->kind]);
    json_open(out, "alternatives", '[');
    for (int i = 0; i < construct->alternatives.count; i++) {
        const Rule *rule = &grammar->written->rules[construct->alternatives.items[i]];
        json_ints(out, NULL, rule->body + rule->list_prefix, rule->length - rule->list_prefix);
    }
    json_close(out, ']');
    json_id(out, "separator", construct->separator);
    json_close(out, '}');
}

static void write_symbol(Text *out, const Grammar *grammar, SymbolId id) {
    const Symbol *symbol = &grammar->symbols[id];
    json_open_line(out, NULL, '{');
    json_string(out, "name", symbol->name);
    json_string(out, "origin", origin_name(symbol->origin));
    json_bool(out, "useful", symbol->is_useful);
    json_string(out, "type", symbol->tag);
    if (is_token(grammar, id)) {
        json_int(out, "code", symbol->code);
        json_string(out, "alias", symbol->alias);
        json_bytes(out, "literal", symbol->literal, symbol->literal_length);
        json_int(out, "precedence", symbol->precedence);
        json_string(out, "associativity", assoc_name(symbol->assoc));
    }
    if (symbol->construct)
        write_construct(out, grammar, symbol->construct);
    if (symbol->is_inlined)
        json_bool(out, "inlined", true);
    json_close(out, '}');
}

static void write_glr_marks(Text *out, const Rule *rule) {
    if (rule->dprec != 0)
        json_int(out, "dprec", rule->dprec);
    if (rule->merger.text)
        json_string(out, "merge", rule->merger.text);
    if (rule->is_predicate)
        json_bool(out, "predicate", true);
}

static void write_rules(Text *out, const char *name, const Grammar *grammar) {
    json_open_line(out, name, '[');
    for (RuleId id = 0; id < grammar->rule_count; id++) {
        const Rule *rule = &grammar->rules[id];
        json_open_line(out, NULL, '{');
        json_int(out, "head", rule->head);
        json_ints(out, "body", rule->body, rule->length);
        json_id(out, "precedence", rule->precedence_symbol);
        json_bool(out, "useful", rule->is_useful);
        json_id(out, "line", id == 0 ? -1 : source_line(grammar->source, rule->span.begin));
        if (grammar->settings.glr)
            write_glr_marks(out, rule);
        json_close(out, '}');
    }
    json_close(out, ']');
}

static void write_entries(Text *out, const Grammar *grammar) {
    json_open_line(out, "entries", '[');
    for (int i = 0; i < grammar->entries.count; i++) {
        json_open(out, NULL, '{');
        json_int(out, "symbol", grammar->entries.items[i].symbol);
        json_int(out, "token", grammar->entries.items[i].token);
        json_close(out, '}');
    }
    json_close(out, ']');
}

static void write_grammar(Text *out, const Grammar *grammar) {
    json_open_line(out, "grammar", '{');
    json_int(out, "start", grammar->start);
    json_int(out, "token_count", grammar->token_count);
    json_open(out, "symbols", '[');
    for (SymbolId id = 0; id < grammar->symbol_count; id++)
        write_symbol(out, grammar, id);
    json_close(out, ']');
    write_rules(out, "rules", grammar);
    if (grammar->written != grammar)
        write_rules(out, "written_rules", grammar->written);
    if (grammar->entries.count > 0)
        write_entries(out, grammar);
    json_close(out, '}');
}

static void write_sets(Exporter *exporter) {
    const Sets *sets = exporter->table->sets;
    Text *out = exporter->out;
    json_open_line(out, "sets", '[');
    for (SymbolId id = exporter->grammar->token_count; id < exporter->grammar->symbol_count; id++) {
        json_open_line(out, NULL, '{');
        json_int(out, "symbol", id);
        json_bool(out, "nullable", sets->nullable[id]);
        write_set(exporter, "first", sets->first[id]);
        write_set(exporter, "follow", sets->follow[id]);
        json_close(out, '}');
    }
    json_close(out, ']');
}

static void end_item(Exporter *exporter, ItemSet set, int index) {
    if (set.lookaheads)
        write_set(exporter, "lookaheads", set.lookaheads[index]);
    json_close(exporter->out, '}');
}

// A closure holds all the rules of a nonterminal, with the same lookaheads, so it names only that.
static void write_items(Exporter *exporter, StateId state) {
    const Grammar *grammar = exporter->grammar;
    Text *out = exporter->out;
    int kernel_count = exporter->table->states[state].kernel_count;
    ItemSet set = has_item_lookaheads(exporter->table)
                      ? state_items_with_lookaheads(exporter->finder, state)
                      : state_items(exporter->finder, state);
    json_open(out, "kernel", '[');
    for (int i = 0; i < kernel_count; i++) {
        RuleId rule = grammar->item_rules[set.items[i]];
        json_open(out, NULL, '{');
        json_int(out, "rule", rule);
        json_int(out, "dot", set.items[i] - grammar->rules[rule].first_item);
        end_item(exporter, set, i);
    }
    json_close(out, ']');
    json_open(out, "closure", '[');
    for (int i = kernel_count; i < set.count; i++) {
        SymbolId head = grammar->rules[grammar->item_rules[set.items[i]]].head;
        if (exporter->listed_in[head] == state)
            continue;
        exporter->listed_in[head] = state;
        json_open(out, NULL, '{');
        json_int(out, "symbol", head);
        end_item(exporter, set, i);
    }
    json_close(out, ']');
}

static void write_item_sets(Exporter *exporter) {
    Text *out = exporter->out;
    json_open_line(out, "states", '[');
    for (StateId id = 0; id < exporter->table->state_count; id++) {
        json_open_line(out, NULL, '{');
        json_id(out, "symbol", exporter->table->states[id].symbol);
        json_bool(out, "reachable", exporter->table->states[id].is_reachable);
        write_items(exporter, id);
        json_close(out, '}');
    }
    json_close(out, ']');
}

static void write_targets(Text *out, const char *name, const State *state, int first, int end) {
    json_open(out, name, '[');
    for (int i = first; i < end; i++)
        if (is_edge_taken(state, state->edges[i]))
            json_int(out, NULL, state->edges[i].target);
    json_close(out, ']');
}

static void write_row(Exporter *exporter, StateId id) {
    const State *state = &exporter->table->states[id];
    Text *out = exporter->out;
    json_open_line(out, NULL, '{');
    write_targets(out, "shift", state, 0, state->shift_count);
    json_open(out, "reduce", '[');
    for (int i = 0; i < state->reduction_count; i++) {
        json_open(out, NULL, '{');
        json_int(out, "rule", state->reductions[i].rule);
        write_set(exporter, "on", state->reductions[i].chosen);
        json_close(out, '}');
    }
    json_close(out, ']');
    json_bool(out, "accept", table_action(exporter->table, id, SYMBOL_END).kind == ACTION_ACCEPT);
    write_set(exporter, "error", state->errors);
    json_id(out, "default", state->default_rule);
    write_targets(out, "goto", state, state->shift_count, state->edge_count);
    json_close(out, '}');
}

static void write_conflicts(Text *out, const Table *table) {
    json_open_line(out, "conflicts", '[');
    for (int i = 0; i < table->conflicts.count; i++) {
        const Conflict *conflict = &table->conflicts.items[i];
        json_open_line(out, NULL, '{');
        json_int(out, "state", conflict->state);
        json_int(out, "token", conflict->token);
        json_bool(out, "shift", conflict->has_shift);
        json_ints(out, "rules", conflict->rules, conflict->rule_count);
        json_close(out, '}');
    }
    json_close(out, ']');
}

static void write_explanations(Text *out, ExplanationVec explanations) {
    json_open_line(out, "explanations", '[');
    for (int i = 0; i < explanations.count; i++) {
        const Explanation *explanation = &explanations.items[i];
        json_open_line(out, NULL, '{');
        json_ints(out, "conflicts", explanation->conflicts.items, explanation->conflicts.count);
        json_string(out, "summary", explanation->summary);
        json_string(out, "text", explanation->text);
        json_close(out, '}');
    }
    json_close(out, ']');
}

static void write_settlements(Text *out, const Table *table) {
    static const char *const outcomes[] = {
        [SETTLED_SHIFT] = "shift", [SETTLED_REDUCE] = "reduce", [SETTLED_ERROR] = "error"};
    json_open_line(out, "settled", '[');
    for (int i = 0; i < table->settlements.count; i++) {
        const Settlement *settlement = &table->settlements.items[i];
        json_open_line(out, NULL, '{');
        json_int(out, "state", settlement->state);
        json_int(out, "token", settlement->token);
        json_int(out, "rule", settlement->rule);
        json_string(out, "outcome", outcomes[settlement->outcome]);
        json_close(out, '}');
    }
    json_close(out, ']');
}

static void write_token_sets(const Exporter *exporter) {
    Text *out = exporter->out;
    json_open_line(out, "token_sets", '[');
    for (int number = 0; number < numbered_set_count(&exporter->token_sets); number++) {
        BitSet tokens = numbered_set(&exporter->token_sets, number);
        json_open(out, NULL, '[');
        BITSET_EACH (token, tokens)
            if (is_shown_symbol(exporter->grammar, token))
                json_int(out, NULL, token);
        json_close(out, ']');
    }
    json_close(out, ']');
}

void write_json(Text *out, const Table *table) {
    Arena scratch = {0};
    const Grammar *grammar = table->grammar;
    Exporter exporter = {.out = out,
                         .table = table,
                         .grammar = grammar,
                         .token_sets.words.arena = &scratch,
                         .finder = item_finder(&scratch, table),
                         .listed_in = ints_filled(&scratch, grammar->symbol_count, NO_STATE)};
    text_add_char(out, '{');
    json_string(out, "format", "slrc");
    json_int(out, "version", JSON_FORMAT_VERSION);
    json_string(out, "method", method_title(table->method));
    if (grammar->settings.glr)
        json_bool(out, "glr", true);
    json_bool(out, "slr_enough", table->is_slr_enough);
    json_int(out, "shift_reduce", table->shift_reduce_count);
    json_int(out, "reduce_reduce", table->reduce_reduce_count);
    write_grammar(out, grammar);
    write_sets(&exporter);
    write_item_sets(&exporter);
    json_open_line(out, "table", '[');
    for (StateId state = 0; state < table->state_count; state++)
        write_row(&exporter, state);
    json_close(out, ']');
    write_conflicts(out, table);
    write_explanations(out, explain_conflicts(&scratch, table));
    write_settlements(out, table);
    write_token_sets(&exporter);
    text_add(out, "}\n");
    arena_free(&scratch);
}
