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
#include "codegen/table_switches.h"
#include "codegen/tree_slots.h"
#include "codegen/user_code.h"
#include "machine/encoding.h"

#include <string.h>

static const Slot *find_in(const Slot *slots, const char *name, size_t length) {
    for (; slots->name; slots++)
        if (strncmp(slots->name, name, length) == 0 && !slots->name[length])
            return slots;
    return NULL;
}

static const Slot *find_slot(const char *name, size_t length) {
    static const Slot *const lists[] = {
        interface_slots, call_slots,   user_code_slots, table_slots,   name_slots,
        case_slots,      direct_slots, prototype_slots, scanner_slots, tree_slots,
        printer_slots,   entry_slots,  repair_slots,    glr_slots,     glr_table_slots};
    const Slot *slot = NULL;
    for (int i = 0; !slot && i < COUNT_OF(lists); i++)
        slot = find_in(lists[i], name, length);
    return slot;
}

static bool ends_line(const Text *text, size_t back) {
    return text->length <= back || text->bytes[text->length - 1 - back] == '\n';
}

static const char *text_of(const Slot *slot, const Blueprint *blueprint) {
    Output out = {.text = {.arena = blueprint->arena}};
    slot->write(&out, blueprint);
    return text_string(&out.text);
}

// A table that depends on whether unit rules are bypassed is written both ways.
static void write_slot(const Slot *slot, Output *out, const Blueprint *blueprint) {
    size_t length = strlen(slot->name);
    if (!blueprint->unbypassed ||
        !(find_in(table_slots, slot->name, length) || find_in(repair_slots, slot->name, length) ||
          find_in(glr_table_slots, slot->name, length))) {
        slot->write(out, blueprint);
        return;
    }
    Blueprint other = *blueprint;
    other.encoding = blueprint->unbypassed;
    other.machine = other.encoding->machine;
    const char *usual = text_of(slot, blueprint), *unbypassed = text_of(slot, &other);
    if (string_equal(usual, unbypassed))
        text_add(&out->text, usual);
    else
        text_printf(&out->text, "%s#ifdef YYLLOC_IS_DEFAULT\n%s#else\n%s#endif\n",
                    ends_line(&out->text, 0) ? "" : "\n", usual, unbypassed);
}

// The length of the name in a slot that opens at `at`, or 0 if that `@` is only text.
static size_t slot_name_length(const char *at) {
    size_t length = string_starts_with(at, "@include ")
                        ? strcspn(at + 1, "@\n")
                        : strspn(at + 1, "abcdefghijklmnopqrstuvwxyz_");
    return at[1 + length] == '@' ? length : 0;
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
        write_slot(slot, out, blueprint);
        had_slot = true;
        line += length + 2;
    }
    finish_line(&out->text, line_start, had_slot);
    return *line ? line + 1 : line;
}

// Returns the line after the `@else@` or `@end_if@` that closes the branch in which `line` lies.
static const char *skip_branch(const char *line) {
    for (int depth = 0; *line;) {
        bool ends = string_starts_with(line, "@end_if@\n");
        bool closes = depth == 0 && (ends || string_starts_with(line, "@else@\n"));
        depth += string_starts_with(line, "@if ") - ends;
        line += strcspn(line, "\n");
        line += *line == '\n';
        if (closes)
            break;
    }
    return line;
}

// Takes what follows `@if `, and returns the first line of the branch that holds.
static const char *choose_branch(const char *condition, const Blueprint *blueprint,
                                 Diagnostics *diagnostics) {
    bool is_negated = string_skip(&condition, "!"), is_on = false;
    size_t length = strcspn(condition, "@\n");
    const char *name = arena_copy(blueprint->arena, condition, length), *line = condition + length;
    if (!string_skip(&line, "@\n") || !find_table_switch(blueprint, name, &is_on)) {
        report_error(diagnostics, NO_SPAN, "the skeleton has @if %s@, which slrc does not know",
                     name);
        return NULL;
    }
    return is_on != is_negated ? line : skip_branch(line);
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
        else if (string_skip(&expanded, "@if "))
            expanded = choose_branch(expanded, blueprint, diagnostics);
        else if (string_skip(&expanded, "@else@\n"))
            expanded = skip_branch(expanded);
        else if (!string_skip(&expanded, "@end_if@\n"))
            expanded = splice_line(expanded, blueprint, out, diagnostics);
    }
    if (expanded && header && out != header) {
        report_error(diagnostics, NO_SPAN, "a header is wanted, but the skeleton has no @header@");
        return false;
    }
    return expanded != NULL;
}
