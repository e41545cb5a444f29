// The code that reduces each rule. The back ends differ only in how they come to it and go on.
#ifndef SLRC_CODEGEN_RULES_H
#define SLRC_CODEGEN_RULES_H

#include "codegen/slots.h"
#include "machine/machine.h"

// Each is given a rule's own step.
typedef struct {
    void (*write_arrival)(Text *out, const void *context, StepId step); // up to the end of a label
    void (*write_opening)(Text *out, const void *context, StepId step); // or NULL
    void (*write_goto)(Text *out, const void *context, StepId step);
    const void *context;
} RuleFrame;

// The user's action, or slrc's own for the rule of an entry point; or NULL.
const Code *action_of(const Grammar *grammar, RuleId id);

// Ends a line with the rule, as a comment.
void write_rule_comment(Text *out, const Grammar *grammar, RuleId id);

void write_rules(Output *out, const Blueprint *blueprint, RuleFrame frame);

#endif
