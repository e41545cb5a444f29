#include "explain/diagnosis.h"

#include "explain/ambiguity.h"
#include "explain/context.h"

enum { CHOICES_SHOWN = 4, LEAST_CONFLICTS_TRIED = 4 };

Examiner examiner_for(Arena *arena, const Table *table, bool tries_every_conflict) {
    Cures cures = {.table = table, .kernels.arena = arena};
    return (Examiner){explorer_for(arena, table), cures, tries_every_conflict};
}

int choice_count(const Conflict *conflict) {
    return conflict->has_shift + conflict->rule_count;
}

Choice choice_at(const Table *table, const Conflict *conflict, int index) {
    if (index >= conflict->has_shift)
        return conflict->rules[index - conflict->has_shift];
    return is_about_accepting(table, conflict) ? CHOOSE_ACCEPT : CHOOSE_SHIFT;
}

static ForkId begin_readings(Explorer *explorer, const Conflict *conflict, const Choice *choices,
                             int count, Reading *readings) {
    if (explorer->steps_left <= 0)
        return NO_FORK;
    for (Side side = 0; side < count; side++)
        readings[side] = reading_begin(explorer, choices[side], conflict->token);
    return fork_at(explorer, conflict->state, conflict->token, choices, count);
}

static bool find_shared_prefix(Explorer *explorer, const Conflict *conflict, const Choice *choices,
                               Reading *readings) {
    ForkId fork = begin_readings(explorer, conflict, choices, SIDE_COUNT, readings);
    return find_context(explorer,
                        (ContextRequest){fork, conflict->token, readings, SIDE_COUNT, false});
}

static bool find_example(Explorer *explorer, const Conflict *conflict, const Choice *choices,
                         Example *example) {
    if (!find_shared_prefix(explorer, conflict, choices, example->readings))
        return false;
    Example unified = {.is_ambiguous = true};
    ForkId fork = begin_readings(explorer, conflict, choices, SIDE_COUNT, unified.readings);
    if (fork != NO_FORK && find_ambiguity(explorer, fork, conflict->token, unified.readings))
        *example = unified;
    return true;
}

// Sets each choice against the first earlier one with which it shares an example.
static Diagnosis examine_conflict(Explorer *explorer, const Conflict *conflict) {
    Diagnosis diagnosis = {.shown = conflict};
    int count = min_int(choice_count(conflict), CHOICES_SHOWN);
    for (int later = 1; later < count; later++) {
        int held = hold_back_steps(explorer, count - later);
        for (int earlier = 0; earlier < later; earlier++) {
            Choice choices[] = {choice_at(explorer->table, conflict, earlier),
                                choice_at(explorer->table, conflict, later)};
            Example example = {0};
            if (find_example(explorer, conflict, choices, &example)) {
                VEC_PUSH(explorer->arena, &diagnosis.examples, example);
                diagnosis.ambiguous_count |= example.is_ambiguous;
                break;
            }
        }
        explorer->steps_left += held;
    }
    return diagnosis;
}

// A conflict on the end marker is tried last, as its example must be a whole input.
static void find_examples(Examiner *examiner, Diagnosis *best) {
    Explorer *explorer = &examiner->explorer;
    int size = best->group.places.count, first = best->shown->token == SYMBOL_END;
    for (int i = 0; i < size && explorer->steps_left > 0; i++) {
        int held = hold_back_steps(explorer, min_int(size - i, LEAST_CONFLICTS_TRIED));
        Diagnosis trial =
            examine_conflict(explorer, group_member(&best->group, (first + i) % size));
        explorer->steps_left += held;
        if (best->ambiguous_count == 0 &&
            (trial.ambiguous_count > 0 || trial.examples.count > best->examples.count)) {
            best->shown = trial.shown;
            best->examples = trial.examples;
        }
        best->ambiguous_count += trial.ambiguous_count;
        if (best->ambiguous_count > 0 && !examiner->tries_every_conflict)
            return;
    }
}

static bool find_lone_reading(Explorer *explorer, const Conflict *conflict, Choice choice,
                              SymbolId token, Reading *reading) {
    ForkId fork = begin_readings(explorer, conflict, &choice, 1, reading);
    return find_context(explorer, (ContextRequest){fork, token, reading, 1, false});
}

// A reduction that the token cannot follow is shown with what can.
static void find_readings_apart(Explorer *explorer, Diagnosis *diagnosis) {
    const Conflict *conflict = diagnosis->shown;
    int count = min_int(choice_count(conflict), CHOICES_SHOWN);
    for (int i = 0; i < count; i++) {
        int held = hold_back_steps(explorer, count - i);
        Choice choice = choice_at(explorer->table, conflict, i);
        Reading reading = {0};
        if (find_lone_reading(explorer, conflict, choice, conflict->token, &reading) ||
            find_lone_reading(explorer, conflict, choice, ANY_TOKEN, &reading))
            VEC_PUSH(explorer->arena, &diagnosis->apart, reading);
        explorer->steps_left += held;
    }
}

// Splitting states cannot part a shift from a reduction, nor two reductions that share an example.
// Seeing that spares building an IELR table.
static bool might_splitting_help(Explorer *explorer, const Conflict *conflict) {
    Reading readings[SIDE_COUNT];
    return merges_states(explorer->table) && !conflict->has_shift &&
           !find_shared_prefix(explorer, conflict, conflict->rules, readings);
}

static LrMethod cure_of(Examiner *examiner, const Conflict *conflict) {
    LrMethod cure = find_cure(&examiner->cures, conflict, LR_LALR);
    if (cure == NO_CURE && might_splitting_help(&examiner->explorer, conflict))
        cure = find_cure(&examiner->cures, conflict, LR_IELR);
    return cure;
}

static Diagnosis diagnose_alike(Examiner *examiner, Group group, LrMethod cure) {
    Diagnosis diagnosis = {.group = group, .cure = cure, .shown = group_member(&group, 0)};
    if (cure == NO_CURE)
        find_examples(examiner, &diagnosis);
    if (diagnosis.examples.count == 0)
        find_readings_apart(&examiner->explorer, &diagnosis);
    return diagnosis;
}

DiagnosisVec diagnose(Examiner *examiner, const Group *group) {
    Explorer *explorer = &examiner->explorer;
    IntVec places_by_cure[LR_CANONICAL] = {0};
    int part_count = 0, held = hold_back_steps(explorer, 2);
    for (int i = 0; i < group->places.count; i++) {
        IntVec *places = &places_by_cure[cure_of(examiner, group_member(group, i))];
        part_count += places->count == 0;
        VEC_PUSH(explorer->arena, places, group->places.items[i]);
    }
    DiagnosisVec diagnoses = {0};
    for (int cure = 0; diagnoses.count < part_count; cure++) {
        if (places_by_cure[cure].count == 0)
            continue;
        explorer->steps_left += held;
        held = hold_back_steps(explorer, part_count - diagnoses.count);
        Group part = {group->table, places_by_cure[cure]};
        Diagnosis diagnosis = diagnose_alike(examiner, part, (LrMethod)cure);
        VEC_PUSH(explorer->arena, &diagnoses, diagnosis);
    }
    return diagnoses;
}
