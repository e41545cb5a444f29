#include "codegen/glr_slots.h"

#include "codegen/rules.h"
#include "codegen/user_code.h"
#include "grammar/features.h"
#include "machine/forks.h"

#include <string.h>

// How many entries from the top of the stack the rule's action can name.
static int entries_read(const Rule *rule) {
    int count = rule->length;
    for (int i = 0; i < rule->action.references.count; i++) {
        const Reference *reference = &rule->action.references.items[i];
        if (!reference->is_result && !reference->variable)
            count = max_int(count, reference->depth + 1);
    }
    return count;
}

// By symbol: how many entries beneath it the actions of its derivations can name.
static const int *reads_beneath(Arena *arena, const Grammar *grammar) {
    int *counts = ARENA_ARRAY(arena, int, grammar->symbol_count);
    for (bool has_grown = true; has_grown;) {
        has_grown = false;
        for (RuleId id = 1; id < grammar->rule_count; id++) {
            const Rule *rule = &grammar->rules[id];
            int count = entries_read(rule) - rule->length;
            for (int i = 0; i < rule->length; i++)
                count = max_int(count, counts[rule->body[i]] - i);
            has_grown |= count > counts[rule->head];
            counts[rule->head] = max_int(counts[rule->head], count);
        }
    }
    return counts;
}

void add_glr_switches(SwitchVec *switches, const Blueprint *blueprint) {
    const Grammar *grammar = blueprint->grammar;
    bool has_dprecs = false, has_merges = false, has_predicates = false, reads_below = false;
    for (RuleId id = 1; grammar->settings.glr && id < grammar->rule_count; id++) {
        const Rule *rule = &grammar->rules[id];
        has_dprecs |= rule->dprec != 0;
        has_merges |= rule->merger.text != NULL;
        has_predicates |= rule->is_predicate;
        // A mid-rule action reads beneath its empty rule, but that is made anew for each use.
        for (int i = 0; i < rule->action.references.count; i++) {
            const Reference *reference = &rule->action.references.items[i];
            reads_below |= !reference->is_result && reference->depth >= rule->length &&
                           (reference->symbol == NO_SYMBOL ||
                            grammar->symbols[rule->head].origin != ORIGIN_MIDRULE);
        }
    }
    add_switch(switches, blueprint, "IS_GLR", grammar->settings.glr);
    // Bison's GLR parser recovers and counts errors a little otherwise than its other one. What
    // Bison cannot make has no reason to.
    add_switch(switches, blueprint, "RECOVERS_AS_GLR",
               grammar->settings.glr && !has_session(grammar) && !has_lac(grammar));
    add_switch(switches, blueprint, "HAS_DPRECS", has_dprecs);
    add_switch(switches, blueprint, "HAS_MERGES", has_merges);
    add_switch(switches, blueprint, "HAS_PREDICATES", has_predicates);
    add_switch(switches, blueprint, "READS_BENEATH", reads_below);
}

static void write_fork_tables(Output *out, const Blueprint *blueprint) {
    const Machine *machine = blueprint->machine;
    const GlrForks *forks = blueprint->forks;
    Arena *arena = blueprint->arena;
    if (!forks)
        return;
    const StepId *state_steps = steps_of_states(arena, machine);
    int *first_of_state = ints_filled(arena, machine->table->state_count, forks->cells.count);
    for (int i = forks->cells.count - 1; i >= 0; i--)
        first_of_state[forks->cells.items[i].state] = i;
    IntVec firsts = {0}, tokens = {0}, starts = {0}, moves = {0};
    for (StepId step = 0; step < machine->decisions.count; step++) {
        StateId state = machine->steps.items[step].state;
        VEC_PUSH(arena, &firsts, tokens.count);
        for (int i = first_of_state[state];
             i < forks->cells.count && forks->cells.items[i].state == state; i++) {
            IntVec own = fork_moves(arena, machine, state_steps, &forks->cells.items[i]);
            VEC_PUSH(arena, &tokens, forks->cells.items[i].token);
            VEC_PUSH(arena, &starts, moves.count);
            for (int j = 0; j < own.count; j++)
                VEC_PUSH(arena, &moves, own.items[j]);
            VEC_PUSH(arena, &moves, -machine->reject);
        }
    }
    VEC_PUSH(arena, &firsts, tokens.count);
    output_array(out, "yyfirst_fork", firsts.items, firsts.count);
    output_array(out, "yyfork_token", tokens.items, tokens.count);
    output_array(out, "yyfork_start", starts.items, starts.count);
    output_array(out, "yyfork_moves", moves.items, moves.count);
}

static void write_constants(Output *out, const Blueprint *blueprint) {
    const Grammar *grammar = blueprint->grammar;
    int longest = 1, deepest = 1;
    for (RuleId id = 1; id < grammar->rule_count; id++) {
        const Rule *rule = &grammar->rules[id];
        longest = max_int(longest, rule->is_predicate ? entries_read(rule) : rule->length);
        deepest = max_int(deepest, entries_read(rule) - rule->length);
    }
    text_printf(&out->text, "enum { YYLONGEST_PATH = %d, YYDEEPEST_READ = %d };\n", longest,
                deepest);
}

// Spreads numbers from the rules to the steps that reduce them. Other steps get `otherwise`.
static void write_by_step(Output *out, const Blueprint *blueprint, const char *name,
                          const int *by_rule, int otherwise) {
    const Machine *machine = blueprint->machine;
    int *numbers = ints_filled(blueprint->arena, machine->steps.count, otherwise);
    for (StepId id = 0; id < machine->steps.count; id++)
        if (machine->steps.items[id].kind == STEP_REDUCE)
            numbers[id] = by_rule[machine->steps.items[id].rule];
    output_array(out, name, numbers, machine->steps.count);
}

// By rule: the first with the same head and %merge, or 0 if it has none.
static const int *first_mergers(const Blueprint *blueprint) {
    const Grammar *grammar = blueprint->grammar;
    int *firsts = ARENA_ARRAY(blueprint->arena, int, grammar->rule_count);
    for (RuleId id = 1; id < grammar->rule_count; id++) {
        const Rule *rule = &grammar->rules[id];
        IntVec siblings = grammar->symbols[rule->head].rules;
        for (int i = 0; rule->merger.text && !firsts[id] && i < siblings.count; i++)
            if (same_tag(grammar->rules[siblings.items[i]].merger.text, rule->merger.text))
                firsts[id] = siblings.items[i];
    }
    return firsts;
}

static void write_step_heads(Output *out, const Blueprint *blueprint) {
    int *heads = ARENA_ARRAY(blueprint->arena, int, blueprint->grammar->rule_count);
    for (RuleId id = 1; id < blueprint->grammar->rule_count; id++)
        heads[id] = blueprint->grammar->rules[id].head;
    write_by_step(out, blueprint, "yystep_head", heads, 0);
}

static void write_choice_tables(Output *out, const Blueprint *blueprint) {
    int *dprecs = ARENA_ARRAY(blueprint->arena, int, blueprint->grammar->rule_count);
    for (RuleId id = 1; id < blueprint->grammar->rule_count; id++)
        dprecs[id] = blueprint->grammar->rules[id].dprec;
    write_by_step(out, blueprint, "yystep_dprec", dprecs, 0);
    write_by_step(out, blueprint, "yystep_merger", first_mergers(blueprint), 0);
}

static void write_merge_cases(Output *out, const Blueprint *blueprint) {
    const Grammar *grammar = blueprint->grammar;
    const int *firsts = first_mergers(blueprint);
    for (RuleId id = 1; id < grammar->rule_count; id++) {
        const Rule *rule = &grammar->rules[id];
        if (firsts[id] != id)
            continue;
        Code call = {
            string_printf(blueprint->arena, "$$ = %s(*yysum, *yymore);", rule->merger.text),
            .span = rule->merger.span};
        call.length = (int)strlen(call.text);
        VEC_PUSH(blueprint->arena, &call.references,
                 (Reference){0, 2, .is_result = true, .symbol = rule->head});
        text_printf(&out->text, "    case %d:\n", id);
        write_block(out, grammar, &call, (Result){"(*yysum)", "", rule->head});
        text_add(&out->text, "        break;\n");
    }
}

static void write_step_acts(Output *out, const Blueprint *blueprint) {
    int *acts = ARENA_ARRAY(blueprint->arena, int, blueprint->grammar->rule_count);
    for (RuleId id = 1; id < blueprint->grammar->rule_count; id++)
        acts[id] = action_of(blueprint->grammar, id) != NULL;
    write_by_step(out, blueprint, "yystep_acts", acts, 0);
}

static void write_predicate_views(Output *out, const Blueprint *blueprint) {
    const Grammar *grammar = blueprint->grammar;
    int *views = ints_filled(blueprint->arena, grammar->rule_count, -1);
    for (RuleId id = 1; id < grammar->rule_count; id++)
        if (grammar->rules[id].is_predicate)
            views[id] = entries_read(&grammar->rules[id]);
    write_by_step(out, blueprint, "yypredicate_view", views, -1);
}

static void write_predicate_cases(Output *out, const Blueprint *blueprint) {
    const Grammar *grammar = blueprint->grammar;
    const Machine *machine = blueprint->machine;
    for (RuleId id = 1; id < grammar->rule_count; id++) {
        if (!grammar->rules[id].is_predicate || machine->rule_steps[id] == NO_STEP)
            continue;
        for (StepId step = 0; step < machine->steps.count; step++)
            if (machine->steps.items[step].rule == id)
                text_printf(&out->text, "    case %d:\n", step);
        write_block(out, grammar, action_of(grammar, id), (Result){"yyval", "yyloc", NO_SYMBOL});
        text_add(&out->text, "        break;\n");
    }
}

static void write_reads_beneath(Output *out, const Blueprint *blueprint) {
    const Machine *machine = blueprint->machine;
    const int *by_symbol = reads_beneath(blueprint->arena, blueprint->grammar);
    int *counts = ARENA_ARRAY(blueprint->arena, int, machine->steps.count);
    for (StepId id = 0; id < machine->steps.count; id++)
        counts[id] = by_symbol[machine->steps.items[id].symbol];
    output_array(out, "yystep_beneath", counts, machine->steps.count);
}

const Slot glr_table_slots[] = {
    {"fork_tables", write_fork_tables},
    {"step_heads", write_step_heads},
    {"choice_tables", write_choice_tables},
    {"step_acts", write_step_acts},
    {"predicate_views", write_predicate_views},
    {"reads_beneath", write_reads_beneath},
    {NULL, NULL},
};

const Slot glr_slots[] = {
    {"glr_constants", write_constants},
    {"merge_cases", write_merge_cases},
    {"predicate_cases", write_predicate_cases},
    {NULL, NULL},
};
