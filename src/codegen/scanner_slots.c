#include "codegen/scanner_slots.h"

#include "base/escape.h"
#include "codegen/user_code.h"
#include "front/c_text.h"
#include "grammar/features.h"
#include "scanner/features.h"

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

void check_replaced_functions(const Grammar *grammar, Diagnostics *diagnostics) {
    if (!has_scanner(grammar))
        return;
    warn_if_replaced(grammar, "yylex", "remove yylex, or the patterns", diagnostics);
    warn_if_replaced(grammar, "yyerror", "to print errors yourself, define YYPRINT_ERROR",
                     diagnostics);
}

const char *scanner_feature_since_0_1(const Blueprint *blueprint) {
    const Grammar *grammar = blueprint->grammar;
    ScannerFeatures features = scanner_features(blueprint->options->scanner);
    if (has_scanner(grammar) && grammar->settings.push_pull != PULL)
        return "patterns and a push parser";
    return features.has_context       ? "%contextual"
           : features.has_guards      ? "'^' or a lookahead in a pattern"
           : features.has_until       ? "%until"
           : features.has_indentation ? "%indent"
           : features.has_nesting     ? "modes or %brackets"
           : features.has_eof_action  ? "%eof"
           : features.has_queue       ? "yyqueue"
           : features.gives_text_back ? "yyless"
                                      : NULL;
}

static void write_scanner_automaton(Output *out, const Blueprint *blueprint) {
    if (blueprint->scanner_code)
        text_printf(&out->text, "%s\n", blueprint->scanner_code);
}

static void write_folds_line_ends(Output *out, const Blueprint *blueprint) {
    const Scanner *scanner = blueprint->options->scanner;
    text_add_int(&out->text, scanner && scanner->folds_line_ends);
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

static void write_language_renames(Output *out, const Blueprint *blueprint) {
    static const char *const names[] = {
        "parse_string", "parse_file", "parse_tree", "parse_string_tree", "parse_file_tree", "node",
        "tree_visitor", "tree_name",  "tree_walk",  "tree_print",        "tree_free"};
    if (string_equal(blueprint->prefix, "yy"))
        return;
    for (int i = 0; i < COUNT_OF(names); i++)
        text_printf(&out->text, "#define yy%s %s%s\n", names[i], blueprint->prefix, names[i]);
}

void add_scanner_switches(SwitchVec *switches, const Blueprint *blueprint) {
    const Grammar *grammar = blueprint->grammar;
    add_switch(switches, blueprint, "HAS_SCANNER", has_scanner(grammar));
    add_switch(switches, blueprint, "HAS_PATTERN_ACTIONS", has_pattern_actions(grammar));
}

const Slot scanner_slots[] = {
    {"scanner_automaton", write_scanner_automaton},
    {"folds_line_ends", write_folds_line_ends},
    {"pattern_action_cases", write_pattern_action_cases},
    {"report_format_places", write_report_format_places},
    {"language_renames", write_language_renames},
    {NULL, NULL},
};
