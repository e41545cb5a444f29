#include "codegen/machine_plan.h"

#include "codegen/unit_rules.h"
#include "front/c_text.h"
#include "grammar/features.h"
#include "machine/encoding.h"
#include "machine/forks.h"

#include <string.h>

// A YYLLOC_DEFAULT of the user's sees every reduction. Any header may define one, and only the C
// compiler can tell, so a parser with locations gets its tables in both forms. Direct code has
// only one, and a grammar that names the macro needs only one.
static bool can_have_both_forms(const Blueprint *blueprint) {
    const Grammar *grammar = blueprint->grammar;
    return !blueprint->has_0_1_driver && grammar->settings.backend != BACKEND_DIRECT &&
           !strstr(grammar->source->text, "YYLLOC_DEFAULT");
}

static bool has_any(const bool *flags, int count) {
    for (int i = 0; i < count; i++)
        if (flags[i])
            return true;
    return false;
}

static void add_unbypassed(Blueprint *blueprint, const Table *table, MachineOptions options) {
    options.keeps_every_rule = true;
    const Machine *machine = build_machine(blueprint->arena, table, options);
    blueprint->unbypassed = encode_machine(blueprint->arena, machine, blueprint->encoding->layout);
}

void plan_machine(Blueprint *blueprint, const Table *table) {
    Arena *arena = blueprint->arena;
    const Grammar *grammar = table->grammar;
    bool has_locations =
        blueprint->has_0_1_driver ? grammar->settings.locations : keeps_locations(grammar);
    MachineOptions options = {.passes_through = has_locations && !can_have_both_forms(blueprint)
                                                    ? ARENA_ARRAY(arena, bool, grammar->rule_count)
                                                    : find_pass_through_rules(arena, grammar),
                              .keeps_every_state = is_traced(grammar)};
    if (grammar->settings.glr) {
        blueprint->forks = find_forks(arena, table);
        options.passes_through =
            passing_rules_beside_forks(arena, blueprint->forks, options.passes_through);
        table = blueprint->forks->table;
    }
    const Machine *machine = build_machine(arena, table, options);
    blueprint->machine = machine;
    blueprint->encoding =
        encode_machine(arena, machine,
                       blueprint->has_0_1_driver ? layout_of_0_1(machine) : choose_layout(machine));
    if (has_locations && has_any(options.passes_through, grammar->rule_count))
        add_unbypassed(blueprint, table, options);
}
