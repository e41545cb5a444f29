#include "codegen/table_slots.h"

#include "machine/encoding.h"

// A tree takes memory in step with the input anyway, so there the limit need hardly bind.
enum { DEPTH_LIMIT = 1000000, TREE_DEPTH_LIMIT = 100000000, DROP_IN_DEPTH_LIMIT = 10000 };

// Token codes this far above the number of tokens would leave the array mostly empty.
enum { DENSE_CODE_SLACK = 2048 };

static int highest_code(const Grammar *grammar, int limit) {
    int highest = 0;
    for (SymbolId token = 0; token < grammar->token_count; token++)
        if (grammar->symbols[token].code <= limit)
            highest = max_int(highest, grammar->symbols[token].code);
    return highest;
}

static int highest_dense_code(const Grammar *grammar) {
    return highest_code(grammar, grammar->token_count + DENSE_CODE_SLACK);
}

typedef struct {
    const char *name;
    int value;
} Constant;

static void write_constants(Output *out, const Constant *constants, int count) {
    for (int i = 0; i < count; i++)
        text_printf(&out->text, "#define %s %d\n", constants[i].name, constants[i].value);
}

static void write_step_constants(Output *out, const Blueprint *blueprint) {
    const Grammar *grammar = blueprint->grammar;
    const Machine *machine = blueprint->machine;
    const Constant constants[] = {
        {"YYNTOKENS", grammar->token_count},
        {"YYNNTS", grammar->symbol_count - grammar->token_count},
        {"YYNRULES", grammar->rule_count},
        {"YYMAXUTOK", highest_code(grammar, INT32_MAX)},
        {"YYERROR_CODE", grammar->symbols[SYMBOL_ERROR].code},
        {"YYUNDEFINED_CODE", grammar->symbols[SYMBOL_UNDEFINED].code},
        {"YYSTART_STEP", machine->start},
        {"YYDECIDING_STEPS", machine->decisions.count},
        {"YYREJECT_STEP", machine->reject},
        {"YYACCEPT_STEP", machine->accept},
        {"YYFIRST_RELABEL", machine->first_relabel},
    };
    write_constants(out, constants, COUNT_OF(constants));
}

static void write_sizes(Output *out, const Blueprint *blueprint) {
    const Machine *machine = blueprint->machine;
    const Constant constants[] = {
        {"YYLAST_DENSE_CODE", highest_dense_code(blueprint->grammar)},
        {"YYRELABELS", machine->steps.count - machine->first_relabel},
        {"YYPLAIN_ROWS", !blueprint->encoding->layout.packs_rows},
    };
    write_step_constants(out, blueprint);
    write_constants(out, constants, COUNT_OF(constants));
}

static void write_depth_limit(Output *out, const Blueprint *blueprint) {
    const Settings *settings = &blueprint->grammar->settings;
    int limit = settings->tree ? TREE_DEPTH_LIMIT : DEPTH_LIMIT;
    text_add_int(&out->text, is_drop_in(settings) ? DROP_IN_DEPTH_LIMIT : limit);
}

static void write_token_table(Output *out, const Blueprint *blueprint) {
    const Grammar *grammar = blueprint->grammar;
    int count = highest_dense_code(grammar) + 1;
    SymbolId *tokens = ints_filled(blueprint->arena, count, SYMBOL_UNDEFINED);
    for (SymbolId token = 0; token < grammar->token_count; token++)
        if (grammar->symbols[token].code < count)
            tokens[grammar->symbols[token].code] = token;
    output_array(out, "yytranslate", tokens, count);
}

static void write_sparse_token_cases(Output *out, const Blueprint *blueprint) {
    const Grammar *grammar = blueprint->grammar;
    int dense = highest_dense_code(grammar);
    for (SymbolId token = 0; token < grammar->token_count; token++)
        if (grammar->symbols[token].code > dense)
            text_printf(&out->text, "    case %d: return %d;\n", grammar->symbols[token].code,
                        token);
}

static void write_sparse_token_tests(Output *out, const Blueprint *blueprint) {
    const Grammar *grammar = blueprint->grammar;
    int dense = highest_dense_code(grammar);
    if (dense == highest_code(grammar, INT32_MAX))
        return;
    text_add(&out->text, "    switch (yycode) {\n");
    write_sparse_token_cases(out, blueprint);
    text_add(&out->text, "    default: break;\n    }\n");
}

// Writes an array with a number for each step from `first` up to `end`.
static void write_by_step(Output *out, const Blueprint *blueprint, const char *name, StepId first,
                          StepId end, int (*number_of)(const Blueprint *, StepId)) {
    int *numbers = ARENA_ARRAY(blueprint->arena, int, end - first);
    for (StepId step = first; step < end; step++)
        numbers[step - first] = number_of(blueprint, step);
    output_array(out, name, numbers, end - first);
}

static void write_for_all_steps(Output *out, const Blueprint *blueprint, const char *name,
                                int (*number_of)(const Blueprint *, StepId)) {
    write_by_step(out, blueprint, name, 0, blueprint->machine->steps.count, number_of);
}

static const Step *step_at(const Blueprint *blueprint, StepId step) {
    return &blueprint->machine->steps.items[step];
}

static const Rule *rule_at(const Blueprint *blueprint, StepId step) {
    return &blueprint->grammar->rules[max_int(step_at(blueprint, step)->rule, 0)];
}

static int default_move(const Blueprint *blueprint, StepId step) {
    return blueprint->machine->decisions.items[step].otherwise;
}

static int column_start(const Blueprint *blueprint, StepId step) {
    return blueprint->encoding->column_starts[step_at(blueprint, step)->column];
}

static int default_goto(const Blueprint *blueprint, StepId step) {
    return blueprint->encoding->default_gotos[step_at(blueprint, step)->column];
}

static int length_popped(const Blueprint *blueprint, StepId step) {
    return step_at(blueprint, step)->kind >= STEP_REDUCE ? rule_at(blueprint, step)->length : -1;
}

static int symbol_held(const Blueprint *blueprint, StepId step) {
    return step_at(blueprint, step)->symbol;
}

static int state_number(const Blueprint *blueprint, StepId step) {
    return step_at(blueprint, step)->state;
}

static int rule_number(const Blueprint *blueprint, StepId step) {
    return step_at(blueprint, step)->rule;
}

static int rule_line(const Blueprint *blueprint, StepId step) {
    if (step_at(blueprint, step)->kind != STEP_REDUCE)
        return 0;
    return source_line(blueprint->grammar->source, rule_at(blueprint, step)->span.begin);
}

static void write_move_tables(Output *out, const Blueprint *blueprint) {
    const Encoding *encoding = blueprint->encoding;
    int count = blueprint->machine->decisions.count;
    if (encoding->plain_moves) {
        output_array(out, "yymoves", encoding->plain_moves,
                     count * blueprint->grammar->token_count);
    } else {
        output_array(out, "yyrow_start", encoding->row_starts, count);
        if (encoding->base_starts)
            output_array(out, "yybase_start", encoding->base_starts, count);
        output_array(out, "yymoves", encoding->rows.values, encoding->rows.size);
        output_array(out, "yymove_token", encoding->rows.keys, encoding->rows.size);
    }
    write_by_step(out, blueprint, "yydefault_move", 0, count, default_move);
}

// Writes an array with a number for each step that does not decide.
static void write_by_acting_step(Output *out, const Blueprint *blueprint, const char *name,
                                 int (*number_of)(const Blueprint *, StepId)) {
    const Machine *machine = blueprint->machine;
    write_by_step(out, blueprint, name, machine->decisions.count, machine->steps.count, number_of);
}

static void write_goto_table(Output *out, const Blueprint *blueprint) {
    const Packing *columns = &blueprint->encoding->columns;
    output_array(out, "yygotos", columns->values, columns->size);
}

static void write_goto_tables(Output *out, const Blueprint *blueprint) {
    const Encoding *encoding = blueprint->encoding;
    write_by_acting_step(out, blueprint, "yycolumn_start", column_start);
    write_goto_table(out, blueprint);
    if (encoding->default_gotos) {
        output_array(out, "yygoto_from", encoding->columns.keys, encoding->columns.size);
        write_by_acting_step(out, blueprint, "yydefault_goto", default_goto);
    }
}

static void write_relabel_columns(Output *out, const Blueprint *blueprint) {
    const Machine *machine = blueprint->machine;
    if (machine->steps.count > machine->first_relabel)
        write_by_step(out, blueprint, "yyrelabel_column", machine->first_relabel,
                      machine->steps.count, column_start);
}

static void write_step_columns(Output *out, const Blueprint *blueprint) {
    write_for_all_steps(out, blueprint, "yystep_column", column_start);
}

static void write_step_lengths(Output *out, const Blueprint *blueprint) {
    write_for_all_steps(out, blueprint, "yystep_length", length_popped);
}

static void write_step_symbols(Output *out, const Blueprint *blueprint) {
    write_for_all_steps(out, blueprint, "yystep_symbol", symbol_held);
}

static void write_step_states(Output *out, const Blueprint *blueprint) {
    write_for_all_steps(out, blueprint, "yystep_state", state_number);
}

static void write_step_rules(Output *out, const Blueprint *blueprint) {
    write_for_all_steps(out, blueprint, "yystep_rule", rule_number);
}

static void write_step_lines(Output *out, const Blueprint *blueprint) {
    write_for_all_steps(out, blueprint, "yystep_line", rule_line);
}

static void write_trace_tables(Output *out, const Blueprint *blueprint) {
    write_step_states(out, blueprint);
    write_step_rules(out, blueprint);
    write_step_lines(out, blueprint);
}

const Slot table_slots[] = {
    {"sizes", write_sizes},
    {"depth_limit", write_depth_limit},
    {"token_table", write_token_table},
    {"sparse_token_cases", write_sparse_token_cases},
    {"move_tables", write_move_tables},
    {"goto_table", write_goto_table},
    {"goto_tables", write_goto_tables},
    {"relabel_columns", write_relabel_columns},
    {"step_columns", write_step_columns},
    {"step_lengths", write_step_lengths},
    {"step_symbols", write_step_symbols},
    {"step_constants", write_step_constants},
    {"sparse_token_tests", write_sparse_token_tests},
    {"step_states", write_step_states},
    {"step_rules", write_step_rules},
    {"step_lines", write_step_lines},
    {"trace_tables", write_trace_tables},
    {NULL, NULL},
};
