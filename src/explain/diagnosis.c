#include "explain/diagnosis.h"

#include "explain/ambiguity.h"
#include "explain/context.h"

#include <assert.h>

enum { CHOICES_SHOWN = 4, LEAST_CONFLICTS_TRIED = 4 };

Diagnoser diagnoser_for(Arena *arena, const Table *table, bool tries_every_conflict) {
    StrongerMethods stronger = {.table = table, .kernels.arena = arena};
    return (Diagnoser){explorer_for(arena, table), stronger, tries_every_conflict};
}

int choice_count(const Conflict *conflict) {
    return conflict->has_shift + conflict->rule_count;
}

ConflictChoice choice_at(const Table *table, const Conflict *conflict, int index) {
    if (index >= conflict->has_shift)
        return conflict->rules[index - conflict->has_shift];
    return is_about_accepting(table, conflict) ? CHOOSE_ACCEPT : CHOOSE_SHIFT;
}

static ForkId begin_derivations(Explorer *explorer, const Conflict *conflict,
                                const ConflictChoice *choices, int count, Derivation *derivations) {
    if (explorer->steps_left <= 0)
        return NO_FORK;
    for (Side side = 0; side < count; side++)
        derivations[side] = derivation_begin(explorer, choices[side], conflict->token);
    return fork_at(explorer, conflict->state, conflict->token, choices, count);
}

static bool find_shared_prefix(Explorer *explorer, const Conflict *conflict,
                               const ConflictChoice *choices, Derivation *derivations) {
    ForkId fork = begin_derivations(explorer, conflict, choices, SIDE_COUNT, derivations);
    return find_context(explorer, (ContextRequest){fork, conflict->token, derivations, SIDE_COUNT,
                                                   false, ANY_ITEM});
}

static bool find_example(Explorer *explorer, const Conflict *conflict,
                         const ConflictChoice *choices, Example *example) {
    if (!find_shared_prefix(explorer, conflict, choices, example->derivations))
        return false;
    Example unified = {.is_ambiguous = true};
    ForkId fork = begin_derivations(explorer, conflict, choices, SIDE_COUNT, unified.derivations);
    if (fork != NO_FORK && find_ambiguity(explorer, fork, conflict->token, unified.derivations))
        *example = unified;
    return true;
}

// Sets a choice against each earlier one, and keeps the first example unless another is ambiguous.
static void add_example(Explorer *explorer, Diagnosis *diagnosis, int later) {
    const Conflict *conflict = diagnosis->shown;
    Example best = {0};
    bool is_found = false;
    for (int earlier = 0; earlier < later && !best.is_ambiguous; earlier++) {
        int held = hold_back_steps(explorer, later - earlier);
        ConflictChoice choices[] = {choice_at(explorer->table, conflict, earlier),
                                    choice_at(explorer->table, conflict, later)};
        Example example = {0};
        if (find_example(explorer, conflict, choices, &example) &&
            (!is_found || example.is_ambiguous)) {
            best = example;
            is_found = true;
        }
        explorer->was_cut_short |= explorer->steps_left <= 0;
        explorer->steps_left += held;
    }
    if (is_found)
        VEC_PUSH(explorer->arena, &diagnosis->examples, best);
    diagnosis->ambiguous_count |= best.is_ambiguous;
}

static Diagnosis diagnose_conflict(Explorer *explorer, const Conflict *conflict) {
    assert(choice_count(conflict) >= 2);
    Diagnosis diagnosis = {.shown = conflict};
    int count = min_int(choice_count(conflict), CHOICES_SHOWN);
    for (int later = 1; later < count; later++) {
        int held = hold_back_steps(explorer, count - later);
        add_example(explorer, &diagnosis, later);
        explorer->steps_left += held;
    }
    return diagnosis;
}

// A conflict on the end marker is tried last, as its example must be a whole input.
static void find_examples(Diagnoser *diagnoser, Diagnosis *best) {
    Explorer *explorer = &diagnoser->explorer;
    int size = best->group.places.count, first = best->shown->token == SYMBOL_END;
    for (int i = 0; i < size && explorer->steps_left > 0; i++) {
        int held = hold_back_steps(explorer, min_int(size - i, LEAST_CONFLICTS_TRIED));
        Diagnosis trial =
            diagnose_conflict(explorer, group_member(&best->group, (first + i) % size));
        explorer->steps_left += held;
        if (best->ambiguous_count == 0 &&
            (trial.ambiguous_count > 0 || trial.examples.count > best->examples.count)) {
            best->shown = trial.shown;
            best->examples = trial.examples;
        }
        best->ambiguous_count += trial.ambiguous_count;
        if (best->ambiguous_count > 0 && !diagnoser->tries_every_conflict)
            return;
    }
}

static bool find_lone_derivation(Explorer *explorer, const Conflict *conflict,
                                 ConflictChoice choice, SymbolId token, Derivation *derivation) {
    ForkId fork = begin_derivations(explorer, conflict, &choice, 1, derivation);
    return find_context(explorer, (ContextRequest){fork, token, derivation, 1, false, ANY_ITEM});
}

// A reduction that the token cannot follow is shown with what can.
static void find_derivations_apart(Explorer *explorer, Diagnosis *diagnosis) {
    const Conflict *conflict = diagnosis->shown;
    int count = min_int(choice_count(conflict), CHOICES_SHOWN);
    for (int i = 0; i < count; i++) {
        int held = hold_back_steps(explorer, count - i);
        ConflictChoice choice = choice_at(explorer->table, conflict, i);
        Derivation derivation = {0};
        if (find_lone_derivation(explorer, conflict, choice, conflict->token, &derivation) ||
            find_lone_derivation(explorer, conflict, choice, ANY_TOKEN, &derivation))
            VEC_PUSH(explorer->arena, &diagnosis->apart, derivation);
        explorer->steps_left += held;
    }
}

// Splitting states cannot separate a shift from a reduction, nor two reductions that share an
// example. Seeing that spares building an IELR table.
static bool might_splitting_help(Explorer *explorer, const Conflict *conflict) {
    Derivation derivations[SIDE_COUNT];
    return merges_states(explorer->table) && !conflict->has_shift &&
           !find_shared_prefix(explorer, conflict, conflict->rules, derivations);
}

static LrMethod sufficient_method_of(Diagnoser *diagnoser, const Conflict *conflict) {
    LrMethod method = find_sufficient_method(&diagnoser->stronger, conflict, LR_LALR);
    if (method == NO_METHOD && might_splitting_help(&diagnoser->explorer, conflict))
        method = find_sufficient_method(&diagnoser->stronger, conflict, LR_IELR);
    return method;
}

// One helper may be used in several rules. Where it is empty, the state tells which is meant.
static bool takes_part(const Table *table, const Conflict *conflict, KeptHelper helper) {
    SymbolId symbol = table->grammar->item_symbols[helper.site];
    for (int i = 0; i < conflict->rule_count; i++) {
        const Rule *rule = &table->grammar->rules[conflict->rules[i]];
        if (rule->head == symbol &&
            (rule->length > 0 ||
             kernel_has(&table->states[table_successor(table, conflict->state, symbol)],
                        helper.site + 1)))
            return true;
    }
    return false;
}

static const KeptHelper *helper_to_blame(const Table *table, const Conflict *conflict) {
    for (int i = 0; i < table->kept_helpers.count; i++)
        if (takes_part(table, conflict, table->kept_helpers.items[i]))
            return &table->kept_helpers.items[i];
    return NULL;
}

bool lacks_only_lookahead(const Diagnosis *diagnosis) {
    return diagnosis->ambiguous_count == 0 &&
           diagnosis->examples.count == choice_count(diagnosis->shown) - 1;
}

static Diagnosis diagnose_alike(Diagnoser *diagnoser, Group group, LrMethod method) {
    Diagnosis diagnosis = {
        .group = group, .sufficient_method = method, .shown = group_member(&group, 0)};
    if (method == NO_METHOD) {
        Explorer *explorer = &diagnoser->explorer;
        explorer->was_cut_short = false;
        find_examples(diagnoser, &diagnosis);
        diagnosis.was_cut_short = explorer->was_cut_short || explorer->steps_left <= 0;
        if (diagnosis.ambiguous_count == 0)
            diagnosis.helper = helper_to_blame(group.table, diagnosis.shown);
    }
    if (diagnosis.examples.count == 0)
        find_derivations_apart(&diagnoser->explorer, &diagnosis);
    return diagnosis;
}

DiagnosisVec diagnose(Diagnoser *diagnoser, const Group *group) {
    Explorer *explorer = &diagnoser->explorer;
    IntVec places_by_method[LR_CANONICAL] = {0};
    int part_count = 0, held = hold_back_steps(explorer, 2);
    for (int i = 0; i < group->places.count; i++) {
        IntVec *places = &places_by_method[sufficient_method_of(diagnoser, group_member(group, i))];
        part_count += places->count == 0;
        VEC_PUSH(explorer->arena, places, group->places.items[i]);
    }
    DiagnosisVec diagnoses = {0};
    for (int method = 0; diagnoses.count < part_count; method++) {
        if (places_by_method[method].count == 0)
            continue;
        explorer->steps_left += held;
        held = hold_back_steps(explorer, part_count - diagnoses.count);
        Group part = {group->table, places_by_method[method]};
        Diagnosis diagnosis = diagnose_alike(diagnoser, part, (LrMethod)method);
        VEC_PUSH(explorer->arena, &diagnoses, diagnosis);
    }
    return diagnoses;
}
