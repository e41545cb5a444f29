#include "explain/fixes.h"

#include "explain/glr_advice.h"
#include "explain/precedence_text.h"

typedef struct {
    Arena *arena;
    const Table *table;
    PrecedencePlan plan;
    const Diagnosis *first_with_precedence, *first_with_glr;
    bool has_ambiguity;
    int unambiguous_count; // of the conflicts, as far as they were looked at
} Fixer;

static const char *refer_to(const Fixer *fixer, const char *what, const Diagnosis *first,
                            const char *effect) {
    Text text = {.arena = fixer->arena};
    text_printf(&text, "%s given for ", what);
    write_rule(&text, fixer->table->grammar, first->shown->rules[0]);
    text_printf(&text, " %s this too", effect);
    return text_string(&text);
}

static const char *fix_by_precedence(Fixer *fixer, const Diagnosis *diagnosis) {
    if (fixer->first_with_precedence)
        return refer_to(fixer, "the precedence lines", fixer->first_with_precedence, "settle");
    fixer->first_with_precedence = diagnosis;
    return describe_precedence_fix(fixer->arena, &fixer->plan);
}

// Where other conflicts are ambiguous, a search that gave up has most likely missed one more.
static const char *fix_by_glr(Fixer *fixer, const Diagnosis *diagnosis) {
    if (!lacks_only_lookahead(diagnosis) || !could_be_glr(fixer->table->grammar) ||
        (diagnosis->was_cut_short && fixer->has_ambiguity))
        return NULL;
    if (fixer->first_with_glr)
        return refer_to(fixer, "the %glr-parser", fixer->first_with_glr, "handles");
    fixer->first_with_glr = diagnosis;
    return describe_glr_fix(fixer->arena, fixer->table,
                            fixer->unambiguous_count == fixer->table->conflicts.count);
}

static const char *suggest_fix(Fixer *fixer, const Diagnosis *diagnosis) {
    const Grammar *grammar = fixer->table->grammar;
    if (diagnosis->sufficient_method != NO_METHOD)
        return describe_method_fix(fixer->arena, grammar, diagnosis->sufficient_method);
    if (diagnosis->helper && diagnosis->helper->fix)
        return diagnosis->helper->fix;
    if (diagnosis->ambiguous_count == 0)
        return fix_by_glr(fixer, diagnosis);
    const Example *unresolved = find_unresolved_ambiguity(diagnosis);
    if (grammar->settings.glr && !unresolved)
        return NULL;
    if (plan_settles_group(&fixer->plan, &diagnosis->group))
        return fix_by_precedence(fixer, diagnosis);
    return grammar->settings.glr ? describe_ambiguity_fix(fixer->arena, unresolved) : NULL;
}

const char **suggest_fixes(Arena *arena, const Table *table, DiagnosisVec diagnoses) {
    Arena scratch = {0};
    Fixer fixer = {.arena = arena, .table = table};
    for (int i = 0; i < diagnoses.count; i++) {
        const Diagnosis *diagnosis = &diagnoses.items[i];
        fixer.has_ambiguity |= diagnosis->ambiguous_count > 0;
        if (lacks_only_lookahead(diagnosis) || diagnosis->sufficient_method != NO_METHOD)
            fixer.unambiguous_count += diagnosis->group.places.count;
    }
    if (fixer.has_ambiguity)
        fixer.plan = plan_precedence(&scratch, table);
    const char **fixes = ARENA_ARRAY(arena, const char *, diagnoses.count);
    for (int i = 0; i < diagnoses.count; i++)
        fixes[i] = suggest_fix(&fixer, &diagnoses.items[i]);
    arena_free(&scratch);
    return fixes;
}
