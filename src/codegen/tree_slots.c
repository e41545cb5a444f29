#include "codegen/tree_slots.h"

#include "base/escape.h"

#include <string.h>

static void write_helper_symbols(Output *out, const Blueprint *blueprint) {
    const Grammar *grammar = blueprint->grammar;
    int *is_helper = ARENA_ARRAY(blueprint->arena, int, grammar->symbol_count);
    for (SymbolId id = grammar->token_count; id < grammar->symbol_count; id++)
        is_helper[id] = grammar->symbols[id].origin != ORIGIN_NAME;
    output_array(out, "yyis_helper", is_helper, grammar->symbol_count);
}

static void write_rule_shapes(Output *out, const Blueprint *blueprint) {
    const Grammar *grammar = blueprint->grammar;
    int *heads = ARENA_ARRAY(blueprint->arena, int, grammar->rule_count);
    int *lengths = ARENA_ARRAY(blueprint->arena, int, grammar->rule_count);
    for (RuleId id = 0; id < grammar->rule_count; id++) {
        heads[id] = grammar->rules[id].head;
        lengths[id] = grammar->rules[id].length;
    }
    output_array(out, "yyrule_head", heads, grammar->rule_count);
    output_array(out, "yyrule_length", lengths, grammar->rule_count);
}

static void write_node_names(Output *out, const Blueprint *blueprint) {
    for (SymbolId id = 0; id < blueprint->grammar->symbol_count; id++) {
        const Symbol *symbol = &blueprint->grammar->symbols[id];
        bool has_nodes = is_token(blueprint->grammar, id) || symbol->origin == ORIGIN_NAME;
        text_add(&out->text, "        ");
        text_add_c_string(&out->text, symbol->name, has_nodes ? strlen(symbol->name) : 0);
        text_add(&out->text, ",\n");
    }
}

void add_tree_switches(SwitchVec *switches, const Blueprint *blueprint) {
    add_switch(switches, blueprint, "HAS_TREE", blueprint->grammar->settings.tree);
}

const Slot tree_slots[] = {
    {"helper_symbols", write_helper_symbols},
    {"rule_shapes", write_rule_shapes},
    {"node_names", write_node_names},
    {NULL, NULL},
};
