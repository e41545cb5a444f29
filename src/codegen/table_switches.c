#include "codegen/table_switches.h"

#include "codegen/cases.h"
#include "codegen/direct.h"
#include "codegen/switches.h"
#include "machine/encoding.h"

bool find_table_switch(const Blueprint *blueprint, const char *name, bool *is_on) {
    const Machine *machine = blueprint->machine;
    TableLayout layout = blueprint->encoding->layout;
    const Switch switches[] = {
        {"HAS_BASE_ROWS", layout.has_base_rows},
        {"HAS_COLD_STEPS", has_cold_steps(blueprint)},
        {"HAS_DEFAULT_GOTOS", layout.has_default_gotos},
        {"HAS_MANY_RULES", has_many_rules(machine)},
        {"HAS_PACKED_ROWS", layout.packs_rows},
        {"HAS_RELABELS", machine->steps.count > machine->first_relabel},
    };
    for (int i = 0; i < COUNT_OF(switches); i++) {
        if (string_equal(switches[i].name, name)) {
            *is_on = switches[i].is_on;
            return true;
        }
    }
    return false;
}
