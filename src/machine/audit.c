#include "machine/audit.h"

typedef struct {
    const Machine *machine;
    const Encoding *encoding;
    const Table *table;
    const Grammar *grammar;
    CellVec *shortcuts; // by step: tokens on which it takes one, and the first head on its way
} Audit;

static Move read_move(const Audit *audit, StepId step, SymbolId token) {
    const Encoding *encoding = audit->encoding;
    if (encoding->plain_moves)
        return encoding->plain_moves[step * audit->grammar->token_count + token];
    Move move = audit->machine->decisions.items[step].otherwise;
    if (encoding->base_starts)
        move = packed_value(&encoding->rows, encoding->base_starts[step], token, move);
    return packed_value(&encoding->rows, encoding->row_starts[step], token, move);
}

static StepId goto_of(const Audit *audit, StepId from, SymbolId head) {
    return map_value(audit->machine->columns.items[head - audit->grammar->token_count], from,
                     NO_STEP);
}

// Whether the rule is one that the parser leaves out, and may.
static bool is_left_out(const Audit *audit, RuleId rule) {
    return audit->machine->rule_steps[rule] == NO_STEP && audit->grammar->rules[rule].length == 1;
}

static bool reduces(const Audit *audit, StepId id, RuleId rule) {
    const Step *step = &audit->machine->steps.items[id];
    return step->kind == STEP_REDUCE && step->rule == rule &&
           step->column == audit->grammar->rules[rule].head - audit->grammar->token_count;
}

// Where a move leads if it relabels the symbol above step `beneath`; or NO_STEP.
static StepId relabelled(const Audit *audit, Move move, StepId beneath) {
    if (-move < audit->machine->first_relabel)
        return NO_STEP;
    int column = audit->machine->steps.items[-move].column;
    return map_value(audit->machine->columns.items[column], beneath, NO_STEP);
}

static RuleId rule_reduced(const Audit *audit, StateId state, SymbolId token) {
    Action action = table_action(audit->table, state, token);
    return action.kind == ACTION_REDUCE ? action.target
           : action.kind == ACTION_NONE ? audit->table->states[state].default_rule
                                        : NO_RULE;
}

// Whether each shortcut of step `top` ends, over step `beneath`, where the table's reductions lead.
static bool relabels_rightly(const Audit *audit, StepId beneath, StepId top) {
    const Machine *machine = audit->machine;
    for (int i = 0; i < audit->shortcuts[top].count; i++) {
        Cell cell = audit->shortcuts[top].items[i];
        StepId end = relabelled(audit, read_move(audit, top, cell.key), beneath);
        StepId next = goto_of(audit, beneath, cell.value);
        for (int left = machine->columns.count; next != end && left > 0; left--) {
            bool decides = next != NO_STEP && next < machine->decisions.count;
            RuleId rule =
                decides ? rule_reduced(audit, machine->steps.items[next].state, cell.key) : NO_RULE;
            if (rule == NO_RULE || !is_left_out(audit, rule))
                return false;
            next = goto_of(audit, beneath, audit->grammar->rules[rule].head);
        }
        if (next != end)
            return false;
    }
    return true;
}

// Whether going from step `from` to step `to` does what entering `target` would.
static bool enters(const Audit *audit, StepId from, StepId to, StateId target) {
    const State *state = &audit->table->states[target];
    const Step *step = &audit->machine->steps.items[to];
    RuleId rule = state->default_rule;
    if (state_needs_lookahead(state))
        return step->kind == STEP_DECIDE && step->state == target &&
               relabels_rightly(audit, from, to);
    if (rule == NO_RULE)
        return step->kind == STEP_REJECT;
    if (audit->grammar->rules[rule].length == 0)
        return reduces(audit, to, rule) && step->state == target;
    if (!is_left_out(audit, rule))
        return reduces(audit, to, rule);
    StepId beyond = goto_of(audit, from, audit->grammar->rules[rule].head);
    return to == beyond || relabelled(audit, -to, from) == beyond;
}

static bool relabels(Arena *arena, const Audit *audit, StepId from, SymbolId token, RuleId rule) {
    const Step *step = &audit->machine->steps.items[-read_move(audit, from, token)];
    SymbolId head = audit->grammar->rules[rule].head;
    if (step->column != head - audit->grammar->token_count)
        VEC_PUSH(arena, &audit->shortcuts[from], (Cell){token, head});
    return step->kind == STEP_RELABEL;
}

static bool move_is_right(Arena *arena, const Audit *audit, StepId from, SymbolId token) {
    StateId state = audit->machine->steps.items[from].state;
    ActionKind kind = table_action(audit->table, state, token).kind;
    RuleId rule = rule_reduced(audit, state, token);
    Move move = read_move(audit, from, token);
    if (kind == ACTION_SHIFT || kind == ACTION_ACCEPT)
        return move >= 0 && (move == audit->machine->accept) == (kind == ACTION_ACCEPT);
    if (move >= 0 || rule == NO_RULE)
        return move == -audit->machine->reject && rule == NO_RULE;
    return is_left_out(audit, rule) ? relabels(arena, audit, from, token, rule)
                                    : reduces(audit, -move, rule);
}

static SymbolId find_wrong_move(Arena *arena, const Audit *audit, StepId from) {
    for (SymbolId token = 0; token < audit->grammar->token_count; token++)
        if (!move_is_right(arena, audit, from, token))
            return token;
    return NO_SYMBOL;
}

static SymbolId find_wrong_edge(const Audit *audit, StepId from) {
    StateId id = audit->machine->steps.items[from].state;
    const State *state = &audit->table->states[id];
    for (int i = 0; i < state->edge_count; i++) {
        Edge edge = state->edges[i];
        bool is_shift = i < state->shift_count;
        if (is_shift && table_action(audit->table, id, edge.symbol).kind != ACTION_SHIFT)
            continue;
        StepId to =
            is_shift ? read_move(audit, from, edge.symbol) : goto_of(audit, from, edge.symbol);
        if (to < 0 || !enters(audit, from, to, edge.target))
            return edge.symbol;
    }
    return NO_SYMBOL;
}

static const char *complaint(Arena *arena, const Audit *audit, StepId step, SymbolId symbol) {
    return string_printf(arena, "state %d does not do on %s what the table says",
                         audit->machine->steps.items[step].state,
                         symbol_label(audit->grammar, symbol));
}

static StepId read_goto(const Audit *audit, const Step *step, StepId uncovered) {
    const Encoding *encoding = audit->encoding;
    if (!looks_up_goto(encoding, step))
        return audit->machine->only_targets.items[step->column];
    int start = encoding->column_starts[step->column];
    if (!encoding->default_gotos)
        return encoding->columns.values[start + uncovered];
    return packed_value(&encoding->columns, start, uncovered,
                        encoding->default_gotos[step->column]);
}

static bool column_is_right(const Audit *audit, const Step *step) {
    SparseMap column = audit->machine->columns.items[step->column];
    for (int i = 0; i < column.count; i++)
        if (read_goto(audit, step, column.cells[i].key) != column.cells[i].value)
            return false;
    return true;
}

const char *audit_encoding(Arena *arena, const Encoding *encoding) {
    const Machine *machine = encoding->machine;
    Audit audit = {machine, encoding, machine->table, machine->table->grammar,
                   ARENA_ARRAY(arena, CellVec, machine->decisions.count)};
    if (machine->steps.items[machine->start].state != START_STATE)
        return "the parser does not begin in the start state";
    for (StepId id = 0; id < machine->decisions.count; id++) {
        SymbolId wrong = find_wrong_move(arena, &audit, id);
        if (wrong != NO_SYMBOL)
            return complaint(arena, &audit, id, wrong);
    }
    for (StepId id = 0; id < machine->steps.count; id++) {
        const Step *step = &machine->steps.items[id];
        SymbolId wrong = step->state == NO_STATE ? NO_SYMBOL : find_wrong_edge(&audit, id);
        if (wrong != NO_SYMBOL)
            return complaint(arena, &audit, id, wrong);
        if (step->kind >= STEP_REDUCE && step->state == NO_STATE && !column_is_right(&audit, step))
            return string_printf(arena, "a goto after rule %d leads astray", step->rule);
    }
    return NULL;
}
