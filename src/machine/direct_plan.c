#include "machine/direct_plan.h"

enum { MOST_CASES = 8000, MOST_CASES_A_SWITCH = 64 };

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

static SparseMap row_of(const Machine *machine, StepId step) {
    return machine->rows.items[machine->decisions.items[step].row];
}

long count_direct_jumps(Arena *arena, const Machine *machine) {
    const StepId *deciders = find_deciders(arena, machine);
    long jumps = machine->steps.count;
    for (StepId step = 0; step < machine->decisions.count; step++)
        if (deciders[step] == step)
            jumps += row_of(machine, step).count;
    return jumps;
}

// A row or a column that would become a switch.
typedef struct {
    bool *is_cold;
    int cases, ways_in;
} SwitchCandidate;

typedef VEC(SwitchCandidate) CandidateVec;

// With no profile to go by, a step that many cells lead to is taken for a busy one.
static const int *count_ways_in(Arena *arena, const Machine *machine) {
    int *ways = ARENA_ARRAY(arena, int, machine->steps.count);
    for (StepId step = 0; step < machine->decisions.count; step++) {
        SparseMap row = row_of(machine, step);
        for (int i = 0; i < row.count; i++)
            ways[max_int(row.cells[i].value, -row.cells[i].value)]++;
        ways[-machine->decisions.items[step].otherwise]++;
    }
    for (int column = 0; column < machine->columns.count; column++)
        for (int i = 0; i < machine->columns.items[column].count; i++)
            ways[machine->columns.items[column].cells[i].value]++;
    return ways;
}

static int count_exceptions(Arena *arena, SparseMap column) {
    int usual = commonest_value(arena, column), count = 0;
    for (int i = 0; i < column.count; i++)
        count += column.cells[i].value != usual;
    return count;
}

static CandidateVec list_candidates(Arena *arena, DirectPlan *plan) {
    const Machine *machine = plan->machine;
    const int *ways = count_ways_in(arena, machine);
    CandidateVec all = {0};
    for (StepId step = 0; step < machine->decisions.count; step++) {
        int cases = plan->deciders[step] == step ? row_of(machine, step).count : 0;
        VEC_PUSH(arena, &all, (SwitchCandidate){&plan->is_cold_step[step], cases, 0});
        all.items[plan->deciders[step]].ways_in += ways[step];
    }
    for (int i = 0; i < machine->columns.count; i++) {
        SparseMap column = machine->columns.items[i];
        VEC_PUSH(arena, &all,
                 (SwitchCandidate){&plan->is_cold_column[i], count_exceptions(arena, column),
                                   column.count});
    }
    return all;
}

static void choose_cold_parts(Arena *arena, DirectPlan *plan) {
    CandidateVec all = list_candidates(arena, plan);
    Cell *order = ARENA_ARRAY(arena, Cell, all.count);
    long total = 0;
    for (int i = 0; i < all.count; i++) {
        order[i] = (Cell){-all.items[i].ways_in, i};
        total += all.items[i].cases;
    }
    if (total <= MOST_CASES)
        return;
    cells_sort(order, all.count);
    for (int i = 0, left = MOST_CASES / 2; i < all.count; i++) {
        SwitchCandidate candidate = all.items[order[i].value];
        *candidate.is_cold = candidate.cases > min_int(left, MOST_CASES_A_SWITCH);
        left -= *candidate.is_cold ? 0 : candidate.cases;
    }
    for (StepId step = 0; step < plan->machine->decisions.count; step++)
        plan->is_cold_step[step] = plan->is_cold_step[plan->deciders[step]];
    plan->has_cold_parts = true;
}

static void survey_move(DirectPlan *plan, SymbolId token, Move move) {
    if (move >= 0 && token == SYMBOL_ERROR)
        plan->entrances[move].is_resumed |= !plan->is_cold_step[move];
    else if (move >= 0)
        plan->entrances[move].is_shifted_to = true;
    else if (token != SYMBOL_ERROR && -move != plan->machine->reject)
        plan->entrances[-move].is_taken = true;
}

static void survey_decisions(DirectPlan *plan) {
    const Machine *machine = plan->machine;
    for (StepId step = 0; step < machine->decisions.count; step++) {
        if (plan->deciders[step] != step || plan->is_cold_step[step])
            continue;
        SparseMap row = row_of(machine, step);
        for (int i = 0; i < row.count; i++)
            survey_move(plan, row.cells[i].key, row.cells[i].value);
        survey_move(plan, NO_SYMBOL, machine->decisions.items[step].otherwise);
    }
    for (StepId step = 0; step < machine->decisions.count; step++)
        plan->entrances[plan->deciders[step]].is_read_for |= plan->entrances[step].is_shifted_to;
}

static void survey_steps(DirectPlan *plan) {
    for (StepId id = 0; id < plan->machine->steps.count; id++) {
        const Step *step = &plan->machine->steps.items[id];
        if (plan->has_cold_parts ? !plan->is_cold_step[id] : step->state != NO_STATE)
            plan->entrances[id].is_resumed = true;
        if (step->kind == STEP_REDUCE && step->state != NO_STATE)
            plan->entrances[plan->machine->rule_steps[step->rule]].is_taken = true;
        plan->is_reduced_to[step->column] |= step->kind == STEP_REDUCE;
        plan->is_relabelled_to[step->column] |= step->kind == STEP_RELABEL;
    }
}

static void survey_columns(DirectPlan *plan) {
    for (int column = 0; column < plan->machine->columns.count; column++) {
        SparseMap gotos = plan->machine->columns.items[column];
        bool is_used = plan->is_reduced_to[column] || plan->is_relabelled_to[column];
        for (int i = 0; is_used && !plan->is_cold_column[column] && i < gotos.count; i++)
            plan->entrances[gotos.cells[i].value].is_gone_to = true;
    }
}

DirectPlan plan_direct_code(Arena *arena, const Machine *machine, bool may_use_tables) {
    DirectPlan plan = {.machine = machine,
                       .deciders = find_deciders(arena, machine),
                       .is_cold_step = ARENA_ARRAY(arena, bool, machine->steps.count),
                       .is_cold_column = ARENA_ARRAY(arena, bool, machine->columns.count),
                       .entrances = ARENA_ARRAY(arena, Entrances, machine->steps.count),
                       .is_reduced_to = ARENA_ARRAY(arena, bool, machine->columns.count),
                       .is_relabelled_to = ARENA_ARRAY(arena, bool, machine->columns.count)};
    if (may_use_tables)
        choose_cold_parts(arena, &plan);
    survey_decisions(&plan);
    survey_steps(&plan);
    survey_columns(&plan);
    return plan;
}
