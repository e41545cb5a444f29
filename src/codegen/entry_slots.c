#include "codegen/entry_slots.h"

#include "codegen/user_code.h"

static void write_entry_codes(Output *out, const Blueprint *blueprint) {
    const Grammar *grammar = blueprint->grammar;
    int *codes = ARENA_ARRAY(blueprint->arena, int, grammar->entries.count);
    for (int i = 0; i < grammar->entries.count; i++)
        codes[i] = grammar->symbols[grammar->entries.items[i].token].code;
    output_array(out, "yyentry_code", codes, grammar->entries.count);
}

static void write_entry_symbols(Output *out, const Blueprint *blueprint) {
    const Grammar *grammar = blueprint->grammar;
    int *symbols = ARENA_ARRAY(blueprint->arena, int, grammar->entries.count);
    for (int i = 0; i < grammar->entries.count; i++)
        symbols[i] = grammar->entries.items[i].symbol;
    output_array(out, "yyentry_symbol", symbols, grammar->entries.count);
}

// Outside `@each_entry@`, the slots below are about the first start symbol, or the only one.
static SymbolId entry_symbol(const Blueprint *blueprint) {
    const Grammar *grammar = blueprint->grammar;
    return grammar->entries.count > 0 ? grammar->entries.items[blueprint->entry].symbol
                                      : grammar->start;
}

// Its tag, where tags are types; or NULL.
static const char *entry_c_type(const Blueprint *blueprint) {
    const Grammar *grammar = blueprint->grammar;
    bool tags_are_types = grammar->settings.value_kind == VALUE_UNION_OF_TAGS;
    return tags_are_types ? grammar->symbols[entry_symbol(blueprint)].tag : NULL;
}

static void write_entry_name(Output *out, const Blueprint *blueprint) {
    text_add(&out->text, blueprint->grammar->symbols[entry_symbol(blueprint)].name);
}

// A session has a yyparse_file and its like already.
static void write_entry_stem(Output *out, const Blueprint *blueprint) {
    static const char *const taken[] = {"string", "file", "tree", "ast"};
    const char *name = blueprint->grammar->symbols[entry_symbol(blueprint)].name;
    for (int i = 0; i < COUNT_OF(taken); i++)
        if (string_equal(name, taken[i]))
            text_add(&out->text, "start_");
    text_add(&out->text, name);
}

static void write_entry_number(Output *out, const Blueprint *blueprint) {
    text_add_int(&out->text, blueprint->entry);
}

static void write_entry_type(Output *out, const Blueprint *blueprint) {
    if (entry_c_type(blueprint))
        text_add(&out->text, entry_c_type(blueprint));
    else
        text_printf(&out->text, "%sSTYPE", blueprint->macro_prefix);
}

static void write_entry_member(Output *out, const Blueprint *blueprint) {
    if (!entry_c_type(blueprint))
        return;
    text_add_char(&out->text, '.');
    write_member_name(&out->text, blueprint->grammar, entry_symbol(blueprint));
}

const Slot entry_slots[] = {
    {"entry_codes", write_entry_codes},   {"entry_symbols", write_entry_symbols},
    {"entry_name", write_entry_name},     {"entry_stem", write_entry_stem},
    {"entry_number", write_entry_number}, {"entry_type", write_entry_type},
    {"entry_member", write_entry_member}, {NULL, NULL},
};
