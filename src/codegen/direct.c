#include "codegen/direct.h"

#include "base/escape.h"
#include "codegen/rules.h"

// A compiler's time grows faster than the one function that all of this is.
enum { MOST_JUMPS = 40000 };

// The labels of a step that something jumps to. An unused one would draw a warning, and each way in
// keeps the compiler from knowing what came before.
typedef struct {
    bool is_shifted_to, is_gone_to, is_taken, is_read_for;
    bool is_resumed; // from the stack, by the driver's slow paths
} Entrances;

typedef struct {
    const Blueprint *blueprint;
    const Machine *machine;
    const StepId *deciders;
    Entrances *entrances;                   // by step
    bool *is_reduced_to, *is_relabelled_to; // by column
} Direct;

// By deciding step: the first that decides alike, whose switch serves for both.
static const StepId *find_deciders(Arena *arena, const Machine *machine) {
    Interner decisions = {.arena = arena};
    StepId *firsts = ARENA_ARRAY(arena, StepId, machine->decisions.count);
    StepId *deciders = ARENA_ARRAY(arena, StepId, machine->decisions.count);
    for (StepId step = 0; step < machine->decisions.count; step++) {
        int known = decisions.keys.count;
        int kind = intern(&decisions, &machine->decisions.items[step], sizeof(Decision));
        if (kind == known)
            firsts[kind] = step;
        deciders[step] = firsts[kind];
    }
    return deciders;
}

const char *direct_size_problem(Arena *arena, const Machine *machine) {
    const StepId *deciders = find_deciders(arena, machine);
    long jumps = machine->steps.count;
    for (StepId step = 0; step < machine->decisions.count; step++)
        if (deciders[step] == step)
            jumps += machine->rows.items[machine->decisions.items[step].row].count;
    if (jumps <= MOST_JUMPS)
        return NULL;
    return string_printf(arena, "it would have %ld jumps, and over %d take minutes to compile",
                         jumps, MOST_JUMPS);
}

static const Step *step_at(const Direct *direct, StepId step) {
    return &direct->machine->steps.items[step];
}

static bool is_column_used(const Direct *direct, int column) {
    return direct->is_reduced_to[column] || direct->is_relabelled_to[column];
}

static void survey_move(Direct *direct, SymbolId token, Move move) {
    if (move >= 0 && token == SYMBOL_ERROR)
        direct->entrances[move].is_resumed = true;
    else if (move >= 0)
        direct->entrances[move].is_shifted_to = true;
    else if (token != SYMBOL_ERROR && -move != direct->machine->reject)
        direct->entrances[-move].is_taken = true;
}

static void survey_decisions(Direct *direct) {
    const Machine *machine = direct->machine;
    for (int row = 0; row < machine->rows.count; row++) {
        Line moves = machine->rows.items[row];
        for (int i = 0; i < moves.count; i++)
            survey_move(direct, moves.cells[i].key, moves.cells[i].value);
    }
    for (StepId step = 0; step < machine->decisions.count; step++)
        survey_move(direct, NO_SYMBOL, machine->decisions.items[step].otherwise);
    for (StepId step = 0; step < machine->decisions.count; step++)
        direct->entrances[direct->deciders[step]].is_read_for |=
            direct->entrances[step].is_shifted_to;
}

static void survey_steps(Direct *direct) {
    for (StepId id = 0; id < direct->machine->steps.count; id++) {
        const Step *step = step_at(direct, id);
        direct->entrances[id].is_resumed |= step->state != NO_STATE;
        if (step->kind == STEP_REDUCE && step->state != NO_STATE)
            direct->entrances[direct->machine->rule_steps[step->rule]].is_taken = true;
        direct->is_reduced_to[step->column] |= step->kind == STEP_REDUCE;
        direct->is_relabelled_to[step->column] |= step->kind == STEP_RELABEL;
    }
}

static Direct survey(const Blueprint *blueprint) {
    const Machine *machine = blueprint->machine;
    Direct direct = {blueprint,
                     machine,
                     find_deciders(blueprint->arena, machine),
                     ARENA_ARRAY(blueprint->arena, Entrances, machine->steps.count),
                     ARENA_ARRAY(blueprint->arena, bool, machine->columns.count),
                     ARENA_ARRAY(blueprint->arena, bool, machine->columns.count)};
    survey_decisions(&direct);
    survey_steps(&direct);
    for (int column = 0; column < machine->columns.count; column++) {
        Line gotos = machine->columns.items[column];
        for (int i = 0; is_column_used(&direct, column) && i < gotos.count; i++)
            direct.entrances[gotos.cells[i].value].is_gone_to = true;
    }
    return direct;
}

// The cells by value, each with its key and value exchanged.
static Line by_value(Arena *arena, Line line) {
    Cell *cells = ARENA_ARRAY(arena, Cell, line.count);
    for (int i = 0; i < line.count; i++)
        cells[i] = (Cell){line.cells[i].value, line.cells[i].key};
    cells_sort(cells, line.count);
    return (Line){cells, line.count};
}

static bool ends_run(Line sorted, int i) {
    return i + 1 == sorted.count || sorted.cells[i + 1].key != sorted.cells[i].key;
}

static void write_move(Text *out, const Direct *direct, Move move) {
    if (move >= 0)
        text_printf(out, " goto yyshift%d;\n", move);
    else if (-move == direct->machine->reject)
        text_add(out, " goto yymisfit;\n");
    else
        text_printf(out, " YYACT(yystep%d);\n", -move);
}

static void write_decision(Text *out, const Direct *direct, StepId step) {
    if (direct->deciders[step] != step) {
        text_printf(out, "    goto yystep%d;\n", direct->deciders[step]);
        return;
    }
    text_add(out, "    if (yychar == YYNO_CODE) {\n");
    if (direct->entrances[step].is_read_for)
        text_printf(out, "    yyread%d:\n", step);
    text_add(out, "        YYREAD();\n    }\n");

    const Grammar *grammar = direct->blueprint->grammar;
    Decision decision = direct->machine->decisions.items[step];
    Line row = direct->machine->rows.items[decision.row];
    Line moves = by_value(direct->blueprint->arena, row);
    text_add(out, "    switch (yychar) {\n");
    for (int i = 0, waiting = 0; i < moves.count; i++) {
        SymbolId token = moves.cells[i].value;
        if (token != SYMBOL_ERROR && token != SYMBOL_UNDEFINED)
            text_printf(out, "%s case %d:", waiting++ ? "" : "   ", grammar->symbols[token].code);
        if (waiting && ends_run(moves, i)) {
            write_move(out, direct, moves.cells[i].key);
            waiting = 0;
        }
    }
    Move on_undefined = line_value(row, SYMBOL_UNDEFINED, decision.otherwise);
    text_add(out, "    default:");
    if (-decision.otherwise != direct->machine->reject || on_undefined != decision.otherwise)
        text_add(out, " YYEXPECT_PLAIN_TOKEN();");
    if (on_undefined != decision.otherwise) {
        text_add(out, "\n        if (yysymbol_of(yychar) == YYUNDEFINED_SYMBOL) {");
        write_move(out, direct, on_undefined);
        text_add(out, "        }");
    }
    write_move(out, direct, decision.otherwise);
    text_add(out, "    }\n");
}

static void write_entrances(Text *out, const Direct *direct, StepId step) {
    Entrances entrances = direct->entrances[step];
    bool is_taken = entrances.is_taken || entrances.is_resumed;
    if (entrances.is_shifted_to) {
        text_printf(out, "yyshift%d:\n    YYSHIFT(%d);\n", step, step);
        if (step_at(direct, step)->kind == STEP_DECIDE) {
            text_printf(out, "    goto yyread%d;\n", direct->deciders[step]);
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

static void write_step(Text *out, const Direct *direct, StepId id) {
    const Step *step = step_at(direct, id);
    write_entrances(out, direct, id);
    if (step->state != NO_STATE)
        text_printf(out, " /* state %d */", step->state);
    text_add_char(out, '\n');
    switch (step->kind) {
    case STEP_DECIDE:
        write_decision(out, direct, id);
        break;
    case STEP_REJECT:
        text_add(out, "    goto yyerrlab;\n");
        break;
    case STEP_ACCEPT:
        text_add(out, "    goto yyaccepted;\n");
        break;
    case STEP_REDUCE:
        text_printf(out, "    goto yystep%d;\n", direct->machine->rule_steps[step->rule]);
        break;
    case STEP_RELABEL:
        text_printf(out, "    goto yyrelabel%d;\n", step->column);
        break;
    }
}

static int commonest_key(Line sorted) {
    int best = 0, best_count = 0;
    for (int i = 0, first = 0; i < sorted.count; i++) {
        if (!ends_run(sorted, i))
            continue;
        if (i + 1 - first > best_count) {
            best = sorted.cells[i].key;
            best_count = i + 1 - first;
        }
        first = i + 1;
    }
    return best;
}

static void write_column(Text *out, const Direct *direct, int column) {
    const Grammar *grammar = direct->blueprint->grammar;
    Line targets = by_value(direct->blueprint->arena, direct->machine->columns.items[column]);
    text_add(out, "    /* ");
    SymbolId head = grammar->token_count + column;
    text_add_c_comment_text(out, head < grammar->symbol_count ? symbol_label(grammar, head)
                                                              : "a shortcut through unit rules");
    text_add(out, " */\n");
    if (direct->is_reduced_to[column])
        text_printf(out, "yycolumn%d:\n    yytop->yyvalue = yyval;\n", column);
    if (direct->is_relabelled_to[column])
        text_printf(out, "yyrelabel%d:\n", column);
    if (targets.count == 0) { // conflicts have left no way to it
        text_add(out, "    goto yyaborted;\n");
        return;
    }
    StepId usual = commonest_key(targets);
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

static int rule_length(const Direct *direct, StepId step) {
    return direct->blueprint->grammar->rules[step_at(direct, step)->rule].length;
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
    Direct direct = survey(blueprint);
    for (StepId id = 0; id < direct.machine->steps.count; id++) {
        const Step *step = step_at(&direct, id);
        if (step->kind != STEP_REDUCE || step->state != NO_STATE)
            write_step(&out->text, &direct, id);
    }
    write_rules(out, blueprint, (RuleFrame){write_arrival, write_opening, write_goto, &direct});
}

static void write_direct_gotos(Output *out, const Blueprint *blueprint) {
    Direct direct = survey(blueprint);
    for (int column = 0; column < direct.machine->columns.count; column++)
        if (is_column_used(&direct, column))
            write_column(&out->text, &direct, column);
}

static void write_direct_dispatch(Output *out, const Blueprint *blueprint) {
    Direct direct = survey(blueprint);
    for (StepId step = 0; step < direct.machine->steps.count; step++)
        if (direct.entrances[step].is_resumed)
            text_printf(&out->text, "    case %d: goto yystep%d;\n", step, step);
}

const Slot direct_slots[] = {
    {"direct_steps", write_direct_steps},
    {"direct_gotos", write_direct_gotos},
    {"direct_dispatch", write_direct_dispatch},
    {NULL, NULL},
};
