#include "codegen/unit_rules.h"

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

static bool is_idle(const Grammar *grammar, const Rule *rule) {
    if (rule->length != 1)
        return false;
    const Symbol *head = &grammar->symbols[rule->head], *body = &grammar->symbols[rule->body[0]];
    if (head->destructor != body->destructor)
        return false;
    if (rule->action.text)
        return same_tag(head->tag, body->tag) && only_passes_value(&rule->action);
    return !head->destructor || same_tag(head->tag, body->tag);
}

const bool *find_idle_rules(Arena *arena, const Grammar *grammar) {
    bool *idle = ARENA_ARRAY(arena, bool, grammar->rule_count);
    // Any header may define YYLLOC_DEFAULT, so with locations every reduction could be watched.
    if (grammar->settings.locations || grammar->settings.tree || is_traced(grammar))
        return idle;
    for (RuleId rule = 1; rule < grammar->rule_count; rule++)
        idle[rule] = is_idle(grammar, &grammar->rules[rule]);
    return idle;
}
