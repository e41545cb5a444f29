#include "scanner/nfa.h"

static NfaStateId add_state(Nfa *nfa, const RangeVec *bytes, NfaStateId next, NfaStateId fork) {
    VEC_PUSH(nfa->arena, &nfa->states, (NfaState){bytes, next, fork, nfa->entries.count});
    return nfa->states.count - 1;
}

// Each of these returns the state from which a match of the regex leads to `next`.
static NfaStateId add_regex(Nfa *nfa, const Regex *regex, NfaStateId next);

static NfaStateId add_repeat(Nfa *nfa, const Regex *repeat, NfaStateId next) {
    const Regex *body = repeat->parts.items[0];
    NfaStateId entry = add_state(nfa, NULL, next, NO_NFA_STATE);
    int copies = repeat->least;
    if (repeat->most == UNBOUNDED) {
        NfaStateId again = add_regex(nfa, body, entry);
        nfa->states.items[entry].fork = again;
        if (copies-- > 0)
            entry = again;
    }
    for (int i = repeat->least; i < repeat->most; i++)
        entry = add_state(nfa, NULL, next, add_regex(nfa, body, entry));
    while (copies-- > 0)
        entry = add_regex(nfa, body, entry);
    return entry;
}

// A subtrie that many characters end in gets its states once, which keeps the DFA near its least.
static NfaStateId add_choice(Nfa *nfa, const Regex *choice, NfaStateId next) {
    uintptr_t key[] = {(uintptr_t)choice, (uintptr_t)next};
    int number = intern(&nfa->shared, key, sizeof key);
    if (number < nfa->shared_entries.count)
        return nfa->shared_entries.items[number];
    VEC_PUSH(nfa->arena, &nfa->shared_entries, NO_NFA_STATE);
    NfaStateId entry = NO_NFA_STATE;
    for (int i = choice->parts.count - 1; i >= 0; i--) {
        NfaStateId part = add_regex(nfa, choice->parts.items[i], next);
        entry = entry == NO_NFA_STATE ? part : add_state(nfa, NULL, part, entry);
    }
    return nfa->shared_entries.items[number] = entry;
}

static NfaStateId add_regex(Nfa *nfa, const Regex *regex, NfaStateId next) {
    if (nfa->states.count > NFA_STATE_LIMIT)
        return next;
    if (regex->kind == REGEX_BYTE)
        return add_state(nfa, &regex->bytes, next, NO_NFA_STATE);
    if (regex->kind == REGEX_REPEAT)
        return add_repeat(nfa, regex, next);
    if (regex->kind == REGEX_CHOICE)
        return add_choice(nfa, regex, next);
    if (regex->parts.count == 0) // counts too, so that the limit bounds the work
        return add_state(nfa, NULL, next, NO_NFA_STATE);
    for (int i = regex->parts.count - 1; i >= 0; i--)
        next = add_regex(nfa, regex->parts.items[i], next);
    return next;
}

bool nfa_add(Nfa *nfa, const Regex *regex) {
    nfa->shared.arena = nfa->arena;
    NfaStateId entry = add_regex(nfa, regex, add_state(nfa, NULL, NO_NFA_STATE, NO_NFA_STATE));
    VEC_PUSH(nfa->arena, &nfa->entries, entry);
    return nfa->states.count <= NFA_STATE_LIMIT;
}
