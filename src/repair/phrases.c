#include "repair/phrases.h"

#include <ctype.h>
#include <string.h>

// Fewer tokens say more by their own names than by one that the user did not choose for messages.
enum { FEWEST_TOKENS = 3 };

typedef struct {
    Arena *arena, *scratch;
    const Grammar *grammar;
    const Sets *sets;
    Phrases phrases;
    Interner names; // numbered as the phrases are
    BitSetBuilder builder;
    int *symbol_phrases; // by symbol, or 0
} PhraseSearch;

static const char *spelt_out(const char *word) {
    static const char *const short_forms[][2] = {
        {"exp", "expression"}, {"expr", "expression"},  {"stat", "statement"},
        {"stmt", "statement"}, {"decl", "declaration"}, {"def", "definition"},
        {"arg", "argument"},   {"param", "parameter"},  {"op", "operator"},
    };
    for (int i = 0; i < COUNT_OF(short_forms); i++)
        if (string_equal(word, short_forms[i][0]))
            return short_forms[i][1];
    return word;
}

// "an assignment expression" for assignment_expr or AssignmentExpr. A lone letter is dropped from
// before other words, as in a_expr.
static const char *name_in_words(Arena *arena, const char *name) {
    Text words = {.arena = arena};
    while (*name) {
        Text word = {.arena = arena};
        while (*name && !strchr("_-. <>", *name)) {
            text_add_char(&word, (char)tolower((unsigned char)*name++));
            if (islower((unsigned char)name[-1]) && isupper((unsigned char)*name))
                break;
        }
        name += strspn(name, "_-. <>");
        if (word.length > 1 || (word.length == 1 && !*name))
            text_printf(&words, " %s", spelt_out(text_string(&word)));
    }
    const char *text = text_string(&words);
    bool has_vowel = words.length > 1 && strchr("aeio", text[1]) != NULL;
    has_vowel |= string_starts_with(text, " un") && !string_starts_with(text, " uni");
    return string_printf(arena, "%s%s", has_vowel ? "an" : "a", text);
}

static int add_phrase(PhraseSearch *search, const char *name, BitSet first) {
    int id = intern(&search->names, name, strlen(name));
    if (id == search->phrases.all.count)
        VEC_PUSH(search->arena, &search->phrases.all, (NamedPhrase){name, {0}});
    NamedPhrase *phrase = &search->phrases.all.items[id];
    phrase->first = bitset_union(&search->builder, phrase->first, first);
    return id;
}

// An operand of `+` may lack a few of the tokens that begin an expression, and is one all the same.
static int aliased_phrase_like(const PhraseSearch *search, BitSet first) {
    int best = 0, best_size = 0, size = bitset_size(first);
    for (int id = 1; id <= search->phrases.aliased_count; id++) {
        BitSet whole = search->phrases.all.items[id].first;
        int whole_size = bitset_size(whole);
        if (bitset_includes(whole, first) && 4 * size >= 3 * whole_size &&
            (!best || whole_size < best_size)) {
            best = id;
            best_size = whole_size;
        }
    }
    return best;
}

// How well a nonterminal's name serves for all that begin as it does: the more rules of others use
// it, the better.
static const int *count_uses(const PhraseSearch *search) {
    const Grammar *grammar = search->grammar;
    int *uses = ARENA_ARRAY(search->scratch, int, grammar->symbol_count);
    for (ItemId item = 0; item < grammar->item_count; item++) {
        SymbolId symbol = grammar->item_symbols[item];
        if (symbol != NO_SYMBOL && grammar->rules[grammar->item_rules[item]].head != symbol)
            uses[symbol]++;
    }
    return uses;
}

static void name_the_others(PhraseSearch *search) {
    const Grammar *grammar = search->grammar;
    const int *uses = count_uses(search);
    Interner firsts = {.arena = search->scratch};
    int *groups = ARENA_ARRAY(search->scratch, int, grammar->symbol_count);
    SymbolId *namesakes = ARENA_ARRAY(search->scratch, SymbolId, grammar->symbol_count);
    for (SymbolId id = grammar->token_count; id < grammar->symbol_count; id++) {
        BitSet first = search->sets->first[id];
        groups[id] = intern(&firsts, first.count > 0 ? (const void *)first.words : "",
                            (size_t)first.count * sizeof *first.words);
        SymbolId *namesake = &namesakes[groups[id]];
        if (grammar->symbols[id].origin == ORIGIN_NAME && !search->sets->nullable[id] &&
            (!*namesake || uses[id] > uses[*namesake]))
            *namesake = id;
    }
    for (SymbolId id = grammar->token_count; id < grammar->symbol_count; id++) {
        BitSet first = search->sets->first[id];
        SymbolId namesake = namesakes[groups[id]];
        int *phrase = &search->symbol_phrases[id];
        if (*phrase || bitset_size(first) < FEWEST_TOKENS)
            continue;
        *phrase = aliased_phrase_like(search, first);
        if (!*phrase && namesake)
            *phrase = add_phrase(
                search, name_in_words(search->arena, grammar->symbols[namesake].name), first);
    }
}

static bool is_better(const Phrases *phrases, int a, int b) {
    if ((a <= phrases->aliased_count) != (b <= phrases->aliased_count))
        return a < b;
    int more = bitset_size(phrases->all.items[a].first) - bitset_size(phrases->all.items[b].first);
    return more != 0 ? more > 0 : a < b;
}

// Takes the best phrase, and again the best of those that have a token which it has not.
static void list_phrases(PhraseSearch *search, const State *state, IntVec *list) {
    const Phrases *phrases = &search->phrases;
    BitSet covered = {0};
    for (int best = -1; best != 0;) {
        best = 0;
        for (int i = state->shift_count; i < state->edge_count; i++) {
            int phrase = search->symbol_phrases[state->edges[i].symbol];
            if (phrase && !bitset_includes(covered, phrases->all.items[phrase].first) &&
                (!best || is_better(phrases, phrase, best)))
                best = phrase;
        }
        VEC_PUSH(search->scratch, list, best);
        covered = bitset_union(&search->builder, covered, phrases->all.items[best].first);
    }
}

static void list_for_states(PhraseSearch *search, const Table *table) {
    Phrases *phrases = &search->phrases;
    Interner lists = {.arena = search->scratch};
    IntVec list = {0};
    int *starts = ARENA_ARRAY(search->scratch, int, table->state_count), list_count = 0;
    phrases->list_starts = ARENA_ARRAY(search->arena, int, table->state_count);
    for (StateId id = 0; id < table->state_count; id++) {
        list.count = 0;
        list_phrases(search, &table->states[id], &list);
        int number = intern(&lists, list.items, (size_t)list.count * sizeof *list.items);
        if (number == list_count) {
            starts[list_count++] = phrases->lists.count;
            for (int i = 0; i < list.count; i++)
                VEC_PUSH(search->arena, &phrases->lists, list.items[i]);
        }
        phrases->list_starts[id] = starts[number];
    }
}

Phrases find_phrases(Arena *arena, const Table *table) {
    const Grammar *grammar = table->grammar;
    Arena scratch = {0};
    PhraseSearch search = {.arena = arena,
                           .scratch = &scratch,
                           .grammar = grammar,
                           .sets = table->sets,
                           .names = {.arena = &scratch},
                           .builder = bitset_builder(arena, grammar->token_count),
                           .symbol_phrases = ARENA_ARRAY(&scratch, int, grammar->symbol_count)};
    add_phrase(&search, "", (BitSet){0});
    for (SymbolId id = grammar->token_count; id < grammar->symbol_count; id++)
        if (grammar->symbols[id].alias)
            search.symbol_phrases[id] =
                add_phrase(&search, grammar->symbols[id].literal, table->sets->first[id]);
    search.phrases.aliased_count = search.phrases.all.count - 1;
    name_the_others(&search);
    list_for_states(&search, table);
    arena_free(&scratch);
    return search.phrases;
}

int phrase_begun(const Phrases *phrases, StateId state, SymbolId token) {
    const int *phrase = &phrases->lists.items[phrases->list_starts[state]];
    while (*phrase && !bitset_has(phrases->all.items[*phrase].first, token))
        phrase++;
    return *phrase;
}
