#include "codegen/skeleton.h"

#include "base/embedded.h"
#include "codegen/switches.h"

#include <string.h>

// Whether `condition`, such as " if !IS_PURE@", holds. With an unknown switch it has no answer.
static bool decide(const char *condition, const Switch *switches, bool *holds) {
    *holds = true;
    if (!string_skip(&condition, " if "))
        return *condition == '@';
    bool is_negated = string_skip(&condition, "!");
    for (; switches->name; switches++) {
        const char *rest = condition;
        if (string_skip(&rest, switches->name) && *rest == '@') {
            *holds = switches->is_on != is_negated;
            return true;
        }
    }
    return false;
}

// What a line includes, or NULL. A line that names what there is not stays, to be reported with
// the unknown slots. The conditions are not left to m4, whose time goes by the bytes it is fed.
static const char *included_part(Arena *arena, const char *line, const Switch *switches) {
    const char *name = line;
    if (!string_skip(&name, "@include "))
        return NULL;
    size_t length = strcspn(name, " @\n");
    const char *part = embedded_file(string_printf(arena, "%.*s.m4", (int)length, name));
    if (!part)
        part = embedded_file(string_printf(arena, "0.1/%.*s.m4", (int)length, name));
    bool is_wanted = false;
    if (!part || !decide(name + length, switches, &is_wanted))
        return NULL;
    return is_wanted ? part : "";
}

// Only built-in parts can be included, so the depth is theirs.
static void add_with_parts(Text *input, const char *skeleton, const Switch *switches) {
    while (*skeleton) {
        size_t length = strcspn(skeleton, "\n");
        const char *part = included_part(input->arena, skeleton, switches);
        if (part) {
            add_with_parts(input, part, switches);
        } else {
            text_add_bytes(input, skeleton, length);
            text_add_char(input, '\n');
        }
        skeleton += length + (skeleton[length] == '\n');
    }
}

M4Run *expansion_start(Blueprint *blueprint, const char *skeleton) {
    Text input = {.arena = blueprint->arena};
    const Switch *switches = list_switches(blueprint);
    for (const Switch *each = switches; each->name; each++)
        text_printf(&input, "m4_define(%s, %d)", each->name, each->is_on);
    text_add(&input, embedded_file("conditionals.m4"));
    add_with_parts(&input, skeleton, switches);
    blueprint->has_0_1_driver = !strstr(text_string(&input), "@step_constants@");
    return m4_start(input, blueprint->options->skeleton != NULL);
}
