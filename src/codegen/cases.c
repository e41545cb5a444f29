#include "codegen/cases.h"

#include "codegen/rules.h"
#include "codegen/user_code.h"
#include "machine/encoding.h"

typedef struct {
    const Blueprint *blueprint;
    StepId *next_alike; // links a rule's own step to those of the states that only reduce it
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
    text_add_int(out, only_target == NO_STEP ? blueprint->encoding->columns.starts[step->column]
                                             : only_target);
    bool deepens_stack = blueprint->grammar->rules[step->rule].length == 0;
    text_add(out, deepens_stack ? ", yydeepened);\n" : ", yyreduced);\n");
}

static Cases link_cases(const Blueprint *blueprint) {
    const Machine *machine = blueprint->machine;
    Cases cases = {blueprint, ints_filled(blueprint->arena, machine->steps.count, NO_STEP)};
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

static void write_action_cases(Output *out, const Blueprint *blueprint) {
    const Grammar *grammar = blueprint->grammar;
    Cases cases = link_cases(blueprint);
    for (RuleId id = 1; id < grammar->rule_count; id++) {
        StepId step = blueprint->machine->rule_steps[id];
        if (step == NO_STEP || !action_of(grammar, id))
            continue;
        write_arrival(&out->text, &cases, step);
        write_rule_comment(&out->text, grammar, id);
        if (grammar->settings.glr && grammar->rules[id].is_predicate) // has been tested by then
            text_add(&out->text, "        if (yyglr->yyis_replaying)\n            break;\n");
        write_block(out, grammar, action_of(grammar, id), (Result){"yyval", "yyloc", NO_SYMBOL});
        text_add(&out->text, "        break;\n");
    }
}

const Slot case_slots[] = {
    {"rule_cases", write_rule_cases},
    {"action_cases", write_action_cases},
    {NULL, NULL},
};
