// A trial starts from some written rules and inlines their suspects, round by round, with those of
// any rule that comes to harm on the way. Only the sites that a table shows to be harmful are
// touched, so `a? b? c? NAME` against another `NAME` takes four rules, and not eight.
//
// The first trial takes all suspect rules, and in a grammar with no conflict of its own it is the
// last. If some rules gain nothing by it, those that do gain are tried without them; where that
// tells none apart, the rules are split in halves. So a conflict that the rules would also have if
// written by hand leaves them as they are, and many such conflicts cost hardly more than one.
#include "inlining/search.h"

#include "grammar/completion.h"
#include "inlining/rewrite.h"

// The search ends once its tables have had this many items and states in all.
enum { WORK_LIMIT = 4000000 };

// A grammar with its table, all in one arena.
typedef struct {
    Arena arena;
    const Table *table;
    Harm harm;
} InliningCandidate;

typedef struct {
    Arena *arena;
    TableOptions options;
    InliningCandidate best;
    int work_left;
    bool *met_limit;
} InliningSearch;

static RuleId written_rule_at(const Grammar *grammar, ItemId site) {
    return grammar->rules[grammar->item_rules[site]].inlining.written;
}

static bool has_grown(HarmCounts counts, HarmCounts before) {
    for (int kind = 0; kind < HARM_KIND_COUNT; kind++)
        if (counts.of[kind] > before.of[kind])
            return true;
    return false;
}

static IntVec open_sites(Arena *arena, const InliningSearch *search,
                         const InliningCandidate *candidate, const Obstacles *obstacles,
                         bool *is_open) {
    IntVec sites = {0};
    for (int i = 0; i < candidate->harm.suspects.count; i++) {
        ItemId site = candidate->harm.suspects.items[i].site;
        RuleId rule = written_rule_at(obstacles->grammar, site);
        is_open[rule] |= has_grown(candidate->harm.by_rule[rule], search->best.harm.by_rule[rule]);
        if (is_open[rule] && can_rewrite(obstacles, site))
            VEC_PUSH(arena, &sites, site);
    }
    return sites;
}

static bool build_candidate(InliningSearch *search, InliningCandidate *candidate,
                            const Grammar *grammar) {
    TableOptions options = search->options;
    options.state_limit = min_int(options.state_limit, search->work_left);
    options.show_progress = false;
    Arena *arena = &candidate->arena;
    candidate->table = build_table(arena, grammar, compute_sets(arena, grammar), options);
    search->work_left -= grammar->item_count;
    search->work_left -= candidate->table ? candidate->table->state_count : options.state_limit;
    if (candidate->table)
        candidate->harm = find_harm(arena, candidate->table);
    return candidate->table != NULL;
}

typedef enum { ROUND_MADE, ROUND_NOT_NEEDED, ROUND_TOO_LARGE } RoundResult;

// `*made` has no table at first, and the round then starts from the best so far.
static RoundResult run_round(InliningSearch *search, InliningCandidate *made, bool *is_open) {
    if (search->work_left <= 0)
        return ROUND_TOO_LARGE;
    const InliningCandidate *from = made->table ? made : &search->best;
    InliningCandidate next = {0};
    Obstacles obstacles = find_obstacles(&next.arena, from->table->grammar);
    IntVec sites = open_sites(&next.arena, search, from, &obstacles, is_open);
    RoundResult result = ROUND_NOT_NEEDED;
    if (sites.count > 0) {
        const Grammar *grammar =
            inline_sites(search->arena, &next.arena, &obstacles, sites, HELPER_COPY_LIMIT).grammar;
        result = grammar && build_candidate(search, &next, grammar) ? ROUND_MADE : ROUND_TOO_LARGE;
    }
    arena_free(result == ROUND_MADE ? &made->arena : &next.arena);
    if (result == ROUND_MADE)
        *made = next;
    return result;
}

// A shift/reduce conflict is never traded for a reduce/reduce one, which %expect would not allow.
static bool is_better(HarmCounts counts, HarmCounts before) {
    int gain[HARM_KIND_COUNT];
    for (int kind = 0; kind < HARM_KIND_COUNT; kind++)
        gain[kind] = before.of[kind] - counts.of[kind];
    int conflicts = gain[HARM_REDUCE_REDUCE] + gain[HARM_SHIFT_REDUCE];
    return gain[HARM_REDUCE_REDUCE] >= 0 &&
           (conflicts > 0 || (conflicts == 0 && gain[HARM_PRECEDENCE] + gain[HARM_LOCATION] > 0));
}

static bool gains(const InliningSearch *search, const InliningCandidate *made, RuleId rule) {
    HarmCounts counts = made->harm.by_rule[rule];
    return !has_grown(counts, (HarmCounts){0}) ||
           is_better(counts, search->best.harm.by_rule[rule]);
}

typedef struct {
    bool is_in_vain; // some rule was rewritten, and gained nothing
    bool does_harm;  // some rule has more of a kind than before
} Drawbacks;

static Drawbacks find_drawbacks(const InliningSearch *search, const InliningCandidate *made,
                                const bool *is_open) {
    Drawbacks drawbacks = {0};
    for (RuleId rule = 0; rule < made->table->grammar->written->rule_count; rule++) {
        if (gains(search, made, rule))
            continue;
        drawbacks.is_in_vain |= is_open[rule];
        drawbacks.does_harm |= has_grown(made->harm.by_rule[rule], search->best.harm.by_rule[rule]);
    }
    return drawbacks;
}

// Moves the rules that gain to the front, and returns how many they are.
static int put_gainers_first(const InliningSearch *search, const InliningCandidate *made,
                             RuleId *rules, int count) {
    int gainer_count = 0;
    for (int i = 0; i < count; i++) {
        RuleId rule = rules[i];
        if (gains(search, made, rule)) {
            rules[i] = rules[gainer_count];
            rules[gainer_count++] = rule;
        }
    }
    return gainer_count;
}

// Returns where to split the rules for further trials, or 0 if none is needed.
static int run_trial(InliningSearch *search, RuleId *rules, int count) {
    Arena scratch = {0};
    bool *is_open = ARENA_ARRAY(&scratch, bool, search->best.table->grammar->written->rule_count);
    for (int i = 0; i < count; i++)
        is_open[rules[i]] = true;
    InliningCandidate made = {0};
    RoundResult result;
    do
        result = run_round(search, &made, is_open);
    while (result == ROUND_MADE);
    int cut = result == ROUND_TOO_LARGE ? count / 2 : 0;
    bool is_kept = false;
    if (result == ROUND_NOT_NEEDED && made.table) {
        Drawbacks drawbacks = find_drawbacks(search, &made, is_open);
        is_kept = is_better(made.harm.total, search->best.harm.total) &&
                  (count == 1 || (!drawbacks.is_in_vain && !drawbacks.does_harm));
        cut = is_kept ? 0 : put_gainers_first(search, &made, rules, count);
        if (!is_kept && (cut == count || (cut == 0 && drawbacks.does_harm)))
            cut = count / 2;
    }
    if (count == 1)
        search->met_limit[rules[0]] = result == ROUND_TOO_LARGE;
    arena_free(&scratch);
    arena_free(is_kept ? &search->best.arena : &made.arena);
    if (is_kept)
        search->best = made;
    return cut;
}

static void try_rules(InliningSearch *search, RuleId *rules, int count) {
    int cut = run_trial(search, rules, count);
    if (cut == 0)
        return;
    try_rules(search, rules, cut);
    try_rules(search, rules + cut, count - cut);
}

InliningResult inline_harmful_helpers(Arena *arena, const Table *table, Harm harm,
                                      TableOptions options) {
    InliningSearch search = {arena,
                             options,
                             {.table = table, .harm = harm},
                             WORK_LIMIT,
                             ARENA_ARRAY(arena, bool, table->grammar->written->rule_count)};
    IntVec rules = {0};
    for (int i = 0; i < harm.suspects.count; i++)
        VEC_PUSH(arena, &rules, written_rule_at(table->grammar, harm.suspects.items[i].site));
    rules = sorted_once(rules);
    if (rules.count > 0)
        try_rules(&search, rules.items, rules.count);
    Grammar *grammar =
        search.best.table == table ? NULL : copy_grammar(arena, search.best.table->grammar);
    arena_free(&search.best.arena);
    return (InliningResult){grammar, search.met_limit};
}
