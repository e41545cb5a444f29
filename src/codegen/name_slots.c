#include "codegen/name_slots.h"

#include "base/escape.h"
#include "codegen/user_code.h"
#include "grammar/features.h"

#include <string.h>

static const char *symbol_prefix(const Blueprint *blueprint) {
    const Settings *settings = &blueprint->grammar->settings;
    if (settings->symbol_prefix)
        return settings->symbol_prefix;
    // With a tree the kinds are in the header, where two parsers' must differ.
    return string_printf(blueprint->arena, "%sSYMBOL_",
                         settings->tree ? blueprint->macro_prefix : "YY");
}

static void write_kind_name(Text *out, const Grammar *grammar, SymbolId id) {
    static const char *const built_in[] = {"YYEOF", "YYerror", "YYUNDEF"};
    if (id < FIRST_USER_TOKEN)
        text_add(out, built_in[id]);
    else if (id == grammar->token_count)
        text_add(out, "YYACCEPT");
    else if (has_c_name(&grammar->symbols[id]))
        text_add(out, grammar->symbols[id].name);
    else
        text_printf(out, "YY%d", id);
}

static void write_symbol_kinds(Output *out, const Blueprint *blueprint) {
    const Grammar *grammar = blueprint->grammar;
    const char *type_prefix = grammar->settings.tree ? blueprint->type_prefix : "yy";
    const char *prefix = symbol_prefix(blueprint);
    Text *text = &out->text;
    text_printf(text, "/* The symbols, tokens first. */\ntypedef enum %ssymbol_kind_t {\n",
                type_prefix);
    text_printf(text, "    %sYYEMPTY = -2,\n", prefix);
    for (SymbolId id = 0; id < grammar->symbol_count; id++) {
        text_add(text, "    ");
        text_add(text, prefix);
        write_kind_name(text, grammar, id);
        text_add(text, " = ");
        text_add_int(text, id);
        text_add(text, id + 1 < grammar->symbol_count ? ",\n" : "\n");
    }
    text_printf(text, "} %ssymbol_kind_t;\n", type_prefix);
}

// The name of a symbol that has no string.
static const char *bare_name(const Grammar *grammar, SymbolId id) {
    return id == grammar->token_count ? "$accept" : grammar->symbols[id].name;
}

// What messages call the end and the undefined token, unless the grammar names them; or NULL.
static const char *built_in_name(const Grammar *grammar, SymbolId id) {
    if (grammar->symbols[id].alias || grammar->symbols[id].origin != ORIGIN_BUILT_IN)
        return NULL;
    return id == SYMBOL_END ? "end of file" : id == SYMBOL_UNDEFINED ? "invalid token" : NULL;
}

static const char *spelled_name(const Blueprint *blueprint, SymbolId id) {
    const char *built_in = built_in_name(blueprint->grammar, id);
    if (built_in)
        return string_printf(blueprint->arena, "\"%s\"", built_in);
    const char *alias = blueprint->grammar->symbols[id].alias;
    return alias ? alias : bare_name(blueprint->grammar, id);
}

static const char *plain_name(const Blueprint *blueprint, SymbolId id) {
    const Grammar *grammar = blueprint->grammar;
    const Symbol *symbol = &grammar->symbols[id];
    const char *built_in = built_in_name(grammar, id);
    if (built_in)
        return built_in;
    // In a list such as `"if" or NAME`, the quotes tell a word to type from the name of a class.
    bool keeps_quotes = grammar->settings.messages == MESSAGES_PRECISE || grammar->settings.tree;
    if (symbol->literal && (symbol->alias || (symbol->origin == ORIGIN_STRING && !keeps_quotes)))
        return symbol->literal;
    return bare_name(grammar, id);
}

static bool is_translated(const Grammar *grammar, SymbolId id) {
    return id < FIRST_USER_TOKEN && !grammar->symbols[id].alias
               ? grammar->symbols[id].origin == ORIGIN_BUILT_IN
               : grammar->symbols[id].is_translatable;
}

// Writes the items of a list of strings, as many to a line as fit.
static void write_names(Output *out, const Blueprint *blueprint,
                        const char *(*name_of)(const Blueprint *, SymbolId), bool marks) {
    enum { ROOM = 92 };
    Text line = {.arena = blueprint->arena}, item = line;
    for (SymbolId id = 0; id < blueprint->grammar->symbol_count; id++) {
        const char *name = name_of(blueprint, id);
        bool is_marked = marks && is_translated(blueprint->grammar, id);
        item.length = 0;
        text_add(&item, is_marked ? " N_(" : " ");
        text_add_c_string(&item, name, strlen(name));
        text_add(&item, is_marked ? ")," : ",");
        if (line.length > 0 && line.length + item.length > ROOM) {
            text_printf(&out->text, "       %s\n", text_string(&line));
            line.length = 0;
        }
        text_add_bytes(&line, item.bytes, item.length);
    }
    text_printf(&out->text, "       %s\n", text_string(&line));
}

static void write_spelled_names(Output *out, const Blueprint *blueprint) {
    write_names(out, blueprint, spelled_name, false);
}

static void write_plain_names(Output *out, const Blueprint *blueprint) {
    write_names(out, blueprint, plain_name, has_translations(blueprint->grammar));
}

static void write_translatable(Output *out, const Blueprint *blueprint) {
    const Grammar *grammar = blueprint->grammar;
    int *flags = ARENA_ARRAY(blueprint->arena, int, grammar->symbol_count);
    for (SymbolId id = 0; id < grammar->symbol_count; id++)
        flags[id] = is_translated(grammar, id);
    output_array(out, "yytranslatable", flags, grammar->symbol_count);
}

// An upper bound on the length of a message that is not translated.
static void write_longest_message(Output *out, const Blueprint *blueprint) {
    enum { MOST_NAMES = 5, FIXED_WORDS = 40, SEPARATOR = 4 };
    long longest = 0, all = 0;
    for (SymbolId id = 0; id < blueprint->grammar->symbol_count; id++) {
        if (!is_token(blueprint->grammar, id) && !blueprint->grammar->symbols[id].alias)
            continue;
        long length = (long)strlen(spelled_name(blueprint, id)) + SEPARATOR;
        longest = length > longest ? length : longest;
        all += length;
    }
    bool names_all = blueprint->grammar->settings.messages == MESSAGES_PRECISE;
    text_add_int(&out->text, FIXED_WORDS + (names_all ? longest + all : MOST_NAMES * longest));
}

static void write_names_are_wanted(Output *out, const Blueprint *blueprint) {
    const Settings *settings = &blueprint->grammar->settings;
    text_add_int(&out->text, settings->token_table || settings->messages == MESSAGES_VERBOSE);
}

const Slot name_slots[] = {
    {"symbol_kinds", write_symbol_kinds},
    {"spelled_names", write_spelled_names},
    {"plain_names", write_plain_names},
    {"translatable", write_translatable},
    {"longest_message", write_longest_message},
    {"names_are_wanted", write_names_are_wanted},
    {NULL, NULL},
};
