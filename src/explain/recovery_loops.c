// Recovery ends because a second error, with no token shifted since the first, drops the lookahead.
// yyerrok makes each error a first one, and YYERROR drops nothing. So with
//
//     stmts : stmts stmt ;    stmt : error { yyerrok; } ;
//
// a token that begins no stmt is met again and again. yyclearin drops it, unless it is the end of
// input, which a lexer gives as often as it is asked.
//
// While it takes no token, the parser is a function of its stack. So a loop has a lowest point: an
// edge, on `error` or a nonterminal that can end with it, whose source is never popped and which is
// taken again and again. This runs the parser from each such edge, with nothing below it.
#include "explain/recovery_loops.h"

#include "base/digraph.h"
#include "explain/action_effects.h"
#include "explain/item_rest.h"
#include "grammar/features.h"

enum {
    MOVE_LIMIT = 2000,
    MOVES_FOR_ALL_RUNS = 4000000,
    ROUNDS_OF_A_LOOP = 4, // one for each value of the run's two flags, so that some value recurs
};

typedef struct {
    Arena arena;
    const Table *table;
    ActionEffects **effects; // by rule; NULL until it is first reduced
    IntVec stack;
    int moves_left;
} LoopFinder;

typedef struct {
    SymbolId token;
    bool has_token, is_recovering;

    // What it has come across.
    StateId after_error;
    RuleId error_rule;
    Span errok, raise;
    bool has_cleared, may_leave;
} RecoveryRun;

static const ActionEffects *effects_of(LoopFinder *finder, RuleId rule) {
    if (!finder->effects[rule]) {
        ActionEffects effects = find_action_effects(&finder->arena, finder->table->grammar, rule);
        finder->effects[rule] = arena_copy(&finder->arena, &effects, sizeof effects);
    }
    return finder->effects[rule];
}

// This and the next two return false where the run takes a token, ends, or leaves its edge.
static bool shift_error(LoopFinder *finder, RecoveryRun *run) {
    for (IntVec *stack = &finder->stack; stack->count > 0; stack->count--) {
        Action action = table_action(finder->table, VEC_LAST(stack), SYMBOL_ERROR);
        if (action.kind == ACTION_SHIFT) {
            VEC_PUSH(&finder->arena, stack, action.target);
            run->after_error = action.target;
            run->is_recovering = true;
            return true;
        }
    }
    return false;
}

static bool reduce(LoopFinder *finder, RecoveryRun *run, RuleId id) {
    const Rule *rule = &finder->table->grammar->rules[id];
    const ActionEffects *effects = effects_of(finder, id);
    IntVec *stack = &finder->stack;
    if (effects->stops_loop || rule->length >= stack->count)
        return false;
    stack->count -= rule->length;
    for (int i = 0; i < rule->length; i++)
        run->error_rule = rule->body[i] == SYMBOL_ERROR ? id : run->error_rule;
    run->may_leave |= effects->may_leave;
    run->has_token &= !effects->clears_lookahead;
    if (span_is_somewhere(effects->raises_error)) {
        run->raise = effects->raises_error;
        return shift_error(finder, run);
    }
    if (span_is_somewhere(effects->ends_recovery)) {
        run->errok = effects->ends_recovery;
        run->is_recovering = false;
    }
    StateId target = table_successor(finder->table, VEC_LAST(stack), rule->head);
    VEC_PUSH(&finder->arena, stack, target);
    return true;
}

static bool make_move(LoopFinder *finder, RecoveryRun *run) {
    const Table *table = finder->table;
    const State *state = &table->states[VEC_LAST(&finder->stack)];
    Action action = {state->default_rule == NO_RULE ? ACTION_ERROR : ACTION_REDUCE,
                     state->default_rule};
    if (state_needs_lookahead(state)) {
        if (!run->has_token && run->token != SYMBOL_END)
            return false;
        run->has_cleared |= !run->has_token;
        run->has_token = true;
        Action own = table_action(table, VEC_LAST(&finder->stack), run->token);
        // Lookahead correction reduces only for a token that is then shifted.
        if (has_lac(table->grammar) && own.kind == ACTION_REDUCE)
            return false;
        if (own.kind != ACTION_NONE || has_lac(table->grammar))
            action = own;
    }
    if (action.kind == ACTION_REDUCE)
        return reduce(finder, run, action.target);
    return action.kind != ACTION_SHIFT && action.kind != ACTION_ACCEPT && !run->is_recovering &&
           shift_error(finder, run);
}

// An action that may end the parse is trusted to do so at the end of input, but not to count
// errors.
static bool loops(LoopFinder *finder, StateId source, StateId target, RecoveryRun *run) {
    IntVec *stack = &finder->stack;
    stack->count = 0;
    VEC_PUSH(&finder->arena, stack, source);
    VEC_PUSH(&finder->arena, stack, target);
    int rounds = 0;
    for (int moves = 0; moves < MOVE_LIMIT && rounds < ROUNDS_OF_A_LOOP; moves++) {
        finder->moves_left--;
        if (!make_move(finder, run))
            return false;
        if (VEC_LAST(stack) != target || stack->items[stack->count - 2] != source)
            continue;
        // The edge's source must stay, wherever on the stack it now is.
        stack->items[0] = source;
        stack->items[1] = target;
        stack->count = 2;
        rounds++;
        if (rounds == 1)
            run->after_error = NO_STATE; // a cyclic grammar's loop need not be recovery's
    }
    return rounds == ROUNDS_OF_A_LOOP && run->after_error != NO_STATE &&
           !(run->has_cleared && run->may_leave);
}

// A token that no rule has is the likeliest to loop. Another may where it is a reduction's only
// way.
static bool find_loop(LoopFinder *finder, StateId source, StateId target, RecoveryRun *run) {
    for (int i = -1; i < finder->table->grammar->token_count && finder->moves_left > 0; i++) {
        SymbolId token = i < 0 ? SYMBOL_UNDEFINED : i;
        *run = (RecoveryRun){.token = token, .has_token = true, .error_rule = NO_RULE};
        bool is_real =
            i < 0 || token == SYMBOL_END ||
            (token >= FIRST_USER_TOKEN && !is_entry_token(finder->table->grammar, token));
        if (is_real && loops(finder, source, target, run))
            return true;
    }
    return false;
}

// The symbols that can end with `error`, itself among them, with perhaps empty ones after it.
static const bool *find_error_endings(Arena *arena, const Table *table) {
    const Grammar *grammar = table->grammar;
    ArcVec arcs = {0};
    for (ItemId item = 0; item < grammar->item_count; item++)
        if (grammar->item_symbols[item] != NO_SYMBOL && table->sets->is_rest_nullable[item + 1])
            VEC_PUSH(arena, &arcs,
                     (Arc){grammar->item_symbols[item], rule_of_item(grammar, item)->head});
    Digraph heads = digraph_from_arcs(arena, grammar->symbol_count, arcs);
    bool *is_ending = ARENA_ARRAY(arena, bool, grammar->symbol_count);
    IntVec pending = {0};
    VEC_PUSH(arena, &pending, SYMBOL_ERROR);
    while (pending.count > 0) {
        SymbolId symbol = VEC_POP(&pending);
        if (is_ending[symbol])
            continue;
        is_ending[symbol] = true;
        DIGRAPH_EACH_ARC (arc, &heads, symbol)
            VEC_PUSH(arena, &pending, heads.targets[arc]);
    }
    return is_ending;
}

// Of the `error` that the loop shifts.
static Span error_span(const Table *table, const RecoveryRun *run) {
    const State *state = &table->states[run->after_error];
    ItemId item = state->kernel[0];
    for (int i = 0; i < state->kernel_count; i++)
        if (table->grammar->item_rules[state->kernel[i]] == run->error_rule)
            item = state->kernel[i];
    const Rule *rule = rule_of_item(table->grammar, item);
    Span span = rule->body_spans[dot_of_item(table->grammar, item) - 1];
    return span_is_somewhere(span) ? span : rule->span;
}

static void report_loop(Arena *arena, const Table *table, const RecoveryRun *run,
                        Diagnostics *diagnostics) {
    report_warning(diagnostics, WARNING_RECOVERY_LOOP, error_span(table, run),
                   "this error rule can loop for ever without taking a token");
    if (span_is_somewhere(run->raise)) {
        report_note(diagnostics, run->raise, "YYERROR begins recovery again, at the same place");
        report_fix(diagnostics, "remove YYERROR, or give up with YYABORT");
        return;
    }
    const char *again = "a token that does not fit is never skipped";
    if (run->token == SYMBOL_END)
        again = "the parser does not give up at the end of input";
    else if (run->token != SYMBOL_UNDEFINED)
        again = string_printf(arena, "%s is never skipped where it does not fit",
                              symbol_label(table->grammar, run->token));
    report_note(diagnostics, run->errok, "yyerrok ends recovery before a token is shifted, so %s",
                again);
    report_fix(diagnostics,
               "remove yyerrok, or put a token before it, as in error ';' { yyerrok; }");
}

static void report_loops(LoopFinder *finder, Diagnostics *diagnostics) {
    const Table *table = finder->table;
    const bool *is_ending = find_error_endings(&finder->arena, table);
    Interner reported = {.arena = &finder->arena};
    for (StateId id = 0; id < table->state_count; id++) {
        const State *state = &table->states[id];
        for (int i = 0; i < state->edge_count && state->is_reachable; i++) {
            Edge edge = state->edges[i];
            RecoveryRun run;
            if (!is_ending[edge.symbol] || bitset_has(state->lost_shifts, edge.symbol) ||
                !find_loop(finder, id, edge.target, &run))
                continue;
            Span span = error_span(table, &run);
            int known = reported.keys.count;
            if (intern(&reported, &span, sizeof span) == known)
                report_loop(&finder->arena, table, &run, diagnostics);
        }
    }
}

void warn_of_recovery_loops(const Table *table, Diagnostics *diagnostics) {
    const Grammar *grammar = table->grammar;
    // With repair, no action runs after an error.
    if (!has_recovery(grammar) || grammar->settings.repair || !may_restart_recovery(grammar))
        return;
    LoopFinder finder = {.table = table, .moves_left = MOVES_FOR_ALL_RUNS};
    finder.effects = ARENA_ARRAY(&finder.arena, ActionEffects *, grammar->rule_count);
    report_loops(&finder, diagnostics);
    arena_free(&finder.arena);
}
