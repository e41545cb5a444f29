#include "codegen/splice.h"

#include "codegen/call_slots.h"
#include "codegen/cases.h"
#include "codegen/direct.h"
#include "codegen/entry_slots.h"
#include "codegen/glr_slots.h"
#include "codegen/interface_slots.h"
#include "codegen/name_slots.h"
#include "codegen/printer_slots.h"
#include "codegen/prototypes.h"
#include "codegen/repair_slots.h"
#include "codegen/scanner_slots.h"
#include "codegen/table_slots.h"
#include "codegen/tree_slots.h"
#include "codegen/user_code.h"

#include <string.h>

static const Slot *find_slot(const char *name, size_t length) {
    static const Slot *const lists[] = {
        interface_slots, call_slots,   user_code_slots, table_slots,   name_slots,
        case_slots,      direct_slots, prototype_slots, scanner_slots, tree_slots,
        printer_slots,   entry_slots,  repair_slots,    glr_slots};
    for (int i = 0; i < COUNT_OF(lists); i++)
        for (const Slot *slot = lists[i]; slot->name; slot++)
            if (strncmp(slot->name, name, length) == 0 && !slot->name[length])
                return slot;
    return NULL;
}

// The length of the name in a slot that opens at `at`, or 0 if that `@` is only text.
static size_t slot_name_length(const char *at) {
    size_t length = string_starts_with(at, "@include ")
                        ? strcspn(at + 1, "@\n")
                        : strspn(at + 1, "abcdefghijklmnopqrstuvwxyz_");
    return at[1 + length] == '@' ? length : 0;
}

static bool ends_line(const Text *text, size_t back) {
    return text->length <= back || text->bytes[text->length - 1 - back] == '\n';
}

// Parts and slots that come to nothing leave no gap behind them.
static void finish_line(Text *text, size_t line_start, bool had_slot) {
    while (text->length > line_start && text->bytes[text->length - 1] == ' ')
        text->length--;
    if (!ends_line(text, 0) || (!had_slot && !ends_line(text, 1)))
        text_add_char(text, '\n');
}

// Returns where the next line starts, or NULL after reporting an unknown slot.
static const char *splice_line(const char *line, const Blueprint *blueprint, Output *out,
                               Diagnostics *diagnostics) {
    size_t line_start = out->text.length;
    bool had_slot = false;
    for (;;) {
        size_t plain = strcspn(line, "@\n");
        text_add_bytes(&out->text, line, plain);
        line += plain;
        if (*line != '@')
            break;
        size_t length = slot_name_length(line);
        if (length == 0) {
            text_add_char(&out->text, *line++);
            continue;
        }
        const Slot *slot = find_slot(line + 1, length);
        if (!slot) {
            report_error(diagnostics, NO_SPAN, "the skeleton has %.*s, which slrc does not know",
                         (int)length + 2, line);
            return NULL;
        }
        slot->write(out, blueprint);
        had_slot = true;
        line += length + 2;
    }
    finish_line(&out->text, line_start, had_slot);
    return *line ? line + 1 : line;
}

// Repeats the lines up to `@end_each@` for each start symbol, and returns the line after that.
static const char *splice_entries(const char *lines, Blueprint blueprint, Output *out,
                                  Diagnostics *diagnostics) {
    const char *line = lines;
    do {
        for (line = lines; line && *line && !string_skip(&line, "@end_each@\n");)
            line = splice_line(line, &blueprint, out, diagnostics);
    } while (line && ++blueprint.entry < blueprint.grammar->entries.count);
    return line;
}

bool splice(const char *expanded, const Blueprint *blueprint, Output *parser, Output *header,
            Diagnostics *diagnostics) {
    Output *out = parser;
    while (out && expanded && *expanded) {
        if (string_skip(&expanded, "@header@\n"))
            out = header;
        else if (string_skip(&expanded, "@each_entry@\n"))
            expanded = splice_entries(expanded, *blueprint, out, diagnostics);
        else
            expanded = splice_line(expanded, blueprint, out, diagnostics);
    }
    if (expanded && header && out != header) {
        report_error(diagnostics, NO_SPAN, "a header is wanted, but the skeleton has no @header@");
        return false;
    }
    return expanded != NULL;
}
