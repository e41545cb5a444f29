#include "view/classes.h"

#include "view/layout.h"
#include "view/ll1.h"
#include "view/states.h"

typedef struct {
    const char *name;
    LrMethod method;
} LrClass;

// IELR has a conflict just where canonical LR has, in far fewer states.
static const LrClass lr_classes[] = {
    {"LR(0)", LR_LR0}, {"SLR(1)", LR_SLR}, {"LALR(1)", LR_LALR}, {"LR(1)", LR_IELR}};

static void explain_first_conflict(Text *out, const Table *table) {
    const Conflict *conflict = &table->conflicts.items[0];
    write_count(out, table->shift_reduce_count + table->reduce_reduce_count, "conflict");
    text_printf(out, "; on %s, %sstate %d can ", symbol_label(table->grammar, conflict->token),
                table->method == LR_IELR ? "IELR " : "", conflict->state);
    write_conflict_choices(out, table, conflict);
}

static Membership membership_by_table(Arena *arena, const Table *table) {
    Text reason = {.arena = arena};
    if (!table)
        return (Membership){0};
    if (table->conflicts.count > 0) {
        explain_first_conflict(&reason, table);
        return (Membership){.answer = "no", .reason = text_string(&reason)};
    }
    if (table->settlements.count == 0)
        return (Membership){.answer = "yes"};
    text_add(&reason, "it settles ");
    write_count(&reason, table->settlements.count, "conflict");
    return (Membership){.answer = "with precedence", .reason = text_string(&reason)};
}

static Membership membership_by_method(Arena *arena, const ViewRequest *request, LrMethod method) {
    const Table *table = request->table;
    Arena scratch = {0};
    TableOptions options = request->table_options;
    options.method = method;
    if (table->method != method)
        table = build_table(&scratch, table->grammar, table->sets, options);
    Membership membership = membership_by_table(arena, table);
    arena_free(&scratch);
    return membership;
}

Classification classify(Arena *arena, const ViewRequest *request) {
    Classification classes;
    Membership weaker = {0};
    for (int i = 0; i < COUNT_OF(lr_classes); i++) {
        bool is_implied = weaker.answer && !weaker.reason;
        weaker = is_implied ? weaker : membership_by_method(arena, request, lr_classes[i].method);
        classes.of[i] = (Membership){lr_classes[i].name, weaker.answer, weaker.reason};
    }
    const char *objection = ll1_objection(arena, request->table->grammar, request->table->sets);
    classes.of[CLASS_COUNT - 1] = (Membership){"LL(1)", objection ? "no" : "yes", objection};
    return classes;
}

void write_classes(Text *out, const ViewRequest *request) {
    Arena scratch = {0};
    Classification classes = classify(&scratch, request);
    for (int i = 0; i < CLASS_COUNT; i++) {
        Membership membership = classes.of[i];
        if (!membership.answer)
            report_error(request->diagnostics, NO_SPAN,
                         "telling whether the grammar is %s takes more than the limit of %d states",
                         membership.name, request->table_options.state_limit);
        else if (membership.reason)
            text_printf(out, "%s: %s (%s)\n", membership.name, membership.answer,
                        membership.reason);
        else
            text_printf(out, "%s: %s\n", membership.name, membership.answer);
    }
    arena_free(&scratch);
}
