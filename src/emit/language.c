#include "emit/language.h"

#include "base/escape.h"
#include "emit/c_tokens.h"
#include "emit/features.h"
#include "emit/user_code.h"

#include <string.h>

static bool is_called_by_actions(const Grammar *grammar, const char *function) {
    for (RuleId rule = 0; rule < grammar->rule_count; rule++)
        if (grammar->rules[rule].action.text &&
            c_text_mentions(grammar->rules[rule].action.text, function))
            return true;
    return false;
}

static void warn_if_replaced(const Grammar *grammar, const char *function, const char *fix,
                             Diagnostics *diagnostics) {
    const Code *epilogue = &grammar->code.epilogue;
    if (!epilogue->text || !c_text_mentions(epilogue->text, function) ||
        is_called_by_actions(grammar, function))
        return;
    report_warning(diagnostics, WARNING_OTHER, grammar->patterns.items[0].span,
                   "a parser with token patterns never calls %s", function);
    report_fix(diagnostics, "%s", fix);
}

const Language *prepare_language(Arena *arena, const Grammar *grammar, Yield yield,
                                 Diagnostics *diagnostics) {
    Language *language = ARENA_NEW(arena, Language);
    if (!has_scanner(grammar))
        return language;
    warn_if_replaced(grammar, "yylex", "remove yylex, or the patterns", diagnostics);
    warn_if_replaced(grammar, "yyerror", "to print errors yourself, define YYPRINT_ERROR",
                     diagnostics);
    const ScanRules *scan = gather_scan_rules(arena, grammar, diagnostics);
    if (!scan)
        return NULL;
    language->folds_line_ends = !scan->spells_carriage_return;
    language->automaton = build_scanner_automaton(arena, grammar, scan->rules, yield, diagnostics);
    return language->automaton ? language : NULL;
}

static void write_scanner_automaton(Output *out, const Blueprint *blueprint) {
    text_add(&out->text, blueprint->language->automaton);
    text_add_char(&out->text, '\n');
}

static void write_folds_line_ends(Output *out, const Blueprint *blueprint) {
    text_add_int(&out->text, blueprint->language->folds_line_ends);
}

static void write_pattern_action_cases(Output *out, const Blueprint *blueprint) {
    const Grammar *grammar = blueprint->grammar;
    for (int i = 0; i < grammar->patterns.count; i++) {
        const Pattern *pattern = &grammar->patterns.items[i];
        if (!pattern->action.text)
            continue;
        bool is_skipped = pattern->token == NO_SYMBOL;
        text_printf(&out->text, "    case %d: /* ", i);
        text_add_c_comment_text(&out->text,
                                is_skipped ? "%skip" : grammar->symbols[pattern->token].name);
        text_add(&out->text, " */\n");
        write_block(out, grammar, &pattern->action,
                    (Result){"(*yyvaluep)", "*yylocationp", pattern->token});
        if (is_skipped)
            text_add(&out->text, "        return YYMATCH_SKIPPED;\n");
        else
            text_printf(&out->text, "        return %d;\n", grammar->symbols[pattern->token].code);
    }
}

static void write_report_format_places(Output *out, const Blueprint *blueprint) {
    int format_place = blueprint->grammar->code.parse_parameters.count + 3;
    text_printf(&out->text, "%d, %d", format_place, format_place + 1);
}

static void write_helper_symbols(Output *out, const Blueprint *blueprint) {
    const Grammar *grammar = blueprint->grammar;
    int *is_helper = ARENA_ARRAY(blueprint->arena, int, grammar->symbol_count);
    for (SymbolId id = grammar->token_count; id < grammar->symbol_count; id++)
        is_helper[id] = grammar->symbols[id].origin != ORIGIN_NAME;
    output_array(out, "yyis_helper", is_helper, grammar->symbol_count);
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

static void write_language_renames(Output *out, const Blueprint *blueprint) {
    static const char *const names[] = {
        "parse_string", "parse_file", "parse_tree", "parse_string_tree", "parse_file_tree", "node",
        "tree_visitor", "tree_name",  "tree_walk",  "tree_print",        "tree_free"};
    if (string_equal(blueprint->prefix, "yy"))
        return;
    for (int i = 0; i < COUNT_OF(names); i++)
        text_printf(&out->text, "#define yy%s %s%s\n", names[i], blueprint->prefix, names[i]);
}

const Slot language_slots[] = {
    {"scanner_automaton", write_scanner_automaton},
    {"folds_line_ends", write_folds_line_ends},
    {"pattern_action_cases", write_pattern_action_cases},
    {"report_format_places", write_report_format_places},
    {"helper_symbols", write_helper_symbols},
    {"node_names", write_node_names},
    {"language_renames", write_language_renames},
    {NULL, NULL},
};
