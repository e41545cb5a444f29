#include "codegen/unit_rules.h"

#include "codegen/ast_rules.h"
#include "front/c_text.h"

// Whether the action is `$$ = $1;`, which says again what happens without it.
static bool only_passes_value(const Code *action) {
    static const char *const spelling[] = {"$$", "=", "$1", ";", ""};
    const char *cursor = action->text;
    for (int i = 0; i < COUNT_OF(spelling); i++)
        if (!c_token_is(next_c_token(&cursor), spelling[i]))
            return false;
    return true;
}

static bool passes_through(const Grammar *grammar, const Rule *rule) {
    if (rule->length != 1 || (grammar->settings.ast && !leaves_ast_alone(grammar, rule)))
        return false;
    const Symbol *head = &grammar->symbols[rule->head], *body = &grammar->symbols[rule->body[0]];
    if (head->destructor != body->destructor)
        return false;
    if (rule->action.text)
        return same_tag(head->tag, body->tag) && only_passes_value(&rule->action);
    return !head->destructor || same_tag(head->tag, body->tag);
}

const bool *find_pass_through_rules(Arena *arena, const Grammar *grammar) {
    bool *passes = ARENA_ARRAY(arena, bool, grammar->rule_count);
    if ((grammar->settings.tree && !grammar->settings.ast) || is_traced(grammar))
        return passes;
    for (RuleId rule = 1; rule < grammar->rule_count; rule++)
        passes[rule] = passes_through(grammar, &grammar->rules[rule]);
    return passes;
}
