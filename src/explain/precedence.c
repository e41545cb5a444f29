// Only operators that meet in a conflict constrain each other. A new line goes after each line of a
// lower rank that it meets, and must then still come before the declared ones of a higher rank. So
// with %left '+' and %right '^' declared, '-' joins the first line and '*' goes between the two.
#include "explain/precedence.h"

enum { NO_LINE = -1 };

typedef struct {
    Arena *arena;
    const Grammar *grammar;
    PrecedencePlan plan;
    int *line_places; // by token, or NO_LINE
} Planner;

static Rank rank_of(const Planner *planner, SymbolId token) {
    return planner->plan.operators.tokens.items[token].rank;
}

// Or NULL.
static PrecedenceLine *line_of(const Planner *planner, SymbolId token) {
    int place = planner->line_places[token];
    return place == NO_LINE ? NULL : &planner->plan.lines.items[place];
}

// The token's line, unless that is a declared one or joins one.
static PrecedenceLine *new_line_of(const Planner *planner, SymbolId token) {
    PrecedenceLine *line = line_of(planner, token);
    return line && line->joined == NO_SYMBOL ? line : NULL;
}

static int declared_level(const Planner *planner, SymbolId token) {
    return is_token(planner->grammar, token) ? planner->grammar->symbols[token].precedence : 0;
}

// Orders all lines: new ones lie between the declared ones. It is 0 for no precedence.
static int64_t height_of(const Planner *planner, SymbolId token) {
    const PrecedenceLine *line = line_of(planner, token);
    int64_t level = line ? line->level : declared_level(planner, token);
    return level * (planner->plan.lines.count + 1) +
           (new_line_of(planner, token) ? planner->line_places[token] + 1 : 0);
}

static void make_lines(Planner *planner) {
    PrecedencePlan *plan = &planner->plan;
    for (Rank rank = NO_RANK + 1; rank < RANK_COUNT; rank++) {
        for (SymbolId token = 0; token < plan->operators.tokens.count; token++) {
            if (rank_of(planner, token) != rank || declared_level(planner, token) > 0)
                continue;
            if (plan->lines.count == 0 || VEC_LAST(&plan->lines).rank != rank ||
                !is_known_rank(rank))
                VEC_PUSH(planner->arena, &plan->lines,
                         (PrecedenceLine){.rank = rank, .joined = NO_SYMBOL});
            VEC_PUSH(planner->arena, &VEC_LAST(&plan->lines).tokens, token);
            planner->line_places[token] = plan->lines.count - 1;
        }
    }
}

// Each of these looks at a pairing from the side of one of its two tokens.
typedef void PairingStep(Planner *planner, const Pairing *pairing, SymbolId own, SymbolId other);

// Visits the sides that have a new line, of the given rank unless that is NO_RANK.
static void visit_pairings(Planner *planner, Rank rank, PairingStep *step) {
    for (int i = 0; i < planner->plan.operators.pairings.count; i++) {
        const Pairing *pairing = &planner->plan.operators.pairings.items[i];
        SymbolId sides[] = {pairing->rule_token, pairing->token};
        for (int side = 0; side < COUNT_OF(sides); side++) {
            const PrecedenceLine *line = new_line_of(planner, sides[side]);
            if (line && (rank == NO_RANK || line->rank == rank))
                step(planner, pairing, sides[side], sides[!side]);
        }
    }
}

static void join_declared(Planner *planner, const Pairing *pairing, SymbolId own, SymbolId other) {
    PrecedenceLine *line = line_of(planner, own);
    if (!pairing->must_shift && is_known_rank(line->rank) &&
        rank_of(planner, other) == line->rank && declared_level(planner, other) > 0) {
        line->joined = other;
        line->level = declared_level(planner, other);
    }
}

static bool is_familiar(const Planner *planner, SymbolId token) {
    return is_token(planner->grammar, token) && is_known_rank(rank_of(planner, token));
}

// A choice is easiest to grasp against a familiar operator of the author's own.
static bool is_better_example(const Planner *planner, const PrecedenceLine *line, SymbolId other) {
    const Pairing *held = line->open_place;
    if (!held)
        return true;
    SymbolId held_other = line_of(planner, held->token) == line ? held->rule_token : held->token;
    return is_familiar(planner, other) && !is_familiar(planner, held_other);
}

// An odd operator is left open, or the one that it meets if its own place is declared.
static void find_choices(Planner *planner, const Pairing *pairing, SymbolId own, SymbolId other) {
    PrecedenceLine *line = line_of(planner, own), *other_line = new_line_of(planner, other);
    Rank other_rank = rank_of(planner, other);
    if (line == other_line) {
        if (!is_known_rank(line->rank))
            line->open_associativity = pairing;
    } else if (!pairing->must_shift && is_better_example(planner, line, other) &&
               (is_rank_disputed(line->rank, other_rank) ||
                (!other_line && is_rank_disputed(other_rank, line->rank)))) {
        line->open_place = pairing;
    }
}

static bool binds_tighter(const Planner *planner, const Pairing *pairing, SymbolId own,
                          SymbolId other) {
    if (pairing->must_shift)
        return own == pairing->token;
    return rank_of(planner, own) > rank_of(planner, other);
}

static void follow_looser(Planner *planner, const Pairing *pairing, SymbolId own, SymbolId other) {
    PrecedenceLine *line = line_of(planner, own), *other_line = line_of(planner, other);
    if (binds_tighter(planner, pairing, own, other) && !(other_line && other_line->open_place))
        line->level =
            max_int(line->level, other_line ? other_line->level : declared_level(planner, other));
}

// The declared lines may defy convention, and leave no place that keeps to it.
static void check_tighter(Planner *planner, const Pairing *pairing, SymbolId own, SymbolId other) {
    PrecedenceLine *line = line_of(planner, own);
    if (!line->open_place && !new_line_of(planner, other) &&
        !binds_tighter(planner, pairing, own, other) &&
        height_of(planner, own) > height_of(planner, other))
        line->open_place = pairing;
}

static bool is_open(const Planner *planner, SymbolId token) {
    const PrecedenceLine *line = line_of(planner, token);
    return line && is_line_open(line);
}

static Assoc associativity_of(const Planner *planner, SymbolId token) {
    const PrecedenceLine *line = line_of(planner, token);
    if (new_line_of(planner, token))
        return rank_associativity(line->rank);
    return planner->grammar->symbols[line ? line->joined : token].assoc;
}

// Whether the parser will shift, or the author may choose so.
static bool may_shift(const Planner *planner, const Pairing *pairing) {
    int64_t rule = height_of(planner, pairing->rule_token);
    int64_t token = height_of(planner, pairing->token);
    return is_open(planner, pairing->rule_token) || is_open(planner, pairing->token) ||
           token > rule ||
           (token == rule && associativity_of(planner, pairing->token) == ASSOC_RIGHT);
}

static bool decides(const Planner *planner, SymbolId rule_token, SymbolId token) {
    if (rule_token == NO_SYMBOL)
        return false;
    int64_t rule_height = height_of(planner, rule_token), height = height_of(planner, token);
    return rule_height > 0 && height > 0 &&
           (rule_height != height || associativity_of(planner, token) != ASSOC_PRECEDENCE);
}

// Marks what the lines settle. Returns false if an optional ending could no longer be read.
static bool mark_settled(Planner *planner, bool *settles) {
    PrecedencePlan *plan = &planner->plan;
    const Pairing *pairings = plan->operators.pairings.items;
    for (int i = 0; i < plan->operators.pairings.count; i++) {
        const Pairing *pairing = &pairings[i];
        bool is_first = i == 0 || pairings[i - 1].conflict != pairing->conflict;
        bool is_decided = decides(planner, pairing->rule_token, pairing->token);
        settles[pairing->conflict] = is_decided && (is_first || settles[pairing->conflict]);
        bool is_ending_open =
            rank_of(planner, pairing->token) == RANK_CONTINUATION &&
            (is_open(planner, pairing->rule_token) || is_open(planner, pairing->token));
        if (pairing->must_shift && is_decided && (is_ending_open || !may_shift(planner, pairing)))
            return false;
        if (plan->lost_sentence.count == 0 && may_shift(planner, pairing))
            plan->lost_sentence = plan->operators.lost_sentences[pairing->conflict];
    }
    return true;
}

static bool hides_other_conflict(const Planner *planner, const bool *settles) {
    const Operators *operators = &planner->plan.operators;
    for (int i = 0; i < operators->table->conflicts.count; i++) {
        const Conflict *conflict = &operators->table->conflicts.items[i];
        for (int j = 0; j < conflict->rule_count && conflict->has_shift && !settles[i]; j++)
            if (decides(planner, operators->rule_tokens[conflict->rules[j]], conflict->token))
                return true;
    }
    return false;
}

// Several rules may come from one alternative, and a %prec there holds for all of them. That is
// harmless for the forms of an `if` or the signs in a group, but would merge infix operators.
static bool marks_several_operators(const Planner *planner) {
    const Grammar *grammar = planner->grammar;
    const SymbolId *rule_tokens = planner->plan.operators.rule_tokens;
    Interner spans = {.arena = planner->arena};
    bool *is_marked = ARENA_ARRAY(planner->arena, bool, grammar->rule_count);
    SymbolId *first_tokens = ARENA_ARRAY(planner->arena, SymbolId, grammar->rule_count);
    for (RuleId id = 1; id < grammar->rule_count; id++) {
        const Rule *rule = &grammar->rules[id];
        int known = spans.keys.count, number = intern(&spans, &rule->span, sizeof rule->span);
        SymbolId token = rule_tokens[id];
        is_marked[number] |= token != rule->precedence_symbol &&
                             rank_of(planner, token) != RANK_SHORT_FORM &&
                             rank_of(planner, token) != RANK_PREFIX;
        if (number == known)
            first_tokens[number] = token;
        else if (is_marked[number] && first_tokens[number] != token)
            return true;
    }
    return false;
}

PrecedencePlan plan_precedence(Arena *arena, const Table *table) {
    if (!table->grammar->has_directives || table->shift_reduce_count == 0)
        return (PrecedencePlan){0};
    bool *settles = ARENA_ARRAY(arena, bool, table->conflicts.count);
    Planner planner = {.arena = arena,
                       .grammar = table->grammar,
                       .plan = {.operators = find_operators(arena, table), .settles = settles}};
    planner.line_places = ints_filled(arena, planner.plan.operators.tokens.count, NO_LINE);
    make_lines(&planner);
    visit_pairings(&planner, NO_RANK, join_declared);
    visit_pairings(&planner, NO_RANK, find_choices);
    for (Rank rank = NO_RANK + 1; rank < RANK_COUNT; rank++)
        visit_pairings(&planner, rank, follow_looser);
    visit_pairings(&planner, NO_RANK, check_tighter);
    if (!mark_settled(&planner, settles) || hides_other_conflict(&planner, settles) ||
        marks_several_operators(&planner))
        return (PrecedencePlan){0};
    return planner.plan;
}

bool plan_settles_group(const PrecedencePlan *plan, const Group *group) {
    for (int i = 0; plan->settles && i < group->places.count; i++)
        if (!plan->settles[group->places.items[i]])
            return false;
    return plan->settles != NULL;
}
