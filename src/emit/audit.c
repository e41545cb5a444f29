#include "emit/audit.h"

typedef struct {
    const Machine *machine;
    const Encoding *encoding;
    const Table *table;
    const Grammar *grammar;
} Audit;

static Move read_move(const Audit *audit, StepId step, SymbolId token) {
    const Encoding *encoding = audit->encoding;
    if (encoding->plain_moves)
        return encoding->plain_moves[step * audit->grammar->token_count + token];
    Decision decision = audit->machine->decisions.items[step];
    int place = encoding->rows.starts[decision.row] + token;
    return encoding->rows.keys[place] == token ? encoding->rows.values[place] : decision.otherwise;
}

static StepId goto_of(const Audit *audit, StepId from, SymbolId head) {
    return line_value(audit->machine->columns.items[head - audit->grammar->token_count], from,
                      NO_STEP);
}

// Whether the rule is one that the parser leaves out, and may.
static bool is_left_out(const Audit *audit, RuleId rule) {
    return audit->machine->rule_steps[rule] == NO_STEP && audit->grammar->rules[rule].length == 1;
}

static bool reduces(const Audit *audit, StepId id, RuleId rule) {
    const Step *step = &audit->machine->steps.items[id];
    if (step->column != audit->grammar->rules[rule].head - audit->grammar->token_count)
        return false;
    return step->kind == STEP_RELABEL ? is_left_out(audit, rule)
                                      : step->kind == STEP_REDUCE && step->rule == rule;
}

// Whether going from step `from` to step `to` does what entering `target` would.
static bool enters(const Audit *audit, StepId from, StepId to, StateId target) {
    const State *state = &audit->table->states[target];
    const Step *step = &audit->machine->steps.items[to];
    RuleId rule = state->default_rule;
    if (state_needs_lookahead(state))
        return step->kind == STEP_DECIDE && step->state == target;
    if (rule == NO_RULE)
        return step->kind == STEP_REJECT;
    if (audit->grammar->rules[rule].length == 0)
        return reduces(audit, to, rule) && step->state == target;
    return reduces(audit, to, rule) ||
           (is_left_out(audit, rule) &&
            to == goto_of(audit, from, audit->grammar->rules[rule].head));
}

static bool move_is_right(const Audit *audit, StepId from, SymbolId token) {
    StateId state = audit->machine->steps.items[from].state;
    Action action = table_action(audit->table, state, token);
    RuleId default_rule = audit->table->states[state].default_rule;
    if (action.kind == ACTION_NONE && default_rule != NO_RULE)
        action = (Action){ACTION_REDUCE, default_rule};
    Move move = read_move(audit, from, token);
    switch (action.kind) {
    case ACTION_SHIFT:
        return move >= 0 && enters(audit, from, move, action.target);
    case ACTION_ACCEPT:
        return move >= 0 && audit->machine->steps.items[move].kind == STEP_ACCEPT;
    case ACTION_REDUCE:
        return move < 0 && reduces(audit, -move, action.target);
    default:
        return move < 0 && audit->machine->steps.items[-move].kind == STEP_REJECT;
    }
}

static const char *audit_state(Arena *arena, const Audit *audit, StepId from) {
    const Step *step = &audit->machine->steps.items[from];
    const State *state = &audit->table->states[step->state];
    SymbolId wrong = NO_SYMBOL;
    for (SymbolId token = 0; step->kind == STEP_DECIDE && token < audit->grammar->token_count;
         token++)
        if (!move_is_right(audit, from, token))
            wrong = token;
    for (int i = state->shift_count; i < state->edge_count; i++) {
        StepId to = goto_of(audit, from, state->edges[i].symbol);
        if (to == NO_STEP || !enters(audit, from, to, state->edges[i].target))
            wrong = state->edges[i].symbol;
    }
    if (wrong == NO_SYMBOL)
        return NULL;
    return string_printf(arena, "state %d does not do on %s what the table says", step->state,
                         symbol_label(audit->grammar, wrong));
}

static bool column_is_right(const Audit *audit, const Step *step) {
    Line column = audit->machine->columns.items[step->column];
    const Packing *packing = &audit->encoding->columns;
    StepId only_target = audit->machine->only_targets.items[step->column];
    bool is_looked_up = looks_up_goto(audit->machine, step);
    for (int i = 0; i < column.count; i++) {
        Cell cell = column.cells[i];
        int place = packing->starts[step->column] + cell.key;
        if (cell.value != (is_looked_up ? packing->values[place] : only_target))
            return false;
    }
    return true;
}

const char *audit_encoding(Arena *arena, const Machine *machine, const Encoding *encoding) {
    Audit audit = {machine, encoding, machine->table, machine->table->grammar};
    if (machine->steps.items[machine->start].state != START_STATE)
        return "the parser does not begin in the start state";
    for (StepId id = 0; id < machine->steps.count; id++) {
        const Step *step = &machine->steps.items[id];
        const char *fault = step->state == NO_STATE ? NULL : audit_state(arena, &audit, id);
        if (fault)
            return fault;
        if (step->kind >= STEP_REDUCE && step->state == NO_STATE && !column_is_right(&audit, step))
            return string_printf(arena, "a goto after rule %d leads astray", step->rule);
    }
    return NULL;
}
