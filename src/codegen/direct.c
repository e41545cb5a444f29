#include "codegen/direct.h"

#include "base/escape.h"
#include "codegen/rules.h"
#include "machine/direct_plan.h"

// The parts of 0.1 cannot leave any of it to the tables.
enum { MOST_JUMPS_IN_0_1 = 40000 };

static DirectPlan plan_for(const Blueprint *blueprint) {
    return plan_direct_code(blueprint->arena, blueprint->machine, !blueprint->has_0_1_driver);
}

bool has_cold_steps(const Blueprint *blueprint) {
    return blueprint->grammar->settings.backend == BACKEND_DIRECT &&
           plan_for(blueprint).has_cold_parts;
}

const char *direct_size_problem(const Blueprint *blueprint) {
    long jumps = count_direct_jumps(blueprint->arena, blueprint->machine);
    if (!blueprint->has_0_1_driver || jumps <= MOST_JUMPS_IN_0_1)
        return NULL;
    return string_printf(blueprint->arena,
                         "a skeleton made for slrc 0.1 would have %ld jumps, and over %d take "
                         "minutes to compile",
                         jumps, MOST_JUMPS_IN_0_1);
}

static const Step *step_at(const DirectPlan *plan, StepId step) {
    return &plan->machine->steps.items[step];
}

static const Grammar *grammar_of(const DirectPlan *plan) {
    return plan->machine->table->grammar;
}

// The cells by value, each with its key and value exchanged.
static SparseMap by_value(Arena *arena, SparseMap map) {
    Cell *cells = ARENA_ARRAY(arena, Cell, map.count);
    for (int i = 0; i < map.count; i++)
        cells[i] = (Cell){map.cells[i].value, map.cells[i].key};
    cells_sort(cells, map.count);
    return (SparseMap){cells, map.count};
}

static bool ends_run(SparseMap sorted, int i) {
    return i + 1 == sorted.count || sorted.cells[i + 1].key != sorted.cells[i].key;
}

static void write_move(Text *out, const DirectPlan *plan, Move move) {
    if (move >= 0)
        text_printf(out, " goto yyshift%d;\n", move);
    else if (-move == plan->machine->reject)
        text_add(out, " goto yymisfit;\n");
    else
        text_printf(out, " YYACT(yystep%d);\n", -move);
}

static void write_decision(Text *out, const DirectPlan *plan, StepId step) {
    if (plan->is_cold_step[step]) {
        text_printf(out, "    yystate = %d;\n    goto yylook_up;\n", step);
        return;
    }
    if (plan->deciders[step] != step) {
        text_printf(out, "    goto yystep%d;\n", plan->deciders[step]);
        return;
    }
    text_add(out, "    if (yychar == YYNO_CODE) {\n");
    if (plan->entrances[step].is_read_for)
        text_printf(out, "    yyread%d:\n", step);
    text_add(out, "        YYREAD();\n    }\n");

    const Grammar *grammar = grammar_of(plan);
    Decision decision = plan->machine->decisions.items[step];
    SparseMap row = plan->machine->rows.items[decision.row];
    SparseMap moves = by_value(out->arena, row);
    text_add(out, "    switch (yychar) {\n");
    for (int i = 0, waiting = 0; i < moves.count; i++) {
        SymbolId token = moves.cells[i].value;
        if (token != SYMBOL_ERROR && token != SYMBOL_UNDEFINED)
            text_printf(out, "%s case %d:", waiting++ ? "" : "   ", grammar->symbols[token].code);
        if (waiting && ends_run(moves, i)) {
            write_move(out, plan, moves.cells[i].key);
            waiting = 0;
        }
    }
    Move on_undefined = map_value(row, SYMBOL_UNDEFINED, decision.otherwise);
    text_add(out, "    default:");
    if (-decision.otherwise != plan->machine->reject || on_undefined != decision.otherwise)
        text_add(out, " YYEXPECT_PLAIN_TOKEN();");
    if (on_undefined != decision.otherwise) {
        text_add(out, "\n        if (yysymbol_of(yychar) == YYUNDEFINED_SYMBOL) {");
        write_move(out, plan, on_undefined);
        text_add(out, "        }");
    }
    write_move(out, plan, decision.otherwise);
    text_add(out, "    }\n");
}

static void write_entrances(Text *out, const DirectPlan *plan, StepId step) {
    Entrances entrances = plan->entrances[step];
    bool is_taken = entrances.is_taken || entrances.is_resumed;
    if (entrances.is_shifted_to) {
        text_printf(out, "yyshift%d:\n    YYSHIFT(%d);\n", step, step);
        if (step_at(plan, step)->kind == STEP_DECIDE && !plan->is_cold_step[step]) {
            text_printf(out, "    goto yyread%d;\n", plan->deciders[step]);
        } else if (entrances.is_gone_to) {
            text_printf(out, "    goto yystep%d;\n", step);
            is_taken = true;
        }
    }
    if (entrances.is_gone_to)
        text_printf(out, "yygoto%d:\n    YYARRIVE(%d);\n", step, step);
    if (is_taken)
        text_printf(out, "yystep%d:", step);
}

static void write_step(Text *out, const DirectPlan *plan, StepId id) {
    const Step *step = step_at(plan, id);
    Entrances ways = plan->entrances[id];
    if (!ways.is_shifted_to && !ways.is_gone_to && !ways.is_taken && !ways.is_resumed)
        return;
    write_entrances(out, plan, id);
    if (step->state != NO_STATE)
        text_printf(out, " /* state %d */", step->state);
    text_add_char(out, '\n');
    switch (step->kind) {
    case STEP_DECIDE:
        write_decision(out, plan, id);
        break;
    case STEP_REJECT:
        text_add(out, "    goto yyerrlab;\n");
        break;
    case STEP_ACCEPT:
        text_add(out, "    goto yyaccepted;\n");
        break;
    case STEP_REDUCE:
        text_printf(out, "    goto yystep%d;\n", plan->machine->rule_steps[step->rule]);
        break;
    case STEP_RELABEL:
        text_printf(out, "    goto yyrelabel%d;\n", step->column);
        break;
    }
}

static StepId step_with_column(const DirectPlan *plan, int column) {
    StepId step = plan->machine->accept;
    while (step_at(plan, step)->kind < STEP_REDUCE || step_at(plan, step)->column != column)
        step++;
    return step;
}

static void write_column(Text *out, const DirectPlan *plan, int column) {
    const Grammar *grammar = grammar_of(plan);
    SparseMap targets = by_value(out->arena, plan->machine->columns.items[column]);
    text_add(out, "    /* ");
    SymbolId head = grammar->token_count + column;
    text_add_c_comment_text(out, head < grammar->symbol_count ? symbol_label(grammar, head)
                                                              : "a shortcut through unit rules");
    text_add(out, " */\n");
    if (plan->is_reduced_to[column])
        text_printf(out, "yycolumn%d:\n    yytop->yyvalue = yyval;\n", column);
    if (plan->is_relabelled_to[column])
        text_printf(out, "yyrelabel%d:\n", column);
    if (targets.count == 0) { // conflicts have left no way to it
        text_add(out, "    goto yyaborted;\n");
        return;
    }
    if (plan->is_cold_column[column]) {
        text_printf(out, "    YYLOOK_UP_GOTO(%d);\n", step_with_column(plan, column));
        return;
    }
    StepId usual = commonest_value(out->arena, plan->machine->columns.items[column]);
    text_add(out, "    switch (yytop[-1].yystate) {\n");
    for (int i = 0, waiting = 0; i < targets.count; i++) {
        if (targets.cells[i].key == usual)
            continue;
        text_printf(out, "%s case %d:", waiting++ ? "" : "   ", targets.cells[i].value);
        if (ends_run(targets, i)) {
            text_printf(out, " goto yygoto%d;\n", targets.cells[i].key);
            waiting = 0;
        }
    }
    text_printf(out, "    default: goto yygoto%d;\n    }\n", usual);
}

static void write_arrival(Text *out, const void *context, StepId step) {
    write_entrances(out, context, step);
}

static int rule_length(const DirectPlan *plan, StepId step) {
    return grammar_of(plan)->rules[step_at(plan, step)->rule].length;
}

static void write_opening(Text *out, const void *context, StepId step) {
    text_printf(out, "        YYANNOUNCE(%d, %d);\n", step, rule_length(context, step));
}

static void write_goto(Text *out, const void *context, StepId step) {
    if (rule_length(context, step) == 0)
        text_printf(out, "        YYDEEPEN(%d);\n", step);
    text_printf(out, "        goto yycolumn%d;\n", step_at(context, step)->column);
}

static void write_direct_steps(Output *out, const Blueprint *blueprint) {
    DirectPlan plan = plan_for(blueprint);
    for (StepId id = 0; id < plan.machine->steps.count; id++) {
        const Step *step = step_at(&plan, id);
        if (step->kind != STEP_REDUCE || step->state != NO_STATE)
            write_step(&out->text, &plan, id);
    }
    write_rules(out, blueprint, (RuleFrame){write_arrival, write_opening, write_goto, &plan});
}

static void write_direct_gotos(Output *out, const Blueprint *blueprint) {
    DirectPlan plan = plan_for(blueprint);
    for (int column = 0; column < plan.machine->columns.count; column++)
        if (plan.is_reduced_to[column] || plan.is_relabelled_to[column])
            write_column(&out->text, &plan, column);
}

static void write_direct_dispatch(Output *out, const Blueprint *blueprint) {
    DirectPlan plan = plan_for(blueprint);
    for (StepId step = 0; step < plan.machine->steps.count; step++)
        if (plan.entrances[step].is_resumed)
            text_printf(&out->text, "    case %d: goto yystep%d;\n", step, step);
}

const Slot direct_slots[] = {
    {"direct_steps", write_direct_steps},
    {"direct_gotos", write_direct_gotos},
    {"direct_dispatch", write_direct_dispatch},
    {NULL, NULL},
};
