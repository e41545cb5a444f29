#include "emit/c_tokens.h"

#include "base/c_name.h"

#include <string.h>

static const char *after_line_comment(const char *at) {
    while (*at && (*at != '\n' || at[-1] == '\\'))
        at++;
    return at;
}

// Returns `at` itself where no comment starts.
static const char *after_comment(const char *at) {
    if (at[0] != '/' || (at[1] != '/' && at[1] != '*'))
        return at;
    if (at[1] == '/')
        return after_line_comment(at + 2);
    for (at += 2; *at; at++)
        if (at[0] == '*' && at[1] == '/')
            return at + 2;
    return at;
}

static const char *after_quoted(const char *at) {
    char quote = *at++;
    while (*at && *at != quote && *at != '\n')
        at += at[0] == '\\' && at[1] ? 2 : 1;
    return *at == quote ? at + 1 : at;
}

static const char *after_directive(const char *at) {
    while (*at && (*at != '\n' || at[-1] == '\\')) {
        const char *next = *at == '"' || *at == '\'' ? after_quoted(at) : after_comment(at);
        at = next == at ? at + 1 : next;
    }
    return at;
}

static const char *after_blanks(const char *at) {
    for (;;) {
        while (*at == ' ' || *at == '\\' || (*at >= '\t' && *at <= '\r'))
            at++;
        const char *next = after_comment(at);
        if (next == at)
            return at;
        at = next;
    }
}

CToken next_c_token(const char **cursor) {
    const char *begin = after_blanks(*cursor), *end = begin;
    CTokenKind kind = C_OTHER;
    if (!*begin) {
        kind = C_END;
    } else if (*begin == '#') {
        kind = C_DIRECTIVE;
        end = after_directive(begin);
    } else if (*begin == '"' || *begin == '\'') {
        end = after_quoted(begin);
    } else if (is_name_character(*begin)) {
        kind = is_digit(*begin) ? C_OTHER : C_WORD;
        while (is_name_character(*end))
            end++;
    } else {
        end++;
    }
    *cursor = end;
    return (CToken){kind, begin, (int)(end - begin)};
}

bool c_token_is(CToken token, const char *text) {
    return strncmp(token.text, text, (size_t)token.length) == 0 && !text[token.length];
}

const char *c_macro_name(Arena *arena, const char *text) {
    char *name = arena_copy(arena, text, strlen(text));
    for (char *c = name; *c; c++)
        *c = (char)(*c >= 'a' && *c <= 'z' ? *c - 'a' + 'A' : is_name_character(*c) ? *c : '_');
    return name;
}

bool c_text_mentions(const char *text, const char *word) {
    if (!text || !strstr(text, word))
        return false;
    for (CToken token = next_c_token(&text); token.kind != C_END; token = next_c_token(&text)) {
        if (token.kind == C_DIRECTIVE)
            text = token.text + 1;
        else if (c_token_is(token, word))
            return true;
    }
    return false;
}

static bool may_end_statement(CToken token) {
    return token.kind == C_DIRECTIVE || c_token_is(token, "else") || c_token_is(token, "do") ||
           strchr(";{}:)", *token.text);
}

bool may_hold_label(const Code *code) {
    const char *cursor = code->text;
    if (!cursor || !strchr(cursor, ':'))
        return false;
    CToken before = {C_OTHER, "{", 1}, name = next_c_token(&cursor);
    while (name.kind != C_END) {
        CToken after = next_c_token(&cursor);
        if (*after.text == ':' && name.kind == C_WORD && after.text[1] != ':' &&
            !c_token_is(name, "default") && may_end_statement(before))
            return true;
        before = name;
        name = after;
    }
    return false;
}
