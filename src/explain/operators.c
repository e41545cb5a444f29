#include "explain/operators.h"

#include "explain/shift_safety.h"

#include <assert.h>
#include <string.h>

// Conflicts that are not looked at within this many steps get no fix.
enum { SHAPE_STEP_LIMIT = 4000000 };

typedef enum {
    SHAPE_OTHER,
    SHAPE_OPERATOR, // e → … e • against e → e • token …
    SHAPE_DANGLING, // the token can go on with an inner phrase or an outer one
} ConflictShape;

typedef struct {
    Arena *arena;
    const Table *table;
    const Grammar *grammar;
    const SymbolId *owners;
    Spellings spellings;
    Operators operators;
    ConflictShape *shapes; // by conflict
    SymbolId *rule_tokens; // by rule
    bool *is_short_form;   // by rule
    bool *is_taken;        // by token: precedence for it would bear on some other conflict
    Interner made_up;      // the rank of each made-up token, and for an unknown one its rule
    int steps;
} OperatorFinder;

static Rank *rank_of(OperatorFinder *finder, SymbolId token) {
    return &finder->operators.tokens.items[token].rank;
}

static bool begins_with_operand(const OperatorFinder *finder, const Rule *rule) {
    return rule->length > 1 && rule->body[0] == finder->owners[rule->head];
}

static bool ends_with_operand(const OperatorFinder *finder, const Rule *rule) {
    return rule->length > 1 && rule->body[rule->length - 1] == finder->owners[rule->head];
}

// The kernel items whose rest can begin with the conflict's token.
static IntVec shifting_items(OperatorFinder *finder, const Conflict *conflict) {
    const State *state = &finder->table->states[conflict->state];
    IntVec items = {0};
    finder->steps += state->kernel_count;
    for (int i = 0; i < state->kernel_count; i++)
        if (finder->grammar->item_rules[state->kernel[i]] != 0 &&
            rest_begins_like(finder->table, state->kernel[i], conflict->token))
            VEC_PUSH(finder->arena, &items, state->kernel[i]);
    return items;
}

static bool all_follow_operand(const OperatorFinder *finder, IntVec items) {
    for (int i = 0; i < items.count; i++)
        if (dot_of_item(finder->grammar, items.items[i]) != 1 ||
            !begins_with_operand(finder, rule_of_item(finder->grammar, items.items[i])))
            return false;
    return true;
}

// In e → e X e, the tokens that X stands for once it is written out; none if it will not be.
static IntVec infix_tokens(const OperatorFinder *finder, const Rule *rule) {
    const Grammar *grammar = finder->grammar;
    const Symbol *middle = &grammar->symbols[rule->body[1]];
    IntVec tokens = {0};
    if (is_token(grammar, rule->body[1]))
        VEC_PUSH(finder->arena, &tokens, rule->body[1]);
    for (int i = 0; middle->origin == ORIGIN_GROUP && i < middle->rules.count; i++) {
        const Rule *alternative = &grammar->rules[middle->rules.items[i]];
        if (rule->length != 3 || alternative->length != 1 || alternative->has_prec_directive ||
            !is_token(grammar, alternative->body[0]))
            return (IntVec){0};
        VEC_PUSH(finder->arena, &tokens, alternative->body[0]);
    }
    return tokens;
}

// The items whose rules end at the conflict. An option that is reduced empty has no place for a
// %prec, but is written out in the rules that hold it once they have precedence.
static IntVec ending_items(const OperatorFinder *finder, const Conflict *conflict) {
    const Grammar *grammar = finder->grammar;
    const Rule *rule = &grammar->rules[conflict->rules[0]];
    const State *state = &finder->table->states[conflict->state];
    Origin origin = grammar->symbols[rule->head].origin;
    IntVec items = {0};
    if (rule->length == 0 && (origin == ORIGIN_OPTION || origin == ORIGIN_GROUP)) {
        for (int i = 0; i < state->kernel_count; i++)
            if (grammar->item_symbols[state->kernel[i]] == rule->head)
                VEC_PUSH(finder->arena, &items, state->kernel[i]);
    } else if (origin != ORIGIN_MIDRULE && origin != ORIGIN_LIST) {
        VEC_PUSH(finder->arena, &items, rule->first_item + rule->length);
    }
    return items;
}

// Shifting must not pass for the answer where a sign or an infix operator meets another, only
// because the grammar has several names for an expression.
static bool may_dangle(const OperatorFinder *finder, const Rule *rule, IntVec shifting) {
    const Grammar *grammar = finder->grammar;
    if (rule->length < 2 || is_token(grammar, rule->body[rule->length - 1]) ||
        is_helper(&grammar->symbols[rule->head]))
        return true;
    if (begins_with_operand(finder, rule))
        return !ends_with_operand(finder, rule) && !all_follow_operand(finder, shifting);
    Rank rank = rank_before_operand(&finder->spellings, rule);
    return !all_follow_operand(finder, shifting) || (rank != RANK_PREFIX && rank != RANK_NOT_WORD);
}

static ConflictShape shape_of(OperatorFinder *finder, ShiftChecker *checker,
                              const Conflict *conflict, IntVec *lost_sentence) {
    const Rule *rule = &finder->grammar->rules[conflict->rules[0]];
    if (conflict->rule_count > 1 || conflict->token < FIRST_USER_TOKEN ||
        ending_items(finder, conflict).count == 0)
        return SHAPE_OTHER;
    IntVec shifting = shifting_items(finder, conflict);
    if (shifting.count == 0)
        return SHAPE_OTHER;
    bool is_operator = ends_with_operand(finder, rule) && all_follow_operand(finder, shifting);
    if (is_operator && begins_with_operand(finder, rule) && rule->length > 2 &&
        !rule->has_prec_directive && infix_tokens(finder, rule).count == 0)
        return SHAPE_OTHER;
    if (!is_operator && !may_dangle(finder, rule, shifting))
        return SHAPE_OTHER;
    ShiftSafety safety = check_shift(checker, conflict);
    *lost_sentence = safety.lost_sentence;
    if (is_operator)
        return SHAPE_OPERATOR;
    return safety.is_nested && lost_sentence->count == 0 ? SHAPE_DANGLING : SHAPE_OTHER;
}

// A token that is one kind of operator here and another there has no conventional place.
static void rank_operator(OperatorFinder *finder, const Rule *rule, SymbolId token) {
    Rank *rank = rank_of(finder, token), here = rank_after_operand(&finder->spellings, rule, token);
    *rank = *rank == NO_RANK || *rank == here ? here : RANK_UNKNOWN_INFIX;
}

// Operators that have precedence may be in no conflict, yet new ones are placed among them.
static void rank_declared_operators(OperatorFinder *finder) {
    const Grammar *grammar = finder->grammar;
    for (const Rule *rule = grammar->rules; rule < grammar->rules + grammar->rule_count; rule++)
        if (rule->is_useful && begins_with_operand(finder, rule) &&
            ends_with_operand(finder, rule) && is_token(grammar, rule->body[1]) &&
            grammar->symbols[rule->body[1]].precedence > 0 &&
            *rank_of(finder, rule->body[1]) == NO_RANK)
            rank_operator(finder, rule, rule->body[1]);
}

static void rank_lookaheads(OperatorFinder *finder) {
    const Conflict *conflicts = finder->table->conflicts.items;
    int count = finder->table->conflicts.count;
    for (int i = 0; i < count; i++) {
        finder->is_taken[conflicts[i].token] = true;
        for (int j = 0; finder->shapes[i] == SHAPE_OTHER && j < conflicts[i].rule_count; j++)
            if (finder->rule_tokens[conflicts[i].rules[j]] != NO_SYMBOL)
                finder->is_taken[finder->rule_tokens[conflicts[i].rules[j]]] = true;
        IntVec items = finder->shapes[i] == SHAPE_OPERATOR ? shifting_items(finder, &conflicts[i])
                                                           : (IntVec){0};
        for (int j = 0; j < items.count; j++)
            rank_operator(finder, rule_of_item(finder->grammar, items.items[j]),
                          conflicts[i].token);
    }
    rank_declared_operators(finder);
    for (int i = 0; i < count; i++) {
        Rank *rank = rank_of(finder, conflicts[i].token);
        if (finder->shapes[i] != SHAPE_DANGLING || (*rank != NO_RANK && *rank != RANK_CONTINUATION))
            continue;
        *rank = RANK_CONTINUATION;
        IntVec items = ending_items(finder, &conflicts[i]);
        for (int j = 0; j < items.count; j++)
            finder->is_short_form[finder->grammar->item_rules[items.items[j]]] = true;
    }
}

static const char *unused_name(const OperatorFinder *finder, const char *stem) {
    const Grammar *grammar = finder->grammar;
    size_t longest = 0;
    for (SymbolId symbol = 0; symbol < grammar->symbol_count; symbol++) {
        const char *name = grammar->symbols[symbol].name;
        if (string_starts_with(name, stem) && strlen(name) > longest)
            longest = strlen(name);
    }
    Text name = {.arena = finder->arena};
    text_add(&name, stem);
    while (name.length <= longest)
        text_add_char(&name, '_');
    return text_string(&name);
}

static SymbolId made_up_token(OperatorFinder *finder, Rank rank, RuleId rule) {
    static const char *const stems[RANK_COUNT] = {
        [RANK_SHORT_FORM] = "SHORT_FORM", [RANK_BINDER] = "OPEN_ENDED",
        [RANK_ASSIGNMENT] = "ASSIGNMENT", [RANK_NOT_WORD] = "NEGATION",
        [RANK_PREFIX] = "PREFIX_FORM",    [RANK_JUXTAPOSITION] = "JUXTAPOSITION"};
    int key[] = {(int)rank, stems[rank] ? NO_RULE : rule};
    SymbolId token = finder->grammar->token_count + intern(&finder->made_up, key, sizeof key);
    if (token == finder->operators.tokens.count) {
        const char *stem =
            stems[rank] ? stems[rank] : string_printf(finder->arena, "RULE_%d", rule);
        VEC_PUSH(finder->arena, &finder->operators.tokens,
                 (RankedToken){unused_name(finder, stem), rank});
    }
    return token;
}

// Gives the rule's own token the rank, unless it is needed for something else.
static bool claim_own_token(OperatorFinder *finder, const Rule *rule, Rank rank) {
    SymbolId own = rule->precedence_symbol;
    if (own == NO_SYMBOL)
        return false;
    Rank *held = rank_of(finder, own);
    if (*held == NO_RANK && (rule->has_prec_directive || !finder->is_taken[own]))
        *held = rank;
    return rule->has_prec_directive || *held == rank ||
           (*held == RANK_CONTINUATION && rank == RANK_BINDER);
}

// In e → e '?' e ':' e the rule's token is ':', and must rank with '?'.
static SymbolId infix_rule_token(OperatorFinder *finder, const Rule *rule, SymbolId first) {
    if (*rank_of(finder, first) == NO_RANK)
        rank_operator(finder, rule, first);
    Rank rank = *rank_of(finder, first);
    bool may_keep_own = is_known_rank(rank) || rule->has_prec_directive;
    return may_keep_own && claim_own_token(finder, rule, rank) ? rule->precedence_symbol : first;
}

static Rank rank_of_rule(const OperatorFinder *finder, RuleId id, ConflictShape shape) {
    const Rule *rule = &finder->grammar->rules[id];
    if (finder->is_short_form[id])
        return RANK_SHORT_FORM;
    if (shape == SHAPE_DANGLING)
        return RANK_BINDER;
    if (begins_with_operand(finder, rule))
        return rule->length == 2 ? RANK_JUXTAPOSITION : RANK_UNKNOWN_INFIX;
    return rank_before_operand(&finder->spellings, rule);
}

static void add_pairings(OperatorFinder *finder, Pairing pairing) {
    RuleId id = finder->grammar->item_rules[pairing.left];
    const Rule *rule = &finder->grammar->rules[id];
    ConflictShape shape = finder->shapes[pairing.conflict];
    bool is_infix = shape == SHAPE_OPERATOR && begins_with_operand(finder, rule);
    IntVec tokens = is_infix ? infix_tokens(finder, rule) : (IntVec){0};
    if (tokens.count > 0 && tokens.items[0] != rule->body[1] && !rule->has_prec_directive) {
        for (int i = 0; i < tokens.count; i++) {
            pairing.rule_token = tokens.items[i];
            if (*rank_of(finder, pairing.rule_token) == NO_RANK)
                rank_operator(finder, rule, pairing.rule_token);
            VEC_PUSH(finder->arena, &finder->operators.pairings, pairing);
        }
        return;
    }
    Rank rank = rank_of_rule(finder, id, shape);
    if (tokens.count == 1)
        finder->rule_tokens[id] = infix_rule_token(finder, rule, tokens.items[0]);
    else if (finder->rule_tokens[id] == rule->precedence_symbol &&
             !claim_own_token(finder, rule, rank))
        finder->rule_tokens[id] = made_up_token(finder, rank, id);
    VEC_PUSH(finder->arena, &finder->operators.pairings, pairing);
}

static void pair_conflict(OperatorFinder *finder, int place) {
    const Grammar *grammar = finder->grammar;
    const Conflict *conflict = &finder->table->conflicts.items[place];
    // Once a helper is written out, a conflict with an operator is one between operators.
    bool is_helpers = is_helper(&grammar->symbols[grammar->rules[conflict->rules[0]].head]);
    IntVec shifting = shifting_items(finder, conflict);
    assert(shifting.count > 0); // or it would have no shape
    Pairing pairing = {
        .conflict = place,
        .right = shifting.items[0],
        .rule_token = NO_SYMBOL,
        .token = conflict->token,
        .must_shift = finder->shapes[place] == SHAPE_DANGLING &&
                      (!is_helpers || *rank_of(finder, conflict->token) == RANK_CONTINUATION),
    };
    IntVec items = ending_items(finder, conflict);
    for (int i = 0; i < items.count; i++) {
        pairing.left = items.items[i];
        add_pairings(finder, pairing);
    }
}

Operators find_operators(Arena *arena, const Table *table) {
    const Grammar *grammar = table->grammar;
    int count = table->conflicts.count;
    ShiftChecker checker = shift_checker(arena, table);
    IntVec *lost_sentences = ARENA_ARRAY(arena, IntVec, count);
    OperatorFinder finder = {.arena = arena,
                             .table = table,
                             .grammar = grammar,
                             .owners = checker.alternatives.owners,
                             .spellings = find_spellings(arena, grammar),
                             .shapes = ARENA_ARRAY(arena, ConflictShape, count),
                             .rule_tokens = ARENA_ARRAY(arena, SymbolId, grammar->rule_count),
                             .is_short_form = ARENA_ARRAY(arena, bool, grammar->rule_count),
                             .is_taken = ARENA_ARRAY(arena, bool, grammar->token_count),
                             .made_up.arena = arena};
    Operators *operators = &finder.operators;
    *operators = (Operators){
        .table = table, .rule_tokens = finder.rule_tokens, .lost_sentences = lost_sentences};
    for (SymbolId token = 0; token < grammar->token_count; token++)
        VEC_PUSH(arena, &operators->tokens, (RankedToken){grammar->symbols[token].name, NO_RANK});
    for (RuleId rule = 0; rule < grammar->rule_count; rule++)
        finder.rule_tokens[rule] = grammar->rules[rule].precedence_symbol;
    for (int i = 0; i < count && finder.steps < SHAPE_STEP_LIMIT; i++)
        finder.shapes[i] =
            shape_of(&finder, &checker, &table->conflicts.items[i], &lost_sentences[i]);
    rank_lookaheads(&finder);
    for (int i = 0; i < count; i++)
        if (finder.shapes[i] != SHAPE_OTHER)
            pair_conflict(&finder, i);
    for (int i = 0; i < operators->pairings.count; i++) {
        Pairing *pairing = &operators->pairings.items[i];
        if (pairing->rule_token == NO_SYMBOL)
            pairing->rule_token = finder.rule_tokens[grammar->item_rules[pairing->left]];
    }
    return *operators;
}
