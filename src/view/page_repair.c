#include "view/page_repair.h"

#include "grammar/features.h"
#include "repair/phrases.h"
#include "repair/tokens.h"
#include "repair/way_out.h"
#include "view/json_writer.h"

static void write_phrases(Text *out, const Table *table, Phrases phrases) {
    json_open_line(out, "phrases", '[');
    for (int id = 0; id < phrases.all.count; id++) {
        json_open(out, NULL, '{');
        json_string(out, "name", phrases.all.items[id].name);
        json_open(out, "first", '[');
        BITSET_EACH (token, phrases.all.items[id].first)
            json_int(out, NULL, token);
        json_close(out, ']');
        json_close(out, '}');
    }
    json_close(out, ']');
    json_open_line(out, "phrasesIn", '[');
    for (StateId state = 0; state < table->state_count; state++) {
        json_open(out, NULL, '[');
        for (const int *id = &phrases.lists.items[phrases.list_starts[state]]; *id; id++)
            json_int(out, NULL, *id);
        json_close(out, ']');
    }
    json_close(out, ']');
}

static void write_token_facts(Text *out, const Table *table, TokenFacts facts) {
    int token_count = table->grammar->token_count;
    json_open_line(out, "names", '[');
    for (SymbolId token = 0; token < token_count; token++)
        json_string(out, NULL, facts.names[token]);
    json_close(out, ']');
    json_ints(out, "classes", facts.classes, token_count);
    json_ints(out, "closers", facts.closers, token_count);
    json_open_line(out, "awaited", '[');
    for (StateId state = 0; state < table->state_count; state++)
        json_int(out, NULL, facts.closers[opener_in_state(&facts, table, state)]);
    json_close(out, ']');
}

void write_page_repair(Text *out, const Table *table) {
    Arena scratch = {0};
    json_open_line(out, "repair", '{');
    json_bool(out, "rescans", repair_rescans(table->grammar));
    json_bool(out, "hasErrorRules", has_recovery(table->grammar));
    json_ints(out, "waysOut", find_ways_out(&scratch, table), table->state_count);
    json_open_line(out, "decides", '[');
    for (StateId state = 0; state < table->state_count; state++)
        json_bool(out, NULL, state_needs_lookahead(&table->states[state]));
    json_close(out, ']');
    write_token_facts(out, table, find_token_facts(&scratch, table));
    write_phrases(out, table, find_phrases(&scratch, table));
    json_close(out, '}');
    arena_free(&scratch);
}
