#include "explain/explain.h"

#include "explain/account.h"
#include "explain/cycles.h"
#include "explain/expect.h"
#include "explain/loss.h"
#include "explain/precedence.h"
#include "explain/unused.h"

#include <limits.h>

typedef struct {
    int finding_limit, site_limit;
    int most_steps; // for one group
    bool tries_every_conflict;
} Depth;

static const Depth for_build_log = {3, 2, 100000, false},
                   for_counterexamples = {INT_MAX, 4, 1000000, true},
                   for_report = {INT_MAX, 20, 1000000, true};

// Each group, up to a limit, has a few steps of its own. Most need no more, so one that does may
// take more than an even share of the spare ones.
enum { SEARCHED_GROUP_LIMIT = 2000, OWN_STEPS = 8000, SPARE_STEPS = 16000000, OVERBOOKING = 4 };

typedef struct {
    Group group;
    Account account;
    const char *fix; // or NULL
} Finding;

typedef VEC(Finding) FindingVec;

// The precedence lines are given once, and referred to after that.
typedef struct {
    PrecedencePlan plan;
    const char *reference;
} Fixer;

static const char *suggest_fix(Arena *arena, Fixer *fixer, const Diagnosis *diagnosis) {
    const Table *table = diagnosis->group.table;
    if (diagnosis->cure != NO_CURE)
        return describe_cure(arena, table->grammar, diagnosis->cure);
    if (diagnosis->ambiguous_count == 0 || !plan_settles_group(&fixer->plan, &diagnosis->group))
        return NULL;
    if (fixer->reference)
        return fixer->reference;
    Text reference = {.arena = arena};
    text_add(&reference, "the precedence lines given for ");
    write_rule(&reference, table->grammar, diagnosis->shown->rules[0]);
    text_add(&reference, " settle this too");
    fixer->reference = text_string(&reference);
    return fixer->plan.text;
}

static int steps_for_group(int spare_steps, int groups_left, Depth depth) {
    int share = spare_steps / max_int(groups_left / OVERBOOKING, 1);
    return min_int(OWN_STEPS + share, depth.most_steps);
}

static FindingVec examine(Arena *arena, const Table *table, GroupVec groups, Depth depth) {
    FindingVec findings = {0};
    if (groups.count == 0)
        return findings;
    Arena scratch = {0};
    Examiner examiner = examiner_for(&scratch, table, depth.tries_every_conflict);
    Fixer fixer = {.plan = plan_precedence(arena, table)};
    int spare_steps = SPARE_STEPS, searched_count = min_int(groups.count, SEARCHED_GROUP_LIMIT);
    for (int i = 0; i < groups.count && findings.count < depth.finding_limit; i++) {
        int groups_left = min_int(searched_count - i, depth.finding_limit);
        int steps = groups_left > 0 ? steps_for_group(spare_steps, groups_left, depth) : 0;
        examiner.explorer.steps_left = steps;
        DiagnosisVec diagnoses = diagnose(&examiner, &groups.items[i]);
        int borrowed = max_int(steps - examiner.explorer.steps_left - OWN_STEPS, 0);
        spare_steps = max_int(spare_steps - borrowed, 0);
        for (int j = 0; j < diagnoses.count && findings.count < depth.finding_limit; j++) {
            const Diagnosis *diagnosis = &diagnoses.items[j];
            Finding finding = {diagnosis->group, give_account(arena, diagnosis, depth.site_limit),
                               suggest_fix(arena, &fixer, diagnosis)};
            IntVec *places = &finding.group.places;
            places->items = arena_copy(arena, places->items, (size_t)places->count * sizeof(int));
            places->capacity = places->count;
            VEC_PUSH(arena, &findings, finding);
        }
    }
    arena_free(&scratch);
    return findings;
}

static const char *plain_text(Arena *arena, const Source *source, const Finding *finding) {
    Text text = {.arena = arena};
    for (int i = 0; i < finding->account.sites.count; i++) {
        Site site = finding->account.sites.items[i];
        text_printf(&text, "line %d: %s\n", source_line(source, site.span.begin), site.text);
    }
    text_add(&text, finding->account.body);
    if (finding->fix)
        text_printf(&text, "fix: %s\n", finding->fix);
    return text_string(&text);
}

ExplanationVec explain_conflicts(Arena *arena, const Table *table) {
    FindingVec findings = examine(arena, table, group_conflicts(arena, table), for_report);
    ExplanationVec explanations = {0};
    for (int i = 0; i < findings.count; i++) {
        const Finding *finding = &findings.items[i];
        VEC_PUSH(arena, &explanations,
                 (Explanation){finding->group.places, finding->account.summary,
                               plain_text(arena, table->grammar->source, finding)});
    }
    return explanations;
}

// The category under which a group is told, which is off if it is to be silent.
static Warning category_of(const Diagnostics *diagnostics, const Tally *tally, const Group *group) {
    const Conflict *conflict = group_member(group, 0);
    if (conflict->has_shift && !is_shift_expected(tally, conflict) &&
        warning_is_on(diagnostics, WARNING_CONFLICTS_SR))
        return WARNING_CONFLICTS_SR;
    if (conflict->rule_count > 1 && !is_rivalry_expected(tally, conflict) &&
        warning_is_on(diagnostics, WARNING_CONFLICTS_RR))
        return WARNING_CONFLICTS_RR;
    return WARNING_COUNTEREXAMPLES;
}

static void report_finding(Diagnostics *diagnostics, const Tally *tally, const Finding *finding) {
    const Account *account = &finding->account;
    report_warning(diagnostics, category_of(diagnostics, tally, &finding->group),
                   account->sites.items[0].span, "%s", account->summary);
    for (int i = 1; i < account->sites.count; i++)
        report_note(diagnostics, account->sites.items[i].span, "or %s",
                    account->sites.items[i].text);
    report_details(diagnostics, account->body);
    if (finding->fix)
        report_fix(diagnostics, "%s", finding->fix);
}

static void report_conflicts(Arena *arena, const Tally *tally, Diagnostics *diagnostics) {
    GroupVec all = group_conflicts(arena, tally->table), told = {0};
    int untold_count = 0;
    for (int i = 0; i < all.count; i++) {
        if (warning_is_on(diagnostics, category_of(diagnostics, tally, &all.items[i]))) {
            VEC_PUSH(arena, &told, all.items[i]);
            untold_count += all.items[i].places.count;
        }
    }
    bool wants_all = warning_is_on(diagnostics, WARNING_COUNTEREXAMPLES);
    FindingVec findings =
        examine(arena, tally->table, told, wants_all ? for_counterexamples : for_build_log);
    for (int i = 0; i < findings.count; i++) {
        report_finding(diagnostics, tally, &findings.items[i]);
        untold_count -= findings.items[i].group.places.count;
    }
    if (untold_count > 0)
        report_note(diagnostics, NO_SPAN, "-Wcounterexamples explains %d more conflict%s",
                    untold_count, untold_count == 1 ? "" : "s");
}

void report_table(Arena *arena, const Table *table, Diagnostics *diagnostics) {
    if (warning_is_on(diagnostics, WARNING_CYCLE))
        warn_of_cycles(arena, table, diagnostics);
    if (warning_is_on(diagnostics, WARNING_PRECEDENCE))
        warn_of_unused_precedence(arena, table, diagnostics);
    if (warning_is_on(diagnostics, WARNING_LALR_LOSS))
        warn_of_lost_sentences(table, diagnostics);
    Tally tally = tally_conflicts(arena, table);
    report_conflicts(arena, &tally, diagnostics);
    warn_of_unreduced_rules(arena, table, diagnostics);
    check_rule_expectations(&tally, diagnostics);
    sum_up_conflicts(&tally, diagnostics);
}
