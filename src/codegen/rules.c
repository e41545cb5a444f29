#include "codegen/rules.h"

#include "base/escape.h"
#include "codegen/user_code.h"
#include "front/c_text.h"

const Code *action_of(const Grammar *grammar, RuleId id) {
    static const char keep_value[] =
        " yystart->yyvalue = yytop->yyvalue; yystart->yyhas_value = 1; ";
    static const Code entry_action = {.text = keep_value, .length = sizeof keep_value - 1};
    const Rule *rule = &grammar->rules[id];
    if (grammar->symbols[rule->head].origin == ORIGIN_ENTRY)
        return &entry_action;
    return rule->action.text ? &rule->action : NULL;
}

void write_rule_comment(Text *out, const Grammar *grammar, RuleId id) {
    const Rule *rule = &grammar->rules[id];
    text_add(out, " /* ");
    text_add_c_comment_text(out, symbol_label(grammar, rule->head));
    text_add(out, rule->length > 0 ? " :" : " : %empty");
    for (int i = 0; i < rule->length; i++) {
        text_add_char(out, ' ');
        text_add_c_comment_text(out, symbol_label(grammar, rule->body[i]));
    }
    text_add(out, " */\n");
}

static void write_move(Text *out, const char *macro, int count) {
    text_add(out, "        ");
    text_add(out, macro);
    text_add_char(out, '(');
    text_add_int(out, count);
    text_add(out, ");\n");
}

static void write_ending(Text *out, const Rule *rule, RuleFrame frame, StepId step) {
    write_move(out, "YYEND_RULE", rule->length);
    frame.write_goto(out, frame.context, step);
}

static void write_action(Output *out, const Grammar *grammar, const Code *action) {
    text_add(&out->text, "        do\n"); // so that `break` ends the action
    write_block(out, grammar, action, (Result){"yyval", "yyloc", NO_SYMBOL});
    text_add(&out->text, "        while (0);\n");
}

// After a `goto` from one action to another, it is still the first one's rule that is reduced.
static void write_shared_ending(Text *out, const Blueprint *blueprint, RuleFrame frame) {
    const Grammar *grammar = blueprint->grammar;
    text_add(out, "    yyend_action:\n        switch (yystate) {\n");
    for (RuleId id = 1; id < grammar->rule_count; id++) {
        StepId step = blueprint->machine->rule_steps[id];
        if (step == NO_STEP || !action_of(grammar, id))
            continue;
        text_printf(out, "    case %d:\n", step);
        write_ending(out, &grammar->rules[id], frame, step);
    }
    text_add(out, "        default: goto yyaborted;\n        }\n");
}

void write_rules(Output *out, const Blueprint *blueprint, RuleFrame frame) {
    const Grammar *grammar = blueprint->grammar;
    bool actions_may_jump = has_labels_in_actions(grammar);
    Text *text = &out->text;
    for (RuleId id = 1; id < grammar->rule_count; id++) {
        const Rule *rule = &grammar->rules[id];
        StepId step = blueprint->machine->rule_steps[id];
        if (step == NO_STEP)
            continue;
        frame.write_arrival(text, frame.context, step);
        write_rule_comment(text, grammar, id);
        if (frame.write_opening)
            frame.write_opening(text, frame.context, step);
        if (grammar->settings.tree)
            text_printf(text, "        YYBRANCH(%d, %d);\n", rule->head, rule->length);
        write_move(text, "YYBEGIN_RULE", rule->length);
        const Code *action = action_of(grammar, id);
        if (action && actions_may_jump)
            text_printf(text, "        yystate = %d;\n", step);
        if (action)
            write_action(out, grammar, action);
        if (action && actions_may_jump)
            text_add(text, "        goto yyend_action;\n");
        else
            write_ending(text, rule, frame, step);
    }
    if (actions_may_jump)
        write_shared_ending(text, blueprint, frame);
}
