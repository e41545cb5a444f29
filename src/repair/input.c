#include "repair/input.h"

#include "grammar/features.h"

#include <string.h>

enum { MOST_TOKENS_WITHOUT_TEXT = 7 };

RepairInput text_input(Arena *arena, ScanText text, InputCursor *start) {
    RepairInput input = {arena, NULL, {arena, text, .goes_on = true}};
    *start = (InputCursor){0, input.working};
    if (repair_rescans(text.scanner->grammar))
        return input;
    VEC(ScannedToken) tokens = {0};
    do {
        ScannedToken token = next_token(&input.working, (ScanContext){0});
        VEC_PUSH(arena, &tokens, token);
    } while (VEC_LAST(&tokens).symbol != SYMBOL_END);
    input.tokens = tokens.items;
    return input;
}

static void copy_bytes(void *to, const void *from, size_t size) {
    if (size > 0)
        memcpy(to, from, size);
}

static Tokenizer *load(RepairInput *input, const InputCursor *reading) {
    Tokenizer buffers = input->working, *working = &input->working;
    const Tokenizer *saved = &reading->tokenizer;
    *working = *saved;
    VEC_RESERVE(working->arena, &buffers.nestings, saved->nestings.count);
    VEC_RESERVE(working->arena, &buffers.levels, saved->levels.count);
    working->nestings = buffers.nestings;
    working->nestings.count = saved->nestings.count;
    working->levels = buffers.levels;
    working->levels.count = saved->levels.count;
    working->skipped_actions = buffers.skipped_actions;
    working->skipped_actions.count = 0;
    copy_bytes(working->nestings.items, saved->nestings.items,
               (size_t)saved->nestings.count * sizeof(Nesting));
    copy_bytes(working->levels.items, saved->levels.items,
               (size_t)saved->levels.count * sizeof(Indentation));
    return working;
}

// The old items, if they begin with the new.
static void *shared(Arena *arena, void *old, size_t old_size, const void *items, size_t size) {
    bool is_kept = size == 0 || (size <= old_size && memcmp(old, items, size) == 0);
    return is_kept ? old : arena_copy(arena, items, size);
}

static void store(RepairInput *input, InputCursor *reading) {
    Tokenizer old = reading->tokenizer, *saved = &reading->tokenizer;
    *saved = input->working;
    saved->nestings.items =
        shared(input->arena, old.nestings.items, (size_t)old.nestings.count * sizeof(Nesting),
               saved->nestings.items, (size_t)saved->nestings.count * sizeof(Nesting));
    saved->levels.items =
        shared(input->arena, old.levels.items, (size_t)old.levels.count * sizeof(Indentation),
               saved->levels.items, (size_t)saved->levels.count * sizeof(Indentation));
}

ScannedToken read_token(RepairInput *input, InputCursor *reading, ScanContext context,
                        TokenFate fate) {
    if (input->tokens) {
        int index = reading->index;
        reading->index += input->tokens[index].symbol != SYMBOL_END;
        return input->tokens[index];
    }
    Tokenizer *tokenizer = load(input, reading);
    ScannedToken token = next_token(tokenizer, context);
    if (fate >= TOKEN_IS_DROPPED)
        forget_token(tokenizer, token.symbol, fate == TOKEN_IS_DROPPED);
    bool has_text = token.span.begin < token.span.end && token.span.end == tokenizer->at;
    reading->index = has_text ? 0 : min_int(reading->index + 1, MOST_TOKENS_WITHOUT_TEXT);
    store(input, reading);
    return token;
}

void read_added_token(RepairInput *input, InputCursor *reading, SymbolId token) {
    if (input->tokens)
        return;
    imagine_token(load(input, reading), token);
    store(input, reading);
}

unsigned long reading_order(const RepairInput *input, const InputCursor *reading) {
    unsigned long at = input->tokens ? 0 : (unsigned long)reading->tokenizer.at;
    return at * (MOST_TOKENS_WITHOUT_TEXT + 1) + (unsigned long)reading->index;
}

unsigned long reading_mark(const InputCursor *reading) {
    const Tokenizer *tokenizer = &reading->tokenizer;
    return (unsigned long)tokenizer->nestings.count +
           1024UL * (unsigned long)tokenizer->levels.count;
}
