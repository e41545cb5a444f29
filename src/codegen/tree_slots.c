#include "codegen/tree_slots.h"

#include "base/escape.h"
#include "base/intern.h"
#include "codegen/ast_rules.h"
#include "codegen/ast_slots.h"
#include "codegen/node_layout.h"
#include "grammar/features.h"

#include <string.h>

// The C compiler's work grows with the square of this.
enum { MOST_INLINED_RULES = 32 };

static void write_helper_symbols(Output *out, const Blueprint *blueprint) {
    const Grammar *grammar = blueprint->grammar;
    int *is_helper = ARENA_ARRAY(blueprint->arena, int, grammar->symbol_count);
    for (SymbolId id = grammar->token_count; id < grammar->symbol_count; id++)
        is_helper[id] = grammar->symbols[id].origin != ORIGIN_NAME;
    output_array(out, "yyis_helper", is_helper, grammar->symbol_count);
}

static void write_rule_lengths(Output *out, const Blueprint *blueprint) {
    const Grammar *grammar = blueprint->grammar;
    int *lengths = ARENA_ARRAY(blueprint->arena, int, grammar->rule_count);
    for (RuleId id = 0; id < grammar->rule_count; id++)
        lengths[id] = grammar->rules[id].length;
    output_array(out, "yyrule_length", lengths, grammar->rule_count);
}

// 0 for a rule that makes no node.
static void write_rule_heads(Output *out, const Blueprint *blueprint) {
    const Grammar *grammar = blueprint->grammar;
    int *heads = ARENA_ARRAY(blueprint->arena, int, grammar->rule_count);
    for (RuleId id = 0; id < grammar->rule_count; id++)
        if (grammar->symbols[grammar->rules[id].head].origin == ORIGIN_NAME)
            heads[id] = grammar->rules[id].head;
    output_array(out, "yyrule_head", heads, grammar->rule_count);
}

typedef struct {
    Interner names;
    int *numbers; // by rule, from 1; 0 if it has no name
} AlternativeNames;

static AlternativeNames number_alternatives(const Blueprint *blueprint) {
    const Grammar *grammar = blueprint->grammar;
    AlternativeNames all = {{.arena = blueprint->arena},
                            ARENA_ARRAY(blueprint->arena, int, grammar->rule_count)};
    for (RuleId id = 1; id < grammar->rule_count; id++) {
        const char *name = written_rule(grammar, &grammar->rules[id].inlining)->node_name.text;
        if (name)
            all.numbers[id] = intern(&all.names, name, strlen(name)) + 1;
    }
    return all;
}

static void write_rule_details(Output *out, const Blueprint *blueprint) {
    output_array(out, "yyrule_detail", number_alternatives(blueprint).numbers,
                 blueprint->grammar->rule_count);
}

static void write_alternative_names(Output *out, const Blueprint *blueprint) {
    Interner names = number_alternatives(blueprint).names;
    for (int i = 0; i < names.keys.count; i++) {
        text_add(&out->text, "        ");
        text_add_c_string(&out->text, names.keys.items[i].bytes, names.keys.items[i].size);
        text_add(&out->text, ",\n");
    }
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

static void write_node_data_type(Output *out, const Blueprint *blueprint) {
    const char *type = blueprint->grammar->settings.node_data_type;
    text_add(&out->text, type ? type : "");
}

static void write_renames(Output *out, const Blueprint *blueprint) {
    static const char *const of_both[] = {"tree_offset_t", "tree_span_t", "tree_span",
                                          "tree_locate",   "tree_echo",   "tree_print_json"};
    static const char *const of_ast[] = {"token_t", "token_list", "token_code", "node_list",
                                         "node_kind_t"};
    const char *prefix = blueprint->prefix;
    if (string_equal(prefix, "yy"))
        return;
    for (int i = 0; i < COUNT_OF(of_both); i++)
        text_printf(&out->text, "#define yy%s %s%s\n", of_both[i], prefix, of_both[i]);
    for (int i = 0; i < COUNT_OF(of_ast) && blueprint->grammar->ast; i++)
        text_printf(&out->text, "#define yy%s %s%s\n", of_ast[i], prefix, of_ast[i]);
    if (!blueprint->grammar->ast)
        text_printf(&out->text, "#define yytree_alternative %stree_alternative\n", prefix);
}

void add_tree_switches(SwitchVec *switches, const Blueprint *blueprint) {
    const Grammar *grammar = blueprint->grammar;
    const Settings *settings = &grammar->settings;
    bool is_compact = has_compact_nodes(blueprint);
    bool has_lines = (settings->ast || is_compact) && has_scanner(grammar);
    bool are_values_unseen = is_compact && !settings->compact_tree;
    const Switch all[] = {
        {"HAS_TREE", settings->tree},
        {"HAS_AST", settings->ast},
        {"HAS_CXX_LABELS", has_cxx_labels(grammar)},
        {"HAS_NODE_DATA", settings->node_data_type != NULL},
        {"HAS_NODE_NAMES", settings->tree && number_alternatives(blueprint).names.keys.count > 0},
        {"HAS_TRIVIA", settings->trivia},
        {"IS_COMPACT", is_compact},
        {"TREE_HAS_ARRAYS", settings->ast || has_lines || settings->trivia},
        {"TREE_HAS_LINES", has_lines},
        {"TREE_HAS_LOCATIONS", settings->tree && settings->locations && !has_lines},
        {"TREE_HAS_VALUES", !are_values_unseen && (!has_lines || has_pattern_actions(grammar))},
        {"TREE_INLINES_RULES", settings->ast && grammar->rule_count <= MOST_INLINED_RULES},
        {"TREE_READS_SOURCE", has_lines || settings->trivia},
    };
    for (int i = 0; i < COUNT_OF(all); i++)
        add_switch(switches, blueprint, all[i].name, all[i].is_on);
}

const Slot tree_slots[] = {
    {"helper_symbols", write_helper_symbols},
    {"rule_lengths", write_rule_lengths},
    {"rule_heads", write_rule_heads},
    {"rule_details", write_rule_details},
    {"alternative_names", write_alternative_names},
    {"node_names", write_node_names},
    {"node_data_type", write_node_data_type},
    {"tree_renames", write_renames},
    {"ast_list_types", write_ast_list_types},
    {"ast_value_members", write_ast_value_members},
    {"ast_kinds", write_ast_kinds},
    {"ast_structures", write_ast_structures},
    {"ast_members", write_ast_members},
    {"ast_kind_facts", write_ast_kind_facts},
    {"ast_field_facts", write_ast_field_facts},
    {"ast_fixed_texts", write_ast_fixed_texts},
    {"ast_token_codes", write_ast_token_codes},
    {"ast_cases", write_ast_cases},
    {"ast_root_cases", write_ast_root_cases},
    {"ast_rule_shapes", write_ast_rule_shapes},
    {NULL, NULL},
};
