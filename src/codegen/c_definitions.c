#include "codegen/c_definitions.h"

#include <string.h>

static bool is_named(CToken token, CFunction function) {
    return c_token_is(token, function.usual) || c_token_is(token, function.prefixed);
}

int count_c_items(const char *cursor) {
    int depth = 0, count = 0;
    for (CToken token = next_c_token(&cursor); token.kind != C_END; token = next_c_token(&cursor)) {
        depth -= strchr(")]}", *token.text) != NULL;
        if (depth == 0 && *token.text != '(')
            break;
        if (depth == 1 && (count == 0 || *token.text == ','))
            count++;
        depth += strchr("([{", *token.text) != NULL;
    }
    return count;
}

// Reads the next declaration at the top level, up to its `;` or past its body. Returns how deep
// in `#if` that ends.
static int read_declaration(Arena *arena, const char **cursor, int if_depth, CTokenVec *tokens) {
    int brace_depth = 0;
    tokens->count = 0;
    for (CToken token = next_c_token(cursor); token.kind != C_END; token = next_c_token(cursor)) {
        if_depth += is_c_directive(token, "if") - is_c_directive(token, "endif");
        brace_depth += c_token_is(token, "{") - c_token_is(token, "}");
        if (brace_depth <= 0 && token.kind != C_DIRECTIVE)
            VEC_PUSH(arena, tokens, token);
        if (brace_depth <= 0 && (c_token_is(token, ";") || c_token_is(token, "}")))
            break;
    }
    return if_depth;
}

// Cuts the tokens down to the head of `function`, if they define it.
static bool defines(CFunctionHead *head, CFunction function) {
    const CToken *tokens = head->tokens.items;
    int count = head->tokens.count, name = 0;
    while (name + 1 < count && !c_token_is(tokens[name + 1], "("))
        name++;
    if (!is_named(tokens[name], function))
        return false;
    int end = name + 1, depth = 0;
    while (end < count &&
           (depth += c_token_is(tokens[end], "(") - c_token_is(tokens[end], ")")) > 0)
        end++;
    if (end + 1 >= count || (tokens[end + 1].kind != C_WORD && !c_token_is(tokens[end + 1], "}")))
        return false;
    // An old-style definition lists only names, which a declaration may not.
    bool has_bare_names = tokens[end + 1].kind == C_WORD;
    if (has_bare_names)
        head->tokens.items[name + 2] = tokens[end];
    head->tokens.count = has_bare_names ? name + 3 : end + 1;
    head->name = name;
    head->is_old_style = head->tokens.count == name + 3;
    bool takes_any = head->is_old_style || c_token_is(tokens[end - 1], ".");
    bool takes_none = end == name + 3 && c_token_is(tokens[name + 2], "void");
    head->parameter_count = takes_any    ? ANY_COUNT
                            : takes_none ? 0
                                         : count_c_items(tokens[name + 1].text);
    return true;
}

bool find_c_definition(Arena *arena, const char *text, CFunction function, CFunctionHead *head) {
    const char *cursor = text;
    for (int if_depth = 0;;) {
        if_depth = read_declaration(arena, &cursor, if_depth, &head->tokens);
        if (head->tokens.count == 0)
            return false;
        if (if_depth == 0 && defines(head, function))
            return true;
    }
}

static CToken macro_named_by(CToken directive) {
    const char *cursor = directive.text + 1;
    next_c_token(&cursor);
    return next_c_token(&cursor);
}

bool is_changed_by_macros(const char *text, const CFunctionHead *head) {
    const char *end = head->tokens.items[0].text;
    for (CToken token = next_c_token(&text); token.text < end; token = next_c_token(&text)) {
        if (!is_c_directive(token, "define") && !is_c_directive(token, "undef"))
            continue;
        CToken macro = macro_named_by(token);
        for (int i = 0; i < head->tokens.count; i++)
            if (head->tokens.items[i].length == macro.length &&
                memcmp(head->tokens.items[i].text, macro.text, (size_t)macro.length) == 0)
                return true;
    }
    return false;
}

bool c_text_declares(const char *text, const char *name) {
    if (!text || !strstr(text, name))
        return false;
    int depth = 0;
    CToken before = {C_OTHER, ";", 1}, token = next_c_token(&text);
    while (token.kind != C_END) {
        CToken after = next_c_token(&text);
        if (is_c_directive(token, "define") && c_token_is(macro_named_by(token), name))
            return true;
        depth += (strchr("({[", *token.text) != NULL) - (strchr(")}]", *token.text) != NULL);
        if (depth <= 0 && *before.text != '=' && strchr("(;,[=", *after.text) &&
            c_token_is(token, name))
            return true;
        before = token;
        token = after;
    }
    return false;
}

void note_c_calls(const char *text, CFunction function, CCalls *calls) {
    if (!text || (!strstr(text, function.usual) && !strstr(text, function.prefixed)))
        return;
    CToken before = {C_OTHER, ";", 1};
    for (CToken token; (token = next_c_token(&text)).kind != C_END; before = token) {
        const char *after = text;
        if (!is_named(token, function) || !c_token_is(next_c_token(&after), "("))
            continue;
        if (count_c_items(text) != calls->argument_count)
            calls->argument_count = ANY_COUNT;
        calls->use_result |= c_token_is(before, "=") || c_token_is(before, "return");
    }
}
