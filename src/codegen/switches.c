#include "codegen/switches.h"

#include "codegen/glr_slots.h"
#include "codegen/repair_slots.h"
#include "codegen/scanner_slots.h"
#include "codegen/tree_slots.h"
#include "codegen/users_needs.h"
#include "grammar/features.h"

void add_switch(SwitchVec *switches, const Blueprint *blueprint, const char *name, bool is_on) {
    VEC_PUSH(blueprint->arena, switches, (Switch){name, is_on});
}

const Switch *list_switches(const Blueprint *blueprint) {
    const Grammar *grammar = blueprint->grammar;
    const Settings *settings = &grammar->settings;
    const EmitOptions *options = blueprint->options;
    const Switch switches[] = {
        {"HAS_API_PREFIX", settings->api_prefix != NULL},
        {"HAS_DESTRUCTORS", has_destructors(grammar)},
        {"HAS_ENTRIES", grammar->entries.count > 0},
        {"HAS_HEADER", options->header_name != NULL},
        {"HAS_LAC", has_lac(grammar)},
        {"HAS_LOCATIONS", settings->locations},
        {"HAS_LOCATION_TYPE", settings->location_type.text != NULL},
        {"HAS_MAIN", settings->main},
        {"HAS_NUMBER_VALUES", has_number_values(grammar)},
        {"HAS_PLAIN_NAMES", has_plain_names(grammar)},
        {"HAS_PRINTERS", has_printers(grammar)},
        {"HAS_PRINTER_HOOKS",
         grammar->code.pre_printer.count + grammar->code.post_printer.count > 0},
        {"HAS_RECOVERY", has_recovery(grammar) && !settings->repair},
        {"HAS_SESSION", has_session(grammar)},
        {"HAS_TOKEN_TABLE", settings->token_table},
        {"HAS_TRANSLATIONS", has_translations(grammar)},
        {"HAS_USERS_VALUE_TYPE", has_users_value_type(grammar)},
        {"INCLUDES_HEADER", options->header_name && settings->header_include},
        {"INCLUDES_STDLIB", may_include_stdlib(grammar)},
        {"IS_DIRECT", settings->backend == BACKEND_DIRECT},
        {"IS_PULL", settings->push_pull != PUSH},
        {"IS_PURE", is_pure(grammar)},
        {"IS_PUSH", settings->push_pull != PULL},
        {"KEEPS_LOCATIONS", options->skeleton ? settings->locations : keeps_locations(grammar)},
        {"MAY_USE_HELPERS", may_use_bisons_helpers(grammar)},
        {"MESSAGES_CUSTOM", settings->messages == MESSAGES_CUSTOM},
        {"MESSAGES_PRECISE", settings->messages == MESSAGES_PRECISE},
        {"MESSAGES_SIMPLE", settings->messages == MESSAGES_SIMPLE},
        {"MESSAGES_VERBOSE", settings->messages == MESSAGES_VERBOSE},
        {"TAKES_PUSHED_TOKENS", takes_pushed_tokens(grammar)},
    };
    SwitchVec all = {arena_copy(blueprint->arena, switches, sizeof switches), COUNT_OF(switches),
                     COUNT_OF(switches)};
    add_scanner_switches(&all, blueprint);
    add_tree_switches(&all, blueprint);
    add_repair_switches(&all, blueprint);
    add_glr_switches(&all, blueprint);
    add_switch(&all, blueprint, NULL, false);
    return all.items;
}
