#include "explain/glr_advice.h"

bool could_be_glr(const Grammar *grammar) {
    const Settings *settings = &grammar->settings;
    return grammar->has_directives && !settings->glr && settings->push_pull == PULL &&
           settings->backend == BACKEND_TABLE && !settings->repair;
}

const char *describe_glr_fix(Arena *arena, const Table *table, bool suits_all) {
    const Grammar *grammar = table->grammar;
    bool has_counts = grammar->expected_shift_reduce != NO_EXPECTATION ||
                      grammar->expected_reduce_reduce != NO_EXPECTATION;
    Text out = {.arena = arena};
    text_add(&out, "change the rules so that the choice comes later, or let the parser follow each "
                   "reading\nuntil the text decides. For that, declare");
    text_add(&out, suits_all && has_counts ? ", in place of the present counts" : "");
    text_add(&out, "\n    %glr-parser");
    if (suits_all && table->shift_reduce_count > 0)
        text_printf(&out, "\n    %%expect %d", table->shift_reduce_count);
    if (suits_all && table->reduce_reduce_count > 0)
        text_printf(&out, "\n    %%expect-rr %d", table->reduce_reduce_count);
    if (!suits_all)
        text_add(&out,
                 "\nSettle any ambiguous conflict too: a GLR parser rejects text with two trees.");
    return text_string(&out);
}

static const Rule *joined_rule(const Example *example, Side side) {
    const Derivation *derivation = &example->derivations[side];
    return &derivation->grammar->rules[derivation->joined_rule];
}

typedef enum { AMBIGUITY_UNRESOLVED, AMBIGUITY_RANKED, AMBIGUITY_MERGED } AmbiguityOutcome;

static AmbiguityOutcome outcome_of(const Example *example) {
    const Rule *first = joined_rule(example, 0), *second = joined_rule(example, 1);
    if (first->dprec != second->dprec)
        return first->dprec && second->dprec ? AMBIGUITY_RANKED : AMBIGUITY_UNRESOLVED;
    return first->merger.text && same_tag(first->merger.text, second->merger.text)
               ? AMBIGUITY_MERGED
               : AMBIGUITY_UNRESOLVED;
}

const Example *find_unresolved_ambiguity(const Diagnosis *diagnosis) {
    for (int i = 0; i < diagnosis->examples.count; i++) {
        const Example *example = &diagnosis->examples.items[i];
        if (example->is_ambiguous && outcome_of(example) == AMBIGUITY_UNRESOLVED)
            return example;
    }
    return NULL;
}

static void write_joined_rule(Text *out, const Example *example, Side side) {
    const Grammar *grammar = example->derivations[side].grammar;
    const Rule *rule = joined_rule(example, side);
    write_rule(out, grammar->written, rule->inlining.written);
    text_printf(out, " on line %d", source_line(grammar->source, rule->span.begin));
}

void write_ambiguity_outcome(Text *out, const Example *example) {
    AmbiguityOutcome outcome = outcome_of(example);
    if (outcome == AMBIGUITY_RANKED) {
        text_add(out, "%dprec keeps the tree of ");
        write_joined_rule(out, example,
                          joined_rule(example, 1)->dprec > joined_rule(example, 0)->dprec);
        text_add(out, ".\n");
    } else if (outcome == AMBIGUITY_MERGED) {
        text_printf(out, "%%merge hands both trees to %s.\n", joined_rule(example, 0)->merger.text);
    } else {
        text_add(out, "The parser will reject such text with \"syntax is ambiguous\".\n");
    }
}

const char *describe_ambiguity_fix(Arena *arena, const Example *example) {
    if (example->derivations[0].joined_rule == 0 || example->derivations[1].joined_rule == 0)
        return NULL;
    Text out = {.arena = arena};
    bool is_one_rule =
        joined_rule(example, 0)->inlining.written == joined_rule(example, 1)->inlining.written;
    text_add(&out, is_one_rule ? "change the rules, or add %merge <function> to"
                               : "add %dprec N, of which the higher wins, or one %merge "
                                 "<function> to both of");
    for (Side side = 0; side < SIDE_COUNT - is_one_rule; side++) {
        text_add(&out, "\n    ");
        write_joined_rule(&out, example, side);
    }
    return text_string(&out);
}
