#include "codegen/scanner_slots.h"

#include "base/escape.h"
#include "codegen/scanner_table_slots.h"
#include "codegen/user_code.h"
#include "front/c_text.h"
#include "grammar/features.h"
#include "scanner/features.h"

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
           : features.has_until       ? "%until"
           : features.has_indentation ? "%indent"
           : features.has_nesting     ? "modes or %brackets"
           : features.has_guards      ? "'^' or a lookahead in a pattern"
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

// The cases are numbered as the rules are, and then each mode has one for its %eof.
static void write_action_labels(Text *out, const Scanner *scanner, int pattern_number,
                                ScanRuleId first_rule) {
    const Grammar *grammar = scanner->grammar;
    const Pattern *pattern = &grammar->patterns.items[pattern_number];
    text_add(out, "   ");
    for (int i = 0; i < pattern->branches.count; i++)
        text_printf(out, " case %d:", first_rule + i);
    if (pattern->kind == PATTERN_EOF)
        text_printf(out, " case %d:", scanner->rules.count + pattern->mode);
    text_add(out, " /* ");
    text_add_c_comment_text(out, pattern->kind == PATTERN_EOF ? "%eof"
                                 : pattern->token == NO_SYMBOL
                                     ? "%skip"
                                     : grammar->symbols[pattern->token].name);
    text_add(out, " */\n");
}

static void write_pattern_action_cases(Output *out, const Blueprint *blueprint) {
    const Grammar *grammar = blueprint->grammar;
    ScanRuleId rule = 0;
    for (int i = 0; i < grammar->patterns.count;
         rule += grammar->patterns.items[i++].branches.count) {
        const Pattern *pattern = &grammar->patterns.items[i];
        if (!pattern->action.text)
            continue;
        write_action_labels(&out->text, blueprint->options->scanner, i, rule);
        write_block(out, grammar, &pattern->action,
                    (Result){"(*yyvaluep)", "*yylocationp", pattern->token});
        if (pattern->token == NO_SYMBOL)
            text_add(&out->text, "        return YYMATCH_SKIPPED;\n");
        else
            text_printf(&out->text, "        return %d;\n", grammar->symbols[pattern->token].code);
    }
}

static void write_mode_names(Output *out, const Blueprint *blueprint) {
    const Lexicon *lexicon = &blueprint->grammar->lexicon;
    text_add(&out->text, "enum {");
    for (ModeId mode = 0; mode < lexicon->modes.count; mode++)
        text_printf(&out->text, "%s\n    YYMODE_%s", mode > 0 ? "," : "",
                    lexicon->modes.items[mode].name);
    text_add(&out->text, "\n};\n");
}

static void write_indentation_codes(Output *out, const Blueprint *blueprint) {
    const Symbol *symbols = blueprint->grammar->symbols;
    const Lexicon *lexicon = &blueprint->grammar->lexicon;
    text_printf(&out->text,
                "enum { YYINDENT_CODE = %d, YYDEDENT_CODE = %d, YYNEWLINE_CODE = %d };\n",
                symbols[lexicon->indent].code, symbols[lexicon->dedent].code,
                symbols[lexicon->newline].code);
}

static void write_nesting_limit(Output *out, const Blueprint *blueprint) {
    (void)blueprint;
    text_add_int(&out->text, NESTING_LIMIT);
}

static void write_report_format_places(Output *out, const Blueprint *blueprint) {
    int format_place = blueprint->grammar->code.parse_parameters.count + 3;
    text_printf(&out->text, "%d, %d", format_place, format_place + 1);
}

static void write_language_renames(Output *out, const Blueprint *blueprint) {
    static const char *const names[] = {
        "parse_string", "parse_file",   "parse_tree", "parse_string_tree", "parse_file_tree",
        "node",         "tree_visitor", "tree_name",  "tree_walk",         "tree_print",
        "tree_free",    "push_text",    "push_end",   "pstate_set_name"};
    if (string_equal(blueprint->prefix, "yy"))
        return;
    for (int i = 0; i < COUNT_OF(names); i++)
        text_printf(&out->text, "#define yy%s %s%s\n", names[i], blueprint->prefix, names[i]);
}

// A macro from a header of the user's may hold it.
static bool may_report_at(const Grammar *grammar) {
    return has_scanner(grammar) &&
           (strstr(grammar->source->text, "YYREPORT_AT") || prologue_has_own_include(grammar));
}

void add_scanner_switches(SwitchVec *switches, const Blueprint *blueprint) {
    const Grammar *grammar = blueprint->grammar;
    ScannerFeatures features = scanner_features(blueprint->options->scanner);
    bool has_table_matches = features.has_guards || features.has_until;
    const Switch all[] = {
        {"CAN_REWIND", can_rewind(grammar)},
        {"HAS_CONTEXT", features.has_context},
        {"HAS_EOF_ACTION", features.has_eof_action},
        {"HAS_GUARDS", features.has_guards},
        {"HAS_INDENT", features.has_indentation},
        {"HAS_LOOKAHEADS", features.has_lookaheads},
        {"HAS_MODES", features.has_modes},
        {"HAS_NESTING", features.has_nesting},
        {"HAS_PATTERN_ACTIONS", features.has_actions},
        {"HAS_QUEUE", features.has_queue},
        {"HAS_RULE_TRAITS", has_table_matches || features.has_nesting || features.has_actions},
        {"HAS_SCANNER", has_scanner(grammar)},
        {"HAS_STOPPED_SKIPS", features.has_stopped_skips},
        {"HAS_TABLE_MATCHES", has_table_matches},
        {"HAS_UNTIL", features.has_until},
        {"HAS_YYLESS", features.gives_text_back},
        {"KEEPS_OFFSETS", keeps_offsets(grammar)},
        {"MAY_REPORT_AT", may_report_at(grammar)},
    };
    for (int i = 0; i < COUNT_OF(all); i++)
        add_switch(switches, blueprint, all[i].name, all[i].is_on);
}

const Slot scanner_slots[] = {
    {"scanner_automaton", write_scanner_automaton},
    {"folds_line_ends", write_folds_line_ends},
    {"pattern_action_cases", write_pattern_action_cases},
    {"scanner_rules", write_scanner_rules},
    {"scanner_pieces", write_scanner_pieces},
    {"scanner_table", write_scanner_table},
    {"mode_names", write_mode_names},
    {"indentation_codes", write_indentation_codes},
    {"nesting_limit", write_nesting_limit},
    {"report_format_places", write_report_format_places},
    {"language_renames", write_language_renames},
    {NULL, NULL},
};
