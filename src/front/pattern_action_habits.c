#include "front/pattern_action_habits.h"

#include "front/c_text.h"

typedef struct {
    const char *word, *advice;
} Habit;

static const Habit habits_in_patterns[] = {
    {"yylval", "write $$ for the token's value"},
    {"yylloc", "write @$ for the token's location"},
    {"yylineno", "write @$.first_line"},
    {"BEGIN", "write %push and %pop after the pattern, or call YYPUSH_MODE and YYPOP_MODE"},
    {"yy_push_state", "call YYPUSH_MODE"},
    {"yy_pop_state", "call YYPOP_MODE"},
    {"ECHO", "print yytext yourself"},
    {"REJECT", "end the pattern with a lookahead, or make its token %contextual"},
    {"yymore", "let one pattern take all of the text, as %until does"},
    {"unput", "give text back with yyless, or add a token with yyqueue"},
    {"yyterminate", "write return 0; to end the input"},
};

static const Habit habits_in_rules[] = {
    {"yytext", "keep the text as $$ in the pattern's action, and read it here as $1 or the like"},
    {"YYPUSH_MODE", "write %push after a token's pattern, as the next token may be read already"},
    {"YYPOP_MODE", "write %pop after a token's pattern, as the next token may be read already"},
};

// The user's own C, or a token, may bear the name.
static bool may_be_declared(const Grammar *grammar, const char *word) {
    for (SymbolId token = FIRST_USER_TOKEN; token < grammar->token_count; token++)
        if (string_equal(grammar->symbols[token].name, word))
            return true;
    for (int i = 0; i < grammar->code.parse_parameters.count; i++)
        if (string_equal(grammar->code.parse_parameters.items[i].name, word))
            return true;
    return any_prologue(grammar, c_text_mentions, word);
}

static bool warn_if_used(const Grammar *grammar, const Code *action, Habit habit, const char *owner,
                         Diagnostics *diagnostics) {
    if (!action->text || !c_text_mentions(action->text, habit.word))
        return false;
    if (!may_be_declared(grammar, habit.word)) {
        report_warning(diagnostics, WARNING_PATTERNS, action->span, "%s action has no %s", owner,
                       habit.word);
        report_fix(diagnostics, "%s", habit.advice);
    }
    return true;
}

void warn_of_action_habits(const Grammar *grammar, Diagnostics *diagnostics) {
    if (prologue_has_own_include(grammar))
        return;
    for (int i = 0; i < COUNT_OF(habits_in_patterns); i++)
        for (int k = 0; k < grammar->patterns.count; k++)
            if (warn_if_used(grammar, &grammar->patterns.items[k].action, habits_in_patterns[i],
                             "a pattern's", diagnostics))
                break;
    for (int i = 0; i < COUNT_OF(habits_in_rules); i++)
        for (RuleId id = 0; id < grammar->rule_count; id++)
            if (warn_if_used(grammar, &grammar->rules[id].action, habits_in_rules[i], "a rule's",
                             diagnostics))
                break;
}
