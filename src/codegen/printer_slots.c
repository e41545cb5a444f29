#include "codegen/printer_slots.h"

#include "codegen/user_code.h"

static void write_pre_printer(Output *out, const Blueprint *blueprint) {
    write_each(out, &blueprint->grammar->code.pre_printer);
}

static void write_post_printer(Output *out, const Blueprint *blueprint) {
    write_each(out, &blueprint->grammar->code.post_printer);
}

static void write_printed_symbols(Output *out, const Blueprint *blueprint) {
    const Grammar *grammar = blueprint->grammar;
    int *is_printed = ARENA_ARRAY(blueprint->arena, int, grammar->symbol_count);
    for (SymbolId id = 0; id < grammar->symbol_count; id++)
        is_printed[id] = grammar->symbols[id].printer != NULL;
    output_array(out, "yyis_printed", is_printed, grammar->symbol_count);
}

const Slot printer_slots[] = {
    {"pre_printer", write_pre_printer},
    {"post_printer", write_post_printer},
    {"printed_symbols", write_printed_symbols},
    {NULL, NULL},
};
