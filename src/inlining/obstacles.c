#include "inlining/obstacles.h"

#include "front/c_text.h"

static bool cannot_be_copied(const Code *action) {
    return action && (may_hold_label(action) || may_hold_static_variable(action));
}

// What these words do depends on the state of the parser when the action runs.
static bool steers_parser(const Code *action) {
    static const char *const words[] = {"YYABORT", "YYACCEPT", "YYBACKUP",  "YYERROR", "YYNOMEM",
                                        "yychar",  "yylval",   "yyclearin", "yyerrok"};
    for (int i = 0; action && i < COUNT_OF(words); i++)
        if (c_text_mentions(action->text, words[i]))
            return true;
    return false;
}

// A mid-rule action is copied only to change its references to earlier symbols.
static bool has_uncopyable_midrule(const Grammar *written, const Rule *rule) {
    for (int i = 0; i < rule->length; i++) {
        const Symbol *symbol = &written->symbols[rule->body[i]];
        if (symbol->origin != ORIGIN_MIDRULE)
            continue;
        const Code *action = written->rules[symbol->rules.items[0]].user_action;
        for (int j = 0; j < action->references.count; j++)
            if (!action->references.items[j].is_result && cannot_be_copied(action))
                return true;
    }
    return false;
}

static int reach_of_rule(const Rule *rule, const int *reach) {
    int most = 0;
    for (int i = 0; i < rule->action.references.count; i++) {
        const Reference *reference = &rule->action.references.items[i];
        if (!reference->is_result && !reference->variable)
            most = max_int(most, reference->depth + 1 - rule->length);
    }
    for (int i = 0; i < rule->length; i++)
        most = max_int(most, reach[rule->body[i]] - i);
    return most;
}

// How far below its own stack entry the actions within a symbol read, by `$0` or `$-N`. A use at
// position i of a rule lends its head that reach less i, so this grows to a fixpoint.
static const int *find_reach(Arena *arena, const Grammar *grammar) {
    int *reach = ARENA_ARRAY(arena, int, grammar->symbol_count);
    for (bool has_grown = true; has_grown;) {
        has_grown = false;
        for (RuleId id = grammar->rule_count - 1; id > 0; id--) {
            const Rule *rule = &grammar->rules[id];
            int own = rule->is_useful ? reach_of_rule(rule, reach) : 0;
            has_grown |= own > reach[rule->head];
            reach[rule->head] = max_int(reach[rule->head], own);
        }
    }
    return reach;
}

Obstacles find_obstacles(Arena *arena, const Grammar *grammar) {
    const Grammar *written = grammar->written;
    bool *is_uncopyable = ARENA_ARRAY(arena, bool, written->rule_count);
    bool *cannot_wait = ARENA_ARRAY(arena, bool, written->rule_count);
    for (RuleId id = 0; id < written->rule_count; id++) {
        const Rule *rule = &written->rules[id];
        const Construct *construct = written->symbols[rule->head].construct;
        is_uncopyable[id] = rule->is_useful && (cannot_be_copied(rule->user_action) ||
                                                has_uncopyable_midrule(written, rule));
        cannot_wait[id] = construct && !construct->is_inline && steers_parser(rule->user_action);
    }
    return (Obstacles){grammar, is_uncopyable, cannot_wait, find_reach(arena, grammar)};
}

bool is_inlinable(const Symbol *symbol) {
    const Construct *construct = symbol->construct;
    if (!construct || construct->must_stay)
        return false;
    return construct->kind == HELPER_STAR
               ? !symbol->is_split_off
               : construct->kind != HELPER_PLUS && construct->kind != HELPER_SEPARATED;
}

bool is_list_so_far(const Grammar *grammar, ItemId item) {
    const Rule *rule = &grammar->rules[grammar->item_rules[item]];
    return item == rule->first_item && grammar->item_symbols[item] == rule->head;
}

// Whether any written rule in the tree is marked or, if there are no marks, has an action.
static bool holds_any(const Grammar *grammar, const Inlining *inlining, const bool *marks) {
    const Rule *rule = written_rule(grammar, inlining);
    if (marks ? marks[inlining->written] : rule->user_action != NULL)
        return true;
    for (int i = 0; i < rule->length; i++)
        if (inlined_part(inlining, i) && holds_any(grammar, inlined_part(inlining, i), marks))
            return true;
    return false;
}

static bool is_uncopyable(const Obstacles *obstacles, RuleId rule) {
    const Grammar *grammar = obstacles->grammar;
    return holds_any(grammar, &grammar->rules[rule].inlining, obstacles->is_uncopyable);
}

static const Symbol *symbol_at(const Grammar *grammar, ItemId item) {
    return &grammar->symbols[grammar->item_symbols[item]];
}

// The rule's own mid-rule actions do not count, since their references can be moved.
static bool is_read_from_above(const Obstacles *obstacles, ItemId site) {
    const Grammar *grammar = obstacles->grammar;
    for (ItemId item = site + 1; grammar->item_symbols[item] != NO_SYMBOL; item++)
        if (symbol_at(grammar, item)->origin != ORIGIN_MIDRULE &&
            obstacles->reach[grammar->item_symbols[item]] >= item - site)
            return true;
    return false;
}

static bool is_before_midrule(const Grammar *grammar, ItemId site) {
    for (ItemId item = site + 1; grammar->item_symbols[item] != NO_SYMBOL; item++)
        if (symbol_at(grammar, item)->origin == ORIGIN_MIDRULE)
            return true;
    return false;
}

static Obstacle obstacle_in(const Obstacles *obstacles, ItemId site, RuleId alternative) {
    const Grammar *grammar = obstacles->grammar;
    const Rule *rule = &grammar->rules[alternative];
    if (is_uncopyable(obstacles, alternative))
        return OBSTACLE_UNCOPYABLE;
    if (is_read_from_above(obstacles, site))
        return OBSTACLE_STACK_READ;
    if (symbol_at(grammar, site)->construct->kind == HELPER_STAR)
        return rule->length > 0 && is_read_from_above(obstacles, rule->first_item)
                   ? OBSTACLE_STACK_READ
                   : NO_OBSTACLE;
    if (holds_any(grammar, &rule->inlining, obstacles->cannot_wait) ||
        (is_before_midrule(grammar, site) && holds_any(grammar, &rule->inlining, NULL)))
        return OBSTACLE_EARLY_ACTION;
    return NO_OBSTACLE;
}

Obstacle obstacle_at(const Obstacles *obstacles, ItemId site) {
    if (is_uncopyable(obstacles, obstacles->grammar->item_rules[site]))
        return OBSTACLE_UNCOPYABLE;
    const IntVec *rules = &symbol_at(obstacles->grammar, site)->rules;
    Obstacle first = NO_OBSTACLE;
    for (int i = 0; i < rules->count; i++) {
        Obstacle obstacle = obstacle_in(obstacles, site, rules->items[i]);
        if (first == NO_OBSTACLE || obstacle == OBSTACLE_UNCOPYABLE)
            first = obstacle;
    }
    return first;
}

// An inline template is replaced at all its sites, so what is split off it does not stand twice.
bool can_rewrite(const Obstacles *obstacles, ItemId site) {
    const Symbol *helper = symbol_at(obstacles->grammar, site);
    Obstacle obstacle = obstacle_at(obstacles, site);
    if (helper->is_split_off || helper->construct->kind == HELPER_STAR)
        return obstacle == NO_OBSTACLE;
    return helper->construct->is_inline
               ? !is_uncopyable(obstacles, obstacles->grammar->item_rules[site])
               : obstacle != OBSTACLE_UNCOPYABLE;
}

// Unless the user asked for inlining, an action is delayed only once splitting it off has failed.
bool must_split(const Obstacles *obstacles, ItemId site, RuleId alternative) {
    const Grammar *grammar = obstacles->grammar;
    const Symbol *helper = symbol_at(grammar, site);
    bool may_delay = helper->is_split_off || helper->construct->is_inline;
    return obstacle_in(obstacles, site, alternative) != NO_OBSTACLE ||
           (!may_delay && holds_any(grammar, &grammar->rules[alternative].inlining, NULL));
}
