// Conflicts and precedence make the table refuse some of the grammar's sentences, and read others
// by different rules. So each candidate is parsed, and only the rules that it reduces count.
#include "sentences/sentences.h"

#include "lr/driver.h"
#include "sentences/derive.h"
#include "sentences/readings.h"
#include "sentences/words.h"

enum {
    ATTEMPTS_PER_SENTENCE = 300,
    ATTEMPTS_PER_RULE = 60,
    ATTEMPTS_FOR_NOVELTY = 8,
    SIMPLIFICATIONS_PER_ATTEMPT = 100,
    LEAST_QUOTA = 32,
    QUOTA_MARGIN = 4, // not every sentence can meet its quota, so those that can do more
    USUAL_SLACK = 24,
    NO_SENTENCE = -1,
    NO_FAULT = -1,
};

typedef struct {
    const Table *table;
    const Grammar *grammar;
    ShortestDerivations shortest;
    Random random;
    Driver *driver;
    bool *is_wanted;    // by rule: no sentence has used it, and there is hope
    int *failures;      // by rule
    int wanted_count;   // as of the last plan
    Interner sentences; // those that the table accepted, as arrays of tokens
} Generator;

typedef struct {
    int sentence; // or NO_SENTENCE if it was refused
    bool is_new, uses_wanted_rule;
} SentenceAttempt;

// Returns the position of the token at fault, or NO_FAULT.
static int parse(Driver *driver, IntVec tokens, Arena *arena, IntVec *reduced) {
    driver_reset(driver);
    reduced->count = 0;
    for (int position = 0;; position++) {
        Offer offer =
            driver_offer(driver, position < tokens.count ? tokens.items[position] : SYMBOL_END);
        for (int i = 0; i < offer.move_count; i++)
            if (offer.moves[i].action.kind == ACTION_REDUCE)
                VEC_PUSH(arena, reduced, offer.moves[i].action.target);
        if (offer.verdict != TOKEN_SHIFTED)
            return offer.verdict == TOKEN_ACCEPTED ? NO_FAULT : position;
        driver_commit(driver);
    }
}

static void add_reductions(Arena *arena, const Trial *trial, IntVec *reduced) {
    for (int i = 0; i < trial->steps.count; i++)
        if (trial->steps.items[i].action.kind == ACTION_REDUCE)
            VEC_PUSH(arena, reduced, trial->steps.items[i].action.target);
}

// Likewise for a GLR parser, to which an ambiguity that nothing resolves is a fault too.
static int parse_all_readings(const Table *table, IntVec tokens, Arena *arena, IntVec *reduced) {
    Arena scratch = {0};
    InputTokenVec input = {0};
    for (int i = 0; i < tokens.count; i++)
        VEC_PUSH(&scratch, &input, (InputToken){.symbol = tokens.items[i]});
    const Readings *readings = find_readings(&scratch, table, input);
    const Trial *first = readings->shown.items[0].trial;
    int fault = NO_FAULT;
    if (first->verdict != TOKEN_ACCEPTED)
        fault = VEC_LAST(&first->steps).position;
    else if (readings->ambiguous != NO_SYMBOL)
        fault = max_int(readings->ambiguous_end - 1, 0);
    reduced->count = 0;
    for (int i = 0; i < readings->shown.count && fault == NO_FAULT; i++)
        if (!readings->shown.items[i].loses)
            add_reductions(arena, readings->shown.items[i].trial, reduced);
    arena_free(&scratch);
    return fault;
}

// A long sentence is seldom free of faults, so the parts that the table refuses are cut out.
static SentenceAttempt parse_and_simplify(Generator *generator, Arena *arena, Deriver *deriver) {
    IntVec reduced = {0}, tokens = derived_tokens(deriver);
    for (int simplified = 0;; simplified++) {
        int fault = generator->grammar->settings.glr
                        ? parse_all_readings(generator->table, tokens, arena, &reduced)
                        : parse(generator->driver, tokens, arena, &reduced);
        if (fault == NO_FAULT)
            break;
        if (simplified == SIMPLIFICATIONS_PER_ATTEMPT || !simplify_around(deriver, fault))
            return (SentenceAttempt){.sentence = NO_SENTENCE};
        tokens = derived_tokens(deriver);
    }
    int known = generator->sentences.keys.count;
    VEC_PUSH(arena, &tokens, SYMBOL_END);
    SentenceAttempt attempt = {.sentence = intern(&generator->sentences, tokens.items,
                                                  (size_t)tokens.count * sizeof *tokens.items)};
    attempt.is_new = attempt.sentence == known;
    for (int i = 0; i < reduced.count; i++) {
        attempt.uses_wanted_rule |= generator->is_wanted[reduced.items[i]];
        generator->is_wanted[reduced.items[i]] = false;
    }
    return attempt;
}

static SentenceAttempt attempt_sentence(Generator *generator, int quota, int slack) {
    Arena scratch = {0};
    DerivationRequest request = {.grammar = generator->grammar,
                                 .shortest = &generator->shortest,
                                 .random = &generator->random,
                                 .quota = quota,
                                 .slack = slack};
    if (generator->wanted_count > 0) {
        request.plan = plan_coverage(&scratch, generator->grammar, &generator->shortest,
                                     generator->is_wanted, quota > 1, &generator->random);
        generator->wanted_count = uncovered_count(request.plan);
    }
    Deriver *deriver = derive_sentence(&scratch, request);
    SentenceAttempt attempt = deriver ? parse_and_simplify(generator, &scratch, deriver)
                                      : (SentenceAttempt){.sentence = NO_SENTENCE};
    RuleId aim = deriver ? last_wanted_rule(deriver) : NO_RULE;
    if (quota == 1 && aim != NO_RULE && ++generator->failures[aim] == ATTEMPTS_PER_RULE)
        generator->is_wanted[aim] = false;
    arena_free(&scratch);
    return attempt;
}

// Asks less of each attempt than of the one before. At worst an earlier sentence comes again.
static int next_sentence(Generator *generator, int sentences_left) {
    int quota = max_int(LEAST_QUOTA, generator->wanted_count / sentences_left * QUOTA_MARGIN);
    for (int tries = 0; tries < ATTEMPTS_PER_SENTENCE; tries++) {
        int slack = random_below(&generator->random, USUAL_SLACK * (1 + tries % 4));
        SentenceAttempt attempt = attempt_sentence(generator, quota, slack);
        bool is_good_enough = attempt.is_new || tries >= ATTEMPTS_FOR_NOVELTY;
        if (attempt.sentence != NO_SENTENCE &&
            (generator->wanted_count > 0 ? attempt.uses_wanted_rule : is_good_enough))
            return attempt.sentence;
        quota = max_int(1, quota * 3 / 4);
    }
    int known = generator->sentences.keys.count;
    return known > 0 ? random_below(&generator->random, known) : NO_SENTENCE;
}

static Generator new_generator(Arena *arena, const Table *table, uint64_t seed) {
    const Grammar *grammar = table->grammar;
    Generator generator = {.table = table,
                           .grammar = grammar,
                           .shortest = find_shortest_derivations(arena, table),
                           .random.state = seed,
                           .driver = driver_new(arena, table),
                           .is_wanted = ARENA_ARRAY(arena, bool, grammar->rule_count),
                           .failures = ARENA_ARRAY(arena, int, grammar->rule_count),
                           .wanted_count = grammar->rule_count,
                           .sentences.arena = arena};
    for (RuleId rule = 0; rule < grammar->rule_count; rule++)
        generator.is_wanted[rule] = generator.shortest.rule_sizes[rule] != NO_DERIVATION;
    return generator;
}

// Returns false if there is none.
static bool generate(Text *out, Arena *arena, Generator *generator, int count) {
    const Grammar *grammar = generator->grammar;
    if (generator->shortest.symbol_sizes[grammar->start] == NO_DERIVATION)
        return false;
    Vocabulary vocabulary = make_vocabulary(arena, grammar);
    for (; count > 0; count--) {
        int sentence = next_sentence(generator, count);
        if (sentence == NO_SENTENCE)
            return false;
        const SymbolId *tokens = generator->sentences.keys.items[sentence].bytes;
        for (int i = 0; tokens[i] != SYMBOL_END; i++) {
            text_add(out, i > 0 ? " " : "");
            text_add(out, token_word(&vocabulary, grammar, tokens[i]));
        }
        text_add_char(out, '\n');
    }
    return true;
}

bool write_sentences(Text *out, const Table *table, int count, uint64_t seed,
                     Diagnostics *diagnostics) {
    Arena scratch = {0};
    Generator generator = new_generator(&scratch, table, seed);
    bool has_found = generate(out, &scratch, &generator, count);
    arena_free(&scratch);
    if (has_found)
        return true;
    report_error(diagnostics, NO_SPAN, "found no sentence that the table accepts");
    report_note(diagnostics, NO_SPAN,
                "a sentence cannot use the error token, nor have a tree of over %d nodes",
                DERIVATION_SIZE_LIMIT);
    if (table->grammar->settings.glr)
        report_note(diagnostics, NO_SPAN, "nor can it have an ambiguity that nothing resolves");
    return false;
}

void write_short_sentences(Text *out, const Table *table, int count) {
    Arena scratch = {0};
    Generator generator = new_generator(&scratch, table, DEFAULT_SENTENCE_SEED);
    generator.wanted_count = 0;
    generate(out, &scratch, &generator, count);
    arena_free(&scratch);
}
