#include "codegen/repair_slots.h"

#include "base/c_name.h"
#include "base/escape.h"
#include "grammar/features.h"
#include "machine/machine.h"
#include "repair/phrases.h"
#include "repair/tokens.h"
#include "repair/way_out.h"
#include "scanner/scanner.h"

#include <assert.h>
#include <string.h>

// Rules that only relabel share one step for each head, which comes before any shortcut.
static StepId step_reducing(const Machine *machine, RuleId rule) {
    const Grammar *grammar = machine->table->grammar;
    StepId step = machine->rule_steps[rule];
    if (step != NO_STEP)
        return step;
    step = machine->first_relabel;
    while (step < machine->steps.count &&
           grammar->rules[machine->steps.items[step].rule].head != grammar->rules[rule].head)
        step++;
    assert(step < machine->steps.count);
    return step;
}

static void write_ways_out(Output *out, const Blueprint *blueprint) {
    const Machine *machine = blueprint->machine;
    const int *ways = find_ways_out(blueprint->arena, machine->table);
    int *moves = ARENA_ARRAY(blueprint->arena, int, machine->decisions.count);
    for (StepId step = 0; step < machine->decisions.count; step++) {
        int way = ways[machine->steps.items[step].state];
        moves[step] = way >= 0 ? way : -step_reducing(machine, -way);
    }
    output_array(out, "yyway_out", moves, machine->decisions.count);
}

static void write_repair_tables(Output *out, const Blueprint *blueprint) {
    const Grammar *grammar = blueprint->grammar;
    const Machine *machine = blueprint->machine;
    TokenFacts facts = find_token_facts(blueprint->arena, blueprint->machine->table);
    SymbolId *openers = ARENA_ARRAY(blueprint->arena, SymbolId, machine->steps.count);
    for (StepId step = 0; step < machine->steps.count; step++) {
        StateId state = machine->steps.items[step].state;
        openers[step] = state == NO_STATE ? 0 : opener_in_state(&facts, machine->table, state);
    }
    text_printf(&out->text, "#define YYHAS_ERROR_RULES %d\n", has_recovery(grammar));
    output_array(out, "yytoken_class", facts.classes, grammar->token_count);
    output_array(out, "yytoken_closer", facts.closers, grammar->token_count);
    output_array(out, "yystep_opener", openers, machine->steps.count);
    write_ways_out(out, blueprint);
}

static void write_string_line(Text *out, const char *string) {
    text_add(out, "        ");
    text_add_c_string(out, string, strlen(string));
    text_add(out, ",\n");
}

static void write_token_names(Output *out, const Blueprint *blueprint) {
    const Grammar *grammar = blueprint->grammar;
    TokenFacts facts = find_token_facts(blueprint->arena, blueprint->machine->table);
    for (SymbolId token = 0; token < grammar->token_count; token++)
        if (grammar->symbols[token].is_translatable && has_plain_names(grammar))
            text_add(&out->text, "        YY_NULLPTR,\n");
        else
            write_string_line(&out->text, facts.names[token]);
}

static void write_phrase_tables(Output *out, const Blueprint *blueprint) {
    const Machine *machine = blueprint->machine;
    Phrases phrases = find_phrases(blueprint->arena, machine->table);
    int row_size = (blueprint->grammar->token_count + 7) / 8;
    int *bits = ARENA_ARRAY(blueprint->arena, int, phrases.all.count *row_size);
    int *starts = ARENA_ARRAY(blueprint->arena, int, machine->decisions.count);
    for (int id = 0; id < phrases.all.count; id++) {
        BITSET_EACH (token, phrases.all.items[id].first)
            bits[id * row_size + token / 8] |= 1 << token % 8;
    }
    for (StepId step = 0; step < machine->decisions.count; step++)
        starts[step] = phrases.list_starts[machine->steps.items[step].state];
    text_printf(&out->text, "#define YYALIASED_PHRASES %d\n", phrases.aliased_count);
    output_array(out, "yystep_phrases", starts, machine->decisions.count);
    output_array(out, "yyphrase_lists", phrases.lists.items, phrases.lists.count);
    output_array(out, "yyphrase_bits", bits, phrases.all.count * row_size);
    text_add(&out->text, "static const char *const yyphrase_names[] = {\n");
    for (int id = 0; id < phrases.all.count; id++)
        write_string_line(&out->text, phrases.all.items[id].name);
    text_add(&out->text, "};\n");
}

static void write_nesting_patterns(Output *out, const Blueprint *blueprint) {
    const Scanner *scanner = blueprint->options->scanner;
    IntVec numbers = {0};
    for (ScanRuleId id = 0; scanner && id < scanner->rules.count; id++) {
        const Pattern *pattern = scanner->rules.items[id].pattern;
        BracketRole role = bracket_role(&blueprint->grammar->lexicon, pattern->token);
        if (pattern->token <= SYMBOL_END ||
            (pattern->change == MODE_STAYS && !role.is_closer && role.closer == NO_SYMBOL))
            continue;
        VEC_PUSH(blueprint->arena, &numbers, pattern->token);
        VEC_PUSH(blueprint->arena, &numbers, pattern->mode);
        VEC_PUSH(blueprint->arena, &numbers, id);
    }
    VEC_PUSH(blueprint->arena, &numbers, 0);
    output_array(out, "yynesting_patterns", numbers.items, numbers.count);
}

// The search calls the scanner, which takes each %parse-param, through code that knows of none. So
// the repairer points to them.
static void write_pointer_to(Text *out, const Parameter *parameter, int number) {
    const char *text = parameter->declaration, *name = text;
    size_t length = strlen(parameter->name);
    for (const char *at = text; (at = strstr(at, parameter->name)) != NULL; at++)
        if (!is_name_character(at[length]) && (at == text || !is_name_character(at[-1])))
            name = at;
    const char *rest = name + length + strspn(name + length, " ");
    bool decays = *rest == '[' || *rest == '(';
    text_add(out, "    ");
    for (; text < name; text++)
        if (*text != '&')
            text_add_char(out, *text);
    text_printf(out, "(%syyparameter%d)%s;\n", decays ? "**" : "*", number,
                *rest == '[' && strchr(rest, ']') ? strchr(rest, ']') + 1 : rest);
}

static void write_parameter_pointers(Output *out, const Blueprint *blueprint) {
    const ParameterVec *parameters = &blueprint->grammar->code.parse_parameters;
    for (int i = 0; i < parameters->count; i++)
        write_pointer_to(&out->text, &parameters->items[i], i);
}

static void write_point_to_parameters(Output *out, const Blueprint *blueprint) {
    const ParameterVec *parameters = &blueprint->grammar->code.parse_parameters;
    for (int i = 0; i < parameters->count; i++)
        text_printf(&out->text, "yyr->yyparameter%d = &%s; ", i, parameters->items[i].name);
}

static void write_pointed_arguments(Output *out, const Blueprint *blueprint) {
    for (int i = 0; i < blueprint->grammar->code.parse_parameters.count; i++)
        text_printf(&out->text, ", *yyr->yyparameter%d", i);
}

void add_repair_switches(SwitchVec *switches, const Blueprint *blueprint) {
    const Grammar *grammar = blueprint->grammar;
    const Settings *settings = &grammar->settings;
    bool lists_tokens = settings->messages != MESSAGES_SIMPLE &&
                        settings->messages != MESSAGES_CUSTOM && !settings->repair;
    bool has_aliases = false;
    for (SymbolId id = grammar->token_count; id < grammar->symbol_count; id++)
        has_aliases |= grammar->symbols[id].alias != NULL;
    add_switch(switches, blueprint, "HAS_REPAIR", settings->repair);
    add_switch(switches, blueprint, "RESCANS", repair_rescans(grammar));
    add_switch(switches, blueprint, "LISTS_TOKENS", lists_tokens);
    add_switch(switches, blueprint, "HAS_PHRASES",
               settings->repair || (lists_tokens && has_aliases));
    add_switch(switches, blueprint, "HIDES_EDITS",
               settings->messages == MESSAGES_SIMPLE && settings->has_messages_choice);
}

const Slot repair_slots[] = {
    {"repair_tables", write_repair_tables},
    {"token_names", write_token_names},
    {"phrase_tables", write_phrase_tables},
    {"nesting_patterns", write_nesting_patterns},
    {"parameter_pointers", write_parameter_pointers},
    {"point_to_parameters", write_point_to_parameters},
    {"pointed_arguments", write_pointed_arguments},
    {NULL, NULL},
};
