#include "sentences/trial.h"

TrialStep step_after(Arena *arena, const Trial *trial, TrialStep step, DriverMove move) {
    ParseNode *node = ARENA_NEW(arena, ParseNode);
    *node = (ParseNode){
        .symbol = symbol_at(trial, step.position), .state = move.pushed, .below = step.top};
    if (move.action.kind == ACTION_REDUCE) {
        const Rule *rule = &trial->grammar->rules[move.action.target];
        node->symbol = rule->head;
        node->last_child = step.top;
        node->child_count = rule->length;
        for (int i = 0; i < rule->length && node->below; i++)
            node->below = node->below->below;
    } else if (node->symbol != SYMBOL_END) {
        node->token = &trial->tokens.items[step.position++];
    }
    return (TrialStep){.top = node, .position = step.position};
}

// Asks from the stack as the last shift left it, since reductions made for the token at fault may
// have ruled others out.
static BitSet expected_tokens(Arena *arena, const Grammar *grammar, Driver *driver) {
    BitSetBuilder expected = bitset_builder(arena, grammar->token_count);
    for (SymbolId token = 0; token < grammar->token_count; token++) {
        Verdict verdict = driver_offer(driver, token).verdict;
        if (token != SYMBOL_ERROR && (verdict == TOKEN_SHIFTED || verdict == TOKEN_ACCEPTED))
            bitset_add(&expected, token);
    }
    return bitset_finish(&expected);
}

const Trial *run_trial(Arena *arena, const Table *table, InputTokenVec tokens) {
    static const ParseNode bottom = {.symbol = NO_SYMBOL, .state = START_STATE};
    Trial *trial = ARENA_NEW(arena, Trial);
    *trial = (Trial){.grammar = table->grammar, .tokens = tokens};
    Driver *driver = driver_new(arena, table);
    TrialStep step = {.top = &bottom};
    for (;;) {
        for (; step.position < tokens.count && tokens.items[step.position].is_skipped;
             step.position++) {
            step.action.kind = ACTION_NONE;
            VEC_PUSH(arena, &trial->steps, step);
        }
        Offer offer = driver_offer(driver, symbol_at(trial, step.position));
        for (int i = 0; i < offer.move_count; i++) {
            step.action = offer.moves[i].action;
            VEC_PUSH(arena, &trial->steps, step);
            step = step_after(arena, trial, step, offer.moves[i]);
        }
        trial->verdict = offer.verdict;
        if (offer.verdict != TOKEN_SHIFTED)
            break;
        driver_commit(driver);
    }
    step.action.kind = trial->verdict == TOKEN_ACCEPTED ? ACTION_ACCEPT : ACTION_ERROR;
    VEC_PUSH(arena, &trial->steps, step);
    if (trial->verdict != TOKEN_ACCEPTED)
        trial->expected = expected_tokens(arena, table->grammar, driver);
    return trial;
}
