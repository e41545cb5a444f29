#include "codegen/cases.h"

#include "codegen/rules.h"
#include "codegen/user_code.h"
#include "front/c_text.h"
#include "machine/encoding.h"

enum { MOST_RULES_WRITTEN_OUT = 32, SHARED_ENDINGS = 8, CASES_A_LINE = 8 };

typedef struct {
    const Blueprint *blueprint;
    StepId *next_alike;    // links a rule's own step to those of the states that only reduce it
    bool actions_may_jump; // then an action may end another rule than its own
} Cases;

static void write_case(Text *out, StepId step) {
    text_add(out, "    case ");
    text_add_int(out, step);
    text_add_char(out, ':');
}

static void write_arrival(Text *out, const void *context, StepId step) {
    const Cases *cases = context;
    for (StepId alike = cases->next_alike[step]; alike != NO_STEP;
         alike = cases->next_alike[alike]) {
        write_case(out, alike);
        text_add_char(out, '\n');
    }
    write_case(out, step);
}

static void write_goto(Text *out, const void *context, StepId id) {
    const Blueprint *blueprint = ((const Cases *)context)->blueprint;
    const Machine *machine = blueprint->machine;
    const Step *step = &machine->steps.items[id];
    StepId only_target = machine->only_targets.items[step->column];
    text_add(out, only_target == NO_STEP ? "        YYGOTO_BY(" : "        YYGOTO(");
    text_add_int(out, only_target == NO_STEP ? blueprint->encoding->column_starts[step->column]
                                             : only_target);
    bool deepens_stack = blueprint->grammar->rules[step->rule].length == 0;
    text_add(out, deepens_stack ? ", yydeepened);\n" : ", yyreduced);\n");
}

static Cases link_cases(const Blueprint *blueprint) {
    const Machine *machine = blueprint->machine;
    Cases cases = {blueprint, ints_filled(blueprint->arena, machine->steps.count, NO_STEP),
                   has_labels_in_actions(blueprint->grammar)};
    for (StepId id = 0; id < machine->reject; id++) {
        if (machine->steps.items[id].kind != STEP_REDUCE)
            continue;
        StepId own = machine->rule_steps[machine->steps.items[id].rule];
        cases.next_alike[id] = cases.next_alike[own];
        cases.next_alike[own] = id;
    }
    return cases;
}

static void write_rule_cases(Output *out, const Blueprint *blueprint) {
    Cases cases = link_cases(blueprint);
    write_rules(out, blueprint, (RuleFrame){write_arrival, NULL, write_goto, &cases});
}

// A processor runs ahead of a reduction only if the rule's length and gotos are constants in the
// code. So each of a few rules gets all of its code. Many rules name only their column of gotos,
// and share one ending for each length.
bool has_many_rules(const Machine *machine) {
    return machine->first_relabel - machine->accept - 1 > MOST_RULES_WRITTEN_OUT;
}

static void write_action(Output *out, const Grammar *grammar, RuleId id) {
    if (grammar->settings.glr && grammar->rules[id].is_predicate) // has been tested by then
        text_add(&out->text, "        if (yyglr->yyis_replaying)\n            break;\n");
    if (action_of(grammar, id))
        write_block(out, grammar, action_of(grammar, id), (Result){"yyval", "yyloc", NO_SYMBOL});
}

static void write_whole_rules(Output *out, const Cases *cases) {
    const Grammar *grammar = cases->blueprint->grammar;
    for (RuleId id = 1; id < grammar->rule_count; id++) {
        StepId step = cases->blueprint->machine->rule_steps[id];
        if (step == NO_STEP)
            continue;
        write_arrival(&out->text, cases, step);
        text_printf(&out->text, " YYBEGIN_RULE(%d);", step);
        write_rule_comment(&out->text, grammar, id);
        write_action(out, grammar, id);
        if (cases->actions_may_jump && action_of(grammar, id))
            text_add(&out->text, "        break;\n");
        else
            text_printf(&out->text, "        YYEND_RULE(%d, %d);\n", step,
                        grammar->rules[id].length);
    }
}

// Returns whether there are any.
static bool write_rules_without_action(Text *out, const Blueprint *blueprint, int length) {
    const Machine *machine = blueprint->machine;
    int count = 0;
    for (StepId step = 0; step < machine->first_relabel; step++) {
        RuleId rule = machine->steps.items[step].rule;
        if (machine->steps.items[step].kind != STEP_REDUCE ||
            blueprint->grammar->rules[rule].length != length || action_of(blueprint->grammar, rule))
            continue;
        if (count % CASES_A_LINE == 0)
            text_add(out, count > 0 ? "\n   " : "   ");
        text_printf(out, " case %d:", step);
        count++;
    }
    if (count > 0)
        text_printf(out, "\n        YYEND_RULE(yystate, %d);\n", length);
    return count > 0;
}

static void write_shared_endings(Text *out, const bool *is_wanted) {
    text_add(out, "#ifndef __OPTIMIZE_SIZE__\n");
    for (int length = 0; length < SHARED_ENDINGS; length++)
        if (is_wanted[length])
            text_printf(out, "    yypop%d: YYPOP_AND_GO(%d);\n", length, length);
    text_add(out, "#endif\n");
}

static void write_bare_actions(Output *out, const Cases *cases) {
    const Grammar *grammar = cases->blueprint->grammar;
    bool is_wanted[SHARED_ENDINGS] = {false};
    for (RuleId id = 1; id < grammar->rule_count; id++) {
        StepId step = cases->blueprint->machine->rule_steps[id];
        int length = grammar->rules[id].length;
        if (step == NO_STEP || !action_of(grammar, id))
            continue;
        write_arrival(&out->text, cases, step);
        text_add(&out->text, " YYFENCE;");
        write_rule_comment(&out->text, grammar, id);
        write_action(out, grammar, id);
        if (cases->actions_may_jump || length >= SHARED_ENDINGS) {
            text_add(&out->text, "        break;\n");
        } else {
            text_printf(&out->text, "        YYEND_RULE(%d, %d);\n", step, length);
            is_wanted[length] = true;
        }
    }
    for (int length = 0; length < SHARED_ENDINGS; length++)
        is_wanted[length] |= write_rules_without_action(&out->text, cases->blueprint, length);
    write_shared_endings(&out->text, is_wanted);
}

static void write_action_cases(Output *out, const Blueprint *blueprint) {
    Cases cases = link_cases(blueprint);
    if (has_many_rules(blueprint->machine))
        write_bare_actions(out, &cases);
    else
        write_whole_rules(out, &cases);
}

const Slot case_slots[] = {
    {"rule_cases", write_rule_cases},
    {"action_cases", write_action_cases},
    {NULL, NULL},
};
