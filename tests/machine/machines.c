#include "machines.h"

#include "codegen/machine_plan.h"
#include "front/read.h"

#include <assert.h>
#include <stdio.h>
#include <string.h>

const Encoding *encoding_of(Arena *arena, const char *grammar_text) {
    const char *problem = NULL;
    const Source *source =
        source_from_bytes(arena, "test.y", grammar_text, strlen(grammar_text), &problem);
    Diagnostics diagnostics = {.stream = stderr, .source = source};
    const Grammar *grammar = read_grammar(arena, source, &(ReadOptions){0}, &diagnostics);
    assert(grammar);
    Blueprint blueprint = draft_blueprint(arena, grammar, &(EmitOptions){0});
    plan_machine(&blueprint, build_table(arena, grammar, compute_sets(arena, grammar),
                                         (TableOptions){.state_limit = DEFAULT_STATE_LIMIT}));
    return blueprint.encoding;
}

const char *grammar_with_levels(Arena *arena, const char *directives, int levels) {
    Text text = {.arena = arena};
    text_printf(&text, "%s\n%%%%\nstatement : e0 ';' {}", directives);
    for (int i = 0; i < levels; i++)
        text_printf(&text, " | \"do%d\" \"end%d\" {} | \"do%d\" e0 ';' {}", i, i, i);
    for (int i = 0; i < levels; i++)
        text_printf(&text, ";\ne%d : e%d | e%d \"op%d\" e%d {}", i, i + 1, i, i, i + 1);
    text_printf(&text, ";\ne%d : atom;\natom : 'x' {} | '(' e0 ')' {}", levels);
    for (int i = 0; i < levels; i++)
        text_printf(&text, " | \"constant%d\" {}", i);
    return text_string(&text);
}
