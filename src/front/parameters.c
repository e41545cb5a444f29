#include "front/parameters.h"

#include "base/c_name.h"
#include "front/c_text.h"

#include <string.h>

// Reads up to a comma outside brackets. The name is the last one outside brackets, unless a `(*`
// shows a pointer to a function or an array, whose name stands in those parentheses.
static const char *find_declaration_end(const char *at, const char **name) {
    int depth = 0, name_depth = 0;
    for (; *at && (*at != ',' || depth > 0); at++) {
        if (*at == '(' && depth == name_depth && at[1 + strspn(at + 1, " ")] == '*')
            name_depth++;
        depth += (*at == '(' || *at == '[') - (*at == ')' || *at == ']');
        if (depth < name_depth)
            name_depth = -1;
        int length = c_name_length(at);
        if (length > 0 && depth == name_depth && !string_starts_with(at, "__attribute__"))
            *name = at;
        at += max_int(length - 1, 0);
    }
    return at;
}

ParameterVec split_parameters(Draft *draft, Code code) {
    ParameterVec parameters = {0};
    Span braces = span_trimmed(code.span, -1, -1);
    // A parameter is pasted into one line of C, where a `//` comment would swallow what follows.
    const char *at = c_on_one_line(draft->scratch, code.text);
    do {
        const char *name = NULL, *begin = at + strspn(at, " ");
        const char *end = at = find_declaration_end(begin, &name);
        if (!name) {
            report_error(draft->diagnostics, braces, "this parameter has no name");
            break;
        }
        while (end[-1] == ' ')
            end--;
        VEC_PUSH(draft->arena, &parameters,
                 (Parameter){arena_copy(draft->arena, begin, (size_t)(end - begin)),
                             arena_copy(draft->arena, name, (size_t)c_name_length(name)), braces});
    } while (*at++);
    return parameters;
}
