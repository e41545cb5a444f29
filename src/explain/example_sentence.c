#include "explain/example_sentence.h"

#include <assert.h>

enum { SENTENCE_SIZE_LIMIT = 4000 };

IntVec sentential_form(Arena *arena, const Derivation *derivation) {
    Outline outline = derivation_outline(arena, derivation);
    IntVec form = {0};
    if (outline.entry_token != NO_SYMBOL)
        VEC_PUSH(arena, &form, outline.entry_token);
    for (int i = 0; i < outline.leaves.count; i++)
        if (outline.leaves.items[i] != LEAF_EMPTY)
            VEC_PUSH(arena, &form, outline.leaves.items[i]);
    assert(form.count > 0 && VEC_LAST(&form) == SYMBOL_END);
    return form;
}

IntVec spell_sentence(Arena *arena, Explorer *explorer, const ShortestDerivations *shortest,
                      IntVec form) {
    const Grammar *grammar = explorer->table->grammar;
    IntVec pending = {0}, sentence = {0};
    while (form.count > 0)
        VEC_PUSH(arena, &pending, VEC_POP(&form));
    for (int size = 0; pending.count > 0; size++) {
        SymbolId symbol = VEC_POP(&pending);
        explorer->steps_left--;
        if (size > SENTENCE_SIZE_LIMIT ||
            (symbol != LEAF_DOT && shortest->symbol_sizes[symbol] == NO_DERIVATION))
            return (IntVec){0};
        if (is_token(grammar, symbol)) {
            VEC_PUSH(arena, &sentence, symbol);
            continue;
        }
        const Rule *rule = &grammar->rules[shortest->rules[symbol]];
        for (int i = rule->length - 1; i >= 0; i--)
            VEC_PUSH(arena, &pending, rule->body[i]);
    }
    return sentence;
}

SentenceFate run_sentence(const Table *table, Driver *driver, IntVec sentence) {
    SentenceFate rejected = SENTENCE_REJECTED_BEFORE_DOT;
    StateId top = START_STATE;
    driver_reset(driver);
    for (int i = 0; i < sentence.count; i++) {
        SymbolId token = sentence.items[i];
        if (token == LEAF_DOT) {
            rejected = SENTENCE_REJECTED;
            continue;
        }
        Offer offer = driver_offer(driver, token);
        if (offer.move_count > 0)
            top = offer.moves[offer.move_count - 1].pushed;
        if (offer.verdict == TOKEN_ACCEPTED)
            return SENTENCE_ACCEPTED;
        if (offer.verdict != TOKEN_SHIFTED)
            return bitset_has(table->states[top].errors, token) ? SENTENCE_FORBIDDEN : rejected;
        driver_commit(driver);
    }
    return rejected;
}

void write_sentence(Text *out, const Grammar *grammar, IntVec sentence) {
    bool has_entry = sentence.items[0] != LEAF_DOT && is_entry_token(grammar, sentence.items[0]);
    text_add(out, "\n   ");
    for (int i = has_entry; i < sentence.count - 1; i++)
        text_printf(out, " %s", leaf_label(grammar, sentence.items[i]));
    if (has_entry)
        text_printf(out, "   (from %s)",
                    symbol_label(grammar, start_of_entry(grammar, sentence.items[0])));
}
