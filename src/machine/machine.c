#include "machine/machine.h"

#include "machine/shortcuts.h"

#include <assert.h>

typedef struct {
    Arena *arena, *scratch;
    const Grammar *grammar;
    const Table *table;
    MachineOptions options;
    Machine *machine;
    StepId *state_steps;   // by state; NO_STEP for one that is fused
    StepId *rule_steps;    // by rule
    StepId *relabel_steps; // by column, made when first needed
} MachineBuilder;

static StepId only_target(SparseMap column) {
    for (int i = 1; i < column.count; i++)
        if (column.cells[i].value != column.cells[0].value)
            return NO_STEP;
    return column.count > 0 ? column.cells[0].value : 0;
}

static int column_of(const MachineBuilder *builder, RuleId rule) {
    return builder->grammar->rules[rule].head - builder->grammar->token_count;
}

static StepId add_step(MachineBuilder *builder, StepKind kind, StateId state, RuleId rule,
                       SymbolId symbol) {
    Step step = {kind, state, rule, max_int(symbol, SYMBOL_END),
                 rule == NO_RULE ? 0 : column_of(builder, rule)};
    VEC_PUSH(builder->arena, &builder->machine->steps, step);
    return builder->machine->steps.count - 1;
}

static void add_deciding_steps(MachineBuilder *builder, bool with_gotos) {
    for (StateId id = 0; id < builder->table->state_count; id++) {
        const State *state = &builder->table->states[id];
        if (state->is_reachable && (state->edge_count > state->shift_count) == with_gotos &&
            state_needs_lookahead(state))
            builder->state_steps[id] = add_step(builder, STEP_DECIDE, id, NO_RULE, state->symbol);
    }
}

// A state that reduces an empty rule stays on the stack, and its gotos need it there.
static void add_unfused_steps(MachineBuilder *builder) {
    for (StateId id = 0; id < builder->table->state_count; id++) {
        const State *state = &builder->table->states[id];
        RuleId rule = state->default_rule;
        if (!state->is_reachable || builder->state_steps[id] != NO_STEP)
            continue;
        if (rule == NO_RULE)
            builder->state_steps[id] = add_step(builder, STEP_REJECT, id, rule, state->symbol);
        else if (builder->options.keeps_every_state || builder->grammar->rules[rule].length == 0)
            builder->state_steps[id] = add_step(builder, STEP_REDUCE, id, rule, state->symbol);
    }
}

static void add_rule_steps(MachineBuilder *builder, bool passing_through) {
    for (RuleId id = 1; id < builder->grammar->rule_count; id++) {
        const Rule *rule = &builder->grammar->rules[id];
        SymbolId last = rule->length > 0 ? rule->body[rule->length - 1] : rule->head;
        if (rule->is_useful && builder->options.passes_through[id] == passing_through)
            builder->rule_steps[id] = add_step(builder, STEP_REDUCE, NO_STATE, id, last);
    }
}

// The steps that have gotos lie together, so that columns are short.
static void number_steps(MachineBuilder *builder) {
    Machine *machine = builder->machine;
    add_deciding_steps(builder, false);
    machine->first_with_gotos = machine->steps.count;
    add_deciding_steps(builder, true);
    add_unfused_steps(builder);
    machine->reject = add_step(builder, STEP_REJECT, NO_STATE, NO_RULE, SYMBOL_END);
    machine->accept = add_step(builder, STEP_ACCEPT, NO_STATE, NO_RULE, SYMBOL_END);
    add_rule_steps(builder, false);
    if (builder->options.keeps_every_rule)
        add_rule_steps(builder, true);
    machine->first_relabel = machine->steps.count;
    machine->start = builder->state_steps[START_STATE];
}

static bool is_bypassed(const MachineBuilder *builder, RuleId rule) {
    return builder->options.passes_through[rule] && !builder->options.keeps_every_rule;
}

static StepId step_reducing(MachineBuilder *builder, RuleId rule) {
    if (!is_bypassed(builder, rule))
        return builder->rule_steps[rule];
    StepId *step = &builder->relabel_steps[column_of(builder, rule)];
    if (*step == NO_STEP)
        *step = add_step(builder, STEP_RELABEL, NO_STATE, rule, builder->grammar->rules[rule].head);
    return *step;
}

// The pass-through rule that is all a state does, or NO_RULE.
static RuleId pass_through_rule_of(const MachineBuilder *builder, StateId state) {
    RuleId rule = builder->table->states[state].default_rule;
    return builder->state_steps[state] == NO_STEP && is_bypassed(builder, rule) ? rule : NO_RULE;
}

static StepId step_entering(MachineBuilder *builder, StateId state) {
    StepId own = builder->state_steps[state];
    return own != NO_STEP ? own
                          : step_reducing(builder, builder->table->states[state].default_rule);
}

// One state's gotos, by column, while the pass-through rules among them are bypassed.
typedef struct {
    StateId *targets;
    StepId *steps;
    IntVec chain;
} Gotos;

static void bypass(MachineBuilder *builder, Gotos *gotos, int column) {
    enum { IN_CHAIN = -2 };
    while (gotos->steps[column] == NO_STEP) {
        RuleId rule = pass_through_rule_of(builder, gotos->targets[column]);
        gotos->steps[column] = IN_CHAIN;
        VEC_PUSH(builder->scratch, &gotos->chain, column);
        if (rule != NO_RULE)
            column = column_of(builder, rule);
    }
    // The chain ends at a state with work to do, or where it meets itself or an earlier one.
    StepId step = gotos->steps[column];
    if (step == IN_CHAIN)
        step = step_entering(builder, gotos->targets[column]);
    while (gotos->chain.count > 0)
        gotos->steps[VEC_POP(&gotos->chain)] = step;
}

static void add_gotos(MachineBuilder *builder, StepId from, Gotos *gotos, CellVec *columns) {
    const State *state = &builder->table->states[builder->machine->steps.items[from].state];
    int token_count = builder->grammar->token_count;
    for (int i = state->shift_count; i < state->edge_count; i++) {
        gotos->targets[state->edges[i].symbol - token_count] = state->edges[i].target;
        gotos->steps[state->edges[i].symbol - token_count] = NO_STEP;
    }
    for (int i = state->shift_count; i < state->edge_count; i++) {
        int column = state->edges[i].symbol - token_count;
        bypass(builder, gotos, column);
        VEC_PUSH(builder->arena, &columns[column], (Cell){from, gotos->steps[column]});
    }
}

static void build_columns(MachineBuilder *builder, int count) {
    Machine *machine = builder->machine;
    Gotos gotos = {.targets = ARENA_ARRAY(builder->scratch, StateId, count),
                   .steps = ARENA_ARRAY(builder->scratch, StepId, count)};
    CellVec *columns = ARENA_ARRAY(builder->scratch, CellVec, count);
    for (StepId from = 0; from < machine->reject; from++)
        add_gotos(builder, from, &gotos, columns);
    for (int i = 0; i < count; i++) {
        SparseMap column = {columns[i].items, columns[i].count};
        VEC_PUSH(builder->arena, &machine->columns, column);
        VEC_PUSH(builder->arena, &machine->only_targets, only_target(column));
    }
}

// A shift passes an pass-through rule only if it leads to one place from everywhere. Following each
// state's own goto would make rows differ that can be shared.
static Move shift_move(MachineBuilder *builder, StateId target) {
    RuleId rule = pass_through_rule_of(builder, target);
    const StepId *only_targets = builder->machine->only_targets.items;
    StepId beyond = rule == NO_RULE ? NO_STEP : only_targets[column_of(builder, rule)];
    return beyond != NO_STEP ? beyond : step_entering(builder, target);
}

static void gather_shifts(MachineBuilder *builder, const State *state, Move *shifts, CellVec *row) {
    if (state->accepts && !bitset_has(state->lost_shifts, SYMBOL_END))
        row->items[row->count++] = (Cell){SYMBOL_END, builder->machine->accept};
    for (int i = 0; i < state->shift_count; i++) {
        Edge edge = state->edges[i];
        if ((edge.symbol == SYMBOL_END && state->accepts) ||
            (state->lost_shifts.count > 0 && bitset_has(state->lost_shifts, edge.symbol)))
            continue;
        if (shifts[edge.target] == NO_STEP)
            shifts[edge.target] = shift_move(builder, edge.target);
        row->items[row->count++] = (Cell){edge.symbol, shifts[edge.target]};
    }
}

static void gather_the_rest(MachineBuilder *builder, const State *state, CellVec *row) {
    int shift_count = row->count;
    for (int i = 0; i < state->reduction_count; i++) {
        const Reduction *reduction = &state->reductions[i];
        if (reduction->rule == state->default_rule)
            continue;
        BITSET_EACH (token, reduction->chosen)
            VEC_PUSH(builder->scratch, row,
                     (Cell){token, -step_reducing(builder, reduction->rule)});
    }
    if (state->default_rule != NO_RULE) {
        BITSET_EACH (token, state->errors)
            VEC_PUSH(builder->scratch, row, (Cell){token, -builder->machine->reject});
    }
    if (row->count > shift_count)
        cells_sort(row->items, row->count);
}

static void build_rows(MachineBuilder *builder) {
    Machine *machine = builder->machine;
    MapPool rows = {.interner = {.arena = builder->scratch}};
    Move *shifts = ints_filled(builder->scratch, builder->table->state_count, NO_STEP);
    CellVec row = {ARENA_ARRAY(builder->scratch, Cell, builder->grammar->token_count), 0,
                   builder->grammar->token_count};
    for (StepId step = 0; machine->steps.items[step].kind == STEP_DECIDE; step++) {
        const State *state = &builder->table->states[machine->steps.items[step].state];
        row.count = 0;
        gather_shifts(builder, state, shifts, &row);
        gather_the_rest(builder, state, &row);
        RuleId rule = state->default_rule;
        Decision decision = {pool_map(&rows, (SparseMap){row.items, row.count}),
                             rule == NO_RULE ? -machine->reject : -step_reducing(builder, rule)};
        VEC_PUSH(builder->arena, &machine->decisions, decision);
    }
    machine->rows = rows.maps; // until add_shortcuts gives the machine its own
}

const Machine *build_machine(Arena *arena, const Table *table, MachineOptions options) {
    const Grammar *grammar = table->grammar;
    int column_count = grammar->symbol_count - grammar->token_count;
    Arena scratch = {0};
    MachineBuilder builder = {.arena = arena,
                              .scratch = &scratch,
                              .grammar = grammar,
                              .table = table,
                              .options = options,
                              .machine = ARENA_NEW(arena, Machine),
                              .state_steps = ints_filled(&scratch, table->state_count, NO_STEP),
                              .rule_steps = ints_filled(arena, grammar->rule_count, NO_STEP),
                              .relabel_steps = ints_filled(&scratch, column_count, NO_STEP)};
    *builder.machine = (Machine){.table = table, .rule_steps = builder.rule_steps};
    number_steps(&builder);
    build_columns(&builder, column_count);
    build_rows(&builder);
    add_shortcuts(arena, builder.machine);
    assert(builder.machine->start != NO_STEP);
    arena_free(&scratch);
    return builder.machine;
}
