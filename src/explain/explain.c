#include "explain/explain.h"

#include "explain/conflict_text.h"
#include "explain/cycles.h"
#include "explain/expect.h"
#include "explain/fixes.h"
#include "explain/lalr_loss.h"
#include "explain/recovery_loops.h"
#include "explain/unused.h"

#include <limits.h>

typedef struct {
    int report_limit, note_limit;
    int most_steps; // for one group
    bool tries_every_conflict;
} Effort;

static const Effort for_build_log = {3, 2, 100000, false},
                    for_counterexamples = {INT_MAX, 4, 1000000, true},
                    for_report = {INT_MAX, 20, 1000000, true};

// Each group, up to a limit, has a few steps of its own. Most need no more, so one that does may
// take more than an even share of the spare ones.
enum { SEARCHED_GROUP_LIMIT = 2000, OWN_STEPS = 8000, SPARE_STEPS = 16000000, OVERBOOKING = 4 };

typedef struct {
    Group group;
    ConflictText description;
    const char *fix; // or NULL
} ConflictReport;

typedef VEC(ConflictReport) ConflictReportVec;

static int steps_for_group(int spare_steps, int groups_left, Effort effort) {
    int share = spare_steps / max_int(groups_left / OVERBOOKING, 1);
    return min_int(OWN_STEPS + share, effort.most_steps);
}

static DiagnosisVec diagnose_groups(Arena *arena, const Table *table, GroupVec groups,
                                    Effort effort) {
    DiagnosisVec all = {0};
    Diagnoser diagnoser = diagnoser_for(arena, table, effort.tries_every_conflict);
    int spare_steps = SPARE_STEPS, searched_count = min_int(groups.count, SEARCHED_GROUP_LIMIT);
    for (int i = 0; i < groups.count && all.count < effort.report_limit; i++) {
        int groups_left = min_int(searched_count - i, effort.report_limit);
        int steps = groups_left > 0 ? steps_for_group(spare_steps, groups_left, effort) : 0;
        diagnoser.explorer.steps_left = steps;
        DiagnosisVec diagnoses = diagnose(&diagnoser, &groups.items[i]);
        int borrowed = max_int(steps - diagnoser.explorer.steps_left - OWN_STEPS, 0);
        spare_steps = max_int(spare_steps - borrowed, 0);
        for (int j = 0; j < diagnoses.count && all.count < effort.report_limit; j++)
            VEC_PUSH(arena, &all, diagnoses.items[j]);
    }
    return all;
}

static ConflictReportVec make_reports(Arena *arena, const Table *table, GroupVec groups,
                                      Effort effort) {
    ConflictReportVec reports = {0};
    if (groups.count == 0)
        return reports;
    Arena scratch = {0};
    DiagnosisVec diagnoses = diagnose_groups(&scratch, table, groups, effort);
    const char **fixes = suggest_fixes(arena, table, diagnoses);
    for (int i = 0; i < diagnoses.count; i++) {
        const Diagnosis *diagnosis = &diagnoses.items[i];
        ConflictReport report = {diagnosis->group,
                                 describe_conflicts(arena, diagnosis, effort.note_limit), fixes[i]};
        IntVec *places = &report.group.places;
        places->items = arena_copy(arena, places->items, (size_t)places->count * sizeof(int));
        places->capacity = places->count;
        VEC_PUSH(arena, &reports, report);
    }
    arena_free(&scratch);
    return reports;
}

static const char *plain_text(Arena *arena, const Source *source, const ConflictReport *report) {
    Text text = {.arena = arena};
    for (int i = 0; i < report->description.notes.count; i++) {
        RuleNote note = report->description.notes.items[i];
        text_printf(&text, "line %d: %s\n", source_line(source, note.span.begin), note.text);
    }
    text_add(&text, report->description.body);
    if (report->fix)
        text_printf(&text, "fix: %s\n", report->fix);
    return text_string(&text);
}

ExplanationVec explain_conflicts(Arena *arena, const Table *table) {
    ConflictReportVec reports =
        make_reports(arena, table, group_conflicts(arena, table), for_report);
    ExplanationVec explanations = {0};
    for (int i = 0; i < reports.count; i++) {
        const ConflictReport *report = &reports.items[i];
        VEC_PUSH(arena, &explanations,
                 (Explanation){report->group.places, report->description.summary,
                               plain_text(arena, table->grammar->source, report)});
    }
    return explanations;
}

// The category under which a group is reported, which is off if it is to be silent.
static Warning category_of(const Diagnostics *diagnostics, const ConflictCounts *counts,
                           const Group *group) {
    const Conflict *conflict = group_member(group, 0);
    if (conflict->has_shift && !is_shift_reduce_expected(counts, conflict) &&
        warning_is_on(diagnostics, WARNING_CONFLICTS_SR))
        return WARNING_CONFLICTS_SR;
    if (conflict->rule_count > 1 && !is_reduce_reduce_expected(counts, conflict) &&
        warning_is_on(diagnostics, WARNING_CONFLICTS_RR))
        return WARNING_CONFLICTS_RR;
    return WARNING_COUNTEREXAMPLES;
}

static void print_report(Diagnostics *diagnostics, const ConflictCounts *counts,
                         const ConflictReport *report) {
    const ConflictText *description = &report->description;
    report_warning(diagnostics, category_of(diagnostics, counts, &report->group),
                   description->notes.items[0].span, "%s", description->summary);
    for (int i = 1; i < description->notes.count; i++)
        report_note(diagnostics, description->notes.items[i].span, "or %s",
                    description->notes.items[i].text);
    report_details(diagnostics, description->body);
    if (report->fix)
        report_fix(diagnostics, "%s", report->fix);
}

static void report_conflicts(Arena *arena, const ConflictCounts *counts, Diagnostics *diagnostics) {
    GroupVec all = group_conflicts(arena, counts->table), reported = {0};
    int unreported_count = 0;
    for (int i = 0; i < all.count; i++) {
        if (warning_is_on(diagnostics, category_of(diagnostics, counts, &all.items[i]))) {
            VEC_PUSH(arena, &reported, all.items[i]);
            unreported_count += all.items[i].places.count;
        }
    }
    bool wants_all = warning_is_on(diagnostics, WARNING_COUNTEREXAMPLES);
    ConflictReportVec reports = make_reports(arena, counts->table, reported,
                                             wants_all ? for_counterexamples : for_build_log);
    for (int i = 0; i < reports.count; i++) {
        print_report(diagnostics, counts, &reports.items[i]);
        unreported_count -= reports.items[i].group.places.count;
    }
    if (unreported_count > 0)
        report_note(diagnostics, NO_SPAN, "-Wcounterexamples explains %d more conflict%s",
                    unreported_count, unreported_count == 1 ? "" : "s");
}

void report_table(Arena *arena, const Table *table, Diagnostics *diagnostics) {
    if (warning_is_on(diagnostics, WARNING_CYCLE))
        warn_of_cycles(arena, table, diagnostics);
    if (warning_is_on(diagnostics, WARNING_PRECEDENCE))
        warn_of_unused_precedence(arena, table, diagnostics);
    if (warning_is_on(diagnostics, WARNING_LALR_LOSS))
        warn_of_lost_sentences(table, diagnostics);
    if (warning_is_on(diagnostics, WARNING_RECOVERY_LOOP))
        warn_of_recovery_loops(table, diagnostics);
    ConflictCounts counts = count_conflicts_by_rule(arena, table);
    report_conflicts(arena, &counts, diagnostics);
    warn_of_unreduced_rules(arena, table, diagnostics);
    check_rule_expectations(&counts, diagnostics);
    sum_up_conflicts(&counts, diagnostics);
}
