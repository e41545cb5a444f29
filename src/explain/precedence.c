#include "explain/precedence.h"

#include "explain/item_rest.h"

#include <string.h>

// The plan is given up if finding the conflicts' shapes would take more steps than this.
enum { SHAPE_STEP_LIMIT = 4000000 };

typedef enum { SHAPE_OTHER, SHAPE_OPERATOR, SHAPE_DANGLING } Shape;

// What a token is to the conflicts. A token with several roles is placed by the last.
typedef enum { ROLE_NONE, ROLE_ENDS_RULE, ROLE_CONTINUES, ROLE_OPERATOR } Role;

// A rule may need a made-up token, for want of a token or because its own is also infix.
typedef enum { MARK_SHORT, MARK_PREFIX, MARK_COUNT } Mark;

typedef struct {
    const char *directive, *spellings;
} Custom;

// How languages commonly rank their operators, loosest first. Unknown ones take the NULL's place.
static const Custom customs[] = {
    {"%right", " = := += -= *= /= "},
    {"%right", " ? : "},
    {"%left", " || or "},
    {"%left", " && and "},
    {"%left", " | "},
    {"%left", " & "},
    {"%left", " == != <> "},
    {"%left", " < > <= >= "},
    {"%left", " << >> "},
    {"%left", " + - "},
    {"%left", " * / % "},
    {"%left", NULL},
    {"%precedence", " ! ~ "},
    {"%right", " ^ ** "},
    {"%left", " ( [ . -> ++ -- "},
};

typedef struct {
    Arena *arena;
    const Table *table;
    const Grammar *grammar;
    Shape *shapes;          // by conflict
    SymbolId *rule_symbols; // by rule: whose precedence it will have; marks follow the tokens
    Role *roles;            // by token or mark
    bool *must_follow;      // by token: it must be above a precedence that is already declared
    int *levels;            // by token or mark; new ones lie below 0 or above the declared ones
    bool *is_associative;
    int next_level;
    const char *mark_names[MARK_COUNT];
} Planner;

static bool has_prefix(const Rule *rule, const Rule *prefix) {
    return rule->length > prefix->length &&
           memcmp(rule->body, prefix->body, (size_t)prefix->length * sizeof(SymbolId)) == 0;
}

// `e → … e •` against `e → e • token …`.
static bool is_operator(const Table *table, const Conflict *conflict, const Rule *rule) {
    const Grammar *grammar = table->grammar;
    const State *next = &table->states[table_successor(table, conflict->state, conflict->token)];
    for (int i = 0; i < next->kernel_count; i++)
        if (dot_of_item(grammar, next->kernel[i]) != 2 ||
            rule_of_item(grammar, next->kernel[i])->head != rule->head)
            return false;
    return table->states[conflict->state].symbol == rule->head && rule->length > 1 &&
           rule->precedence_symbol != NO_SYMBOL;
}

// After a nonterminal, a rule that could go on with the token and end in that nonterminal again.
static bool is_dangling(const Table *table, const Conflict *conflict, const Rule *rule) {
    const Grammar *grammar = table->grammar;
    SymbolId nested = table->states[conflict->state].symbol;
    IntVec siblings = grammar->symbols[rule->head].rules;
    for (int i = 0; i < siblings.count && !is_token(grammar, nested); i++) {
        const Rule *longer = &grammar->rules[siblings.items[i]];
        if (has_prefix(longer, rule) && longer->body[longer->length - 1] == nested &&
            bitset_has(table->sets->first[longer->body[rule->length]], conflict->token))
            return true;
    }
    return false;
}

static bool find_shapes(Planner *planner) {
    const Table *table = planner->table;
    int steps = 0;
    for (int i = 0; i < table->conflicts.count && steps < SHAPE_STEP_LIMIT; i++) {
        const Conflict *conflict = &table->conflicts.items[i];
        const Rule *rule = &planner->grammar->rules[conflict->rules[0]];
        const Symbol *head = &planner->grammar->symbols[rule->head];
        if (conflict->rule_count > 1 || conflict->token == SYMBOL_END ||
            head->origin != ORIGIN_NAME)
            continue;
        if (is_operator(table, conflict, rule))
            planner->shapes[i] = SHAPE_OPERATOR;
        else if (is_dangling(table, conflict, rule))
            planner->shapes[i] = SHAPE_DANGLING;
        steps += head->rules.count;
    }
    return steps < SHAPE_STEP_LIMIT;
}

static SymbolId mark_symbol(const Planner *planner, Mark mark) {
    return planner->grammar->token_count + (int)mark;
}

static void give_role(Planner *planner, SymbolId symbol, Role role) {
    if (planner->levels[symbol] == 0 && planner->roles[symbol] < role)
        planner->roles[symbol] = role;
}

static const Custom *custom_of(const Planner *planner, SymbolId token) {
    const char *literal = planner->grammar->symbols[token].literal;
    const char *word = literal ? string_printf(planner->arena, " %s ", literal) : NULL;
    for (int i = 0; word && i < COUNT_OF(customs); i++)
        if (customs[i].spellings && strstr(customs[i].spellings, word))
            return &customs[i];
    return NULL;
}

static void give_rule_role(Planner *planner, Shape shape, RuleId id) {
    const Rule *rule = &planner->grammar->rules[id];
    SymbolId own = rule->precedence_symbol, *symbol = &planner->rule_symbols[id];
    if (own == NO_SYMBOL)
        *symbol = mark_symbol(planner, MARK_SHORT);
    else if (shape == SHAPE_OPERATOR && rule->length == 2 && !rule->has_prec_directive &&
             planner->roles[own] == ROLE_OPERATOR)
        *symbol = mark_symbol(planner, MARK_PREFIX);
    bool is_customary = shape == SHAPE_OPERATOR && *symbol == own && custom_of(planner, own);
    give_role(planner, *symbol, is_customary ? ROLE_OPERATOR : ROLE_ENDS_RULE);
}

static void give_roles(Planner *planner) {
    const Conflict *conflicts = planner->table->conflicts.items;
    int count = planner->table->conflicts.count;
    for (int i = 0; i < count; i++)
        if (planner->shapes[i] != SHAPE_OTHER)
            give_role(planner, conflicts[i].token,
                      planner->shapes[i] == SHAPE_OPERATOR ? ROLE_OPERATOR : ROLE_CONTINUES);
    for (int i = 0; i < count; i++) {
        if (planner->shapes[i] == SHAPE_OTHER)
            continue;
        give_rule_role(planner, planner->shapes[i], conflicts[i].rules[0]);
        if (planner->levels[planner->rule_symbols[conflicts[i].rules[0]]] > 0)
            planner->must_follow[conflicts[i].token] = true;
    }
}

static const char *name_of(const Planner *planner, SymbolId symbol) {
    const Grammar *grammar = planner->grammar;
    return is_token(grammar, symbol) ? grammar->symbols[symbol].name
                                     : planner->mark_names[symbol - grammar->token_count];
}

static void begin_line(Planner *planner, Text *out, const char *directive) {
    text_printf(out, "\n    %s", directive);
    planner->next_level++;
}

static void declare(Planner *planner, Text *out, const char *directive, SymbolId symbol) {
    text_printf(out, " %s", name_of(planner, symbol));
    planner->levels[symbol] = planner->next_level;
    planner->is_associative[symbol] = !string_equal(directive, "%precedence");
}

// Puts on one line all that have the role and no place yet, but for those that must come later.
static void declare_role(Planner *planner, Text *out, Role role, bool is_late) {
    bool is_begun = false;
    for (SymbolId symbol = 0; symbol <= mark_symbol(planner, MARK_SHORT); symbol++) {
        if (planner->roles[symbol] != role || planner->levels[symbol] != 0 ||
            (planner->must_follow[symbol] && !is_late))
            continue;
        if (!is_begun)
            begin_line(planner, out, "%precedence");
        is_begun = true;
        declare(planner, out, "%precedence", symbol);
    }
}

// Known operators of one rank share a line, and each unknown one has its own.
static void declare_operators(Planner *planner, Text *out, const Custom *custom) {
    bool is_begun = false;
    for (SymbolId token = 0; token < planner->grammar->token_count; token++) {
        if (planner->roles[token] != ROLE_OPERATOR ||
            custom_of(planner, token) != (custom->spellings ? custom : NULL))
            continue;
        if (!is_begun || !custom->spellings)
            begin_line(planner, out, custom->directive);
        is_begun = true;
        declare(planner, out, custom->directive, token);
    }
    SymbolId prefix = mark_symbol(planner, MARK_PREFIX);
    if (!custom->spellings && planner->roles[prefix] != ROLE_NONE) {
        begin_line(planner, out, "%precedence");
        declare(planner, out, "%precedence", prefix);
    }
}

static void write_marks(const Planner *planner, Text *out) {
    const Grammar *grammar = planner->grammar;
    for (RuleId rule = 1; rule < grammar->rule_count; rule++) {
        if (planner->rule_symbols[rule] == grammar->rules[rule].precedence_symbol)
            continue;
        text_printf(out, "\nand add %%prec %s to ", name_of(planner, planner->rule_symbols[rule]));
        write_rule(out, grammar, rule);
        text_printf(out, " on line %d",
                    source_line(grammar->source, grammar->rules[rule].span.begin));
    }
}

static const char *write_plan(Planner *planner, int highest_declared) {
    Text early = {.arena = planner->arena}, late = early, out = early;
    planner->next_level = -3; // two lines at most come before the declared ones
    declare_role(planner, &early, ROLE_ENDS_RULE, false);
    declare_role(planner, &early, ROLE_CONTINUES, false);
    planner->next_level = highest_declared;
    declare_role(planner, &late, ROLE_CONTINUES, true);
    for (int i = 0; i < COUNT_OF(customs); i++)
        declare_operators(planner, &late, &customs[i]);
    if (early.length + late.length == 0)
        return NULL;
    if (highest_declared == 0) {
        text_printf(&out, "declare precedence, loosest first%s", text_string(&early));
    } else {
        if (early.length > 0)
            text_printf(&out, "declare, before the other precedence lines%s", text_string(&early));
        if (late.length > 0)
            text_printf(&out, "%s, after the other precedence lines",
                        early.length > 0 ? "\nand" : "declare");
    }
    text_add(&out, text_string(&late));
    write_marks(planner, &out);
    return text_string(&out);
}

// Marks what the plan settles. It fails if the parser would stop shifting, other than between
// operators, or if a conflict of no known shape would be hidden.
static bool check_plan(const Planner *planner, bool *settles) {
    for (int i = 0; i < planner->table->conflicts.count; i++) {
        const Conflict *conflict = &planner->table->conflicts.items[i];
        int token_level = planner->levels[conflict->token];
        for (int j = 0; j < conflict->rule_count && conflict->has_shift && token_level; j++) {
            SymbolId symbol = planner->rule_symbols[conflict->rules[j]];
            int rule_level = symbol == NO_SYMBOL ? 0 : planner->levels[symbol];
            if (rule_level == 0 ||
                (rule_level == token_level && !planner->is_associative[conflict->token]))
                continue;
            if (planner->shapes[i] == SHAPE_OTHER ||
                (planner->shapes[i] == SHAPE_DANGLING && rule_level >= token_level))
                return false;
            settles[i] = true;
        }
    }
    return true;
}

static const char *unused_name(Arena *arena, const Grammar *grammar, const char *stem) {
    size_t longest = 0;
    for (SymbolId symbol = 0; symbol < grammar->symbol_count; symbol++) {
        const char *name = grammar->symbols[symbol].name;
        if (string_starts_with(name, stem) && strlen(name) > longest)
            longest = strlen(name);
    }
    Text name = {.arena = arena};
    text_add(&name, stem);
    while (name.length <= longest)
        text_add_char(&name, '_');
    return text_string(&name);
}

PrecedencePlan plan_precedence(Arena *arena, const Table *table) {
    const Grammar *grammar = table->grammar;
    int symbol_count = grammar->token_count + MARK_COUNT, highest_declared = 0;
    Planner planner = {
        .arena = arena,
        .table = table,
        .grammar = grammar,
        .shapes = ARENA_ARRAY(arena, Shape, table->conflicts.count),
        .rule_symbols = ARENA_ARRAY(arena, SymbolId, grammar->rule_count),
        .roles = ARENA_ARRAY(arena, Role, symbol_count),
        .must_follow = ARENA_ARRAY(arena, bool, symbol_count),
        .levels = ARENA_ARRAY(arena, int, symbol_count),
        .is_associative = ARENA_ARRAY(arena, bool, symbol_count),
        .mark_names = {unused_name(arena, grammar, "SHORT_FORM"),
                       unused_name(arena, grammar, "PREFIX_FORM")},
    };
    if (!grammar->has_directives || !find_shapes(&planner))
        return (PrecedencePlan){0};
    for (RuleId rule = 0; rule < grammar->rule_count; rule++)
        planner.rule_symbols[rule] = grammar->rules[rule].precedence_symbol;
    for (SymbolId token = 0; token < grammar->token_count; token++) {
        planner.levels[token] = grammar->symbols[token].precedence;
        planner.is_associative[token] = grammar->symbols[token].assoc != ASSOC_PRECEDENCE;
        highest_declared = max_int(highest_declared, planner.levels[token]);
    }
    give_roles(&planner);
    const char *text = write_plan(&planner, highest_declared);
    bool *settles = ARENA_ARRAY(arena, bool, table->conflicts.count);
    return (PrecedencePlan){check_plan(&planner, settles) ? text : NULL, settles};
}

bool plan_settles_group(const PrecedencePlan *plan, const Group *group) {
    for (int i = 0; plan->text && i < group->places.count; i++)
        if (!plan->settles[group->places.items[i]])
            return false;
    return plan->text != NULL;
}
