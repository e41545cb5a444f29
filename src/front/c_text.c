#include "front/c_text.h"

#include "base/c_name.h"

#include <string.h>

static bool is_white(CPiece piece) {
    return piece.kind == C_BLANK || piece.kind == C_COMMENT || piece.kind == C_OPEN_COMMENT;
}

// The first line end from `at` on that no backslash or comment carries the directive over.
static int directive_end(const char *text, int at) {
    for (CPiece piece = scan_c(text, at);; piece = scan_c(text, piece.span.end)) {
        if (piece.kind == C_END)
            return piece.span.begin;
        for (int i = piece.span.begin; piece.kind == C_BLANK && i < piece.span.end; i++) {
            if (text[i] == '\n')
                return i;
            if (text[i] == '\\')
                i += (int)strcspn(text + i, "\n");
        }
    }
}

CToken next_c_token(const char **cursor) {
    const char *text = *cursor;
    CPiece piece = scan_c(text, 0);
    while (is_white(piece))
        piece = scan_c(text, piece.span.end);
    if (text[piece.span.begin] == '#')
        piece = (CPiece){C_DIRECTIVE, {piece.span.begin, directive_end(text, piece.span.end)}};
    *cursor = text + piece.span.end;
    return (CToken){piece.kind, text + piece.span.begin, piece.span.end - piece.span.begin};
}

bool c_token_is(CToken token, const char *text) {
    return strncmp(token.text, text, (size_t)token.length) == 0 && !text[token.length];
}

const char *c_on_one_line(Arena *arena, const char *text) {
    Text line = {.arena = arena};
    bool follows_blank = false;
    for (CPiece piece = scan_c(text, 0); piece.kind != C_END;
         piece = scan_c(text, piece.span.end)) {
        if (!is_white(piece))
            text_add_bytes(&line, text + piece.span.begin,
                           (size_t)(piece.span.end - piece.span.begin));
        else if (!follows_blank)
            text_add_char(&line, ' ');
        follows_blank = is_white(piece);
    }
    return text_string(&line);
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

// Reads on from `static`. A constant has `const` after its last `*`, as in
// `const char *const names[] = {…};`. Several declarators or parentheses make the answer no.
static bool declares_constant(const char **cursor) {
    bool is_constant = false;
    CToken token = next_c_token(cursor);
    for (; token.kind == C_WORD || c_token_is(token, "*"); token = next_c_token(cursor))
        is_constant = c_token_is(token, "const") || (is_constant && token.kind == C_WORD);
    is_constant &= !c_token_is(token, "(");
    for (int depth = 0; token.kind != C_END && *token.text != ';'; token = next_c_token(cursor)) {
        depth +=
            (*token.text == '{' || *token.text == '(') - (*token.text == '}' || *token.text == ')');
        is_constant &= depth > 0 || *token.text != ',';
    }
    return is_constant;
}

bool may_hold_static_variable(const Code *code) {
    const char *cursor = code->text;
    if (!c_text_mentions(cursor, "static"))
        return false;
    for (CToken token = next_c_token(&cursor); token.kind != C_END; token = next_c_token(&cursor))
        if (token.kind == C_DIRECTIVE ||
            (c_token_is(token, "static") && !declares_constant(&cursor)))
            return true;
    return false;
}

bool is_traced(const Grammar *grammar) {
    return grammar->settings.trace || any_prologue(grammar, c_text_mentions, "YYDEBUG");
}

bool has_labels_in_actions(const Grammar *grammar) {
    for (RuleId rule = 0; rule < grammar->rule_count; rule++)
        if (grammar->rules[rule].is_useful && may_hold_label(&grammar->rules[rule].action))
            return true;
    return false;
}

bool any_prologue(const Grammar *grammar, bool (*holds)(const char *text, const char *word),
                  const char *word) {
    const UserCode *code = &grammar->code;
    const CodeVec *places[] = {&code->top,      &code->before_union, &code->requires,
                               &code->provides, &code->after_union,  &code->plain};
    for (int place = 0; place < COUNT_OF(places); place++)
        for (int i = 0; i < places[place]->count; i++)
            if (holds(places[place]->items[i].text, word))
                return true;
    return false;
}

static const char standard_headers[] =
    "<assert.h><complex.h><ctype.h><errno.h><fcntl.h><fenv.h><float.h><inttypes.h><limits.h>"
    "<locale.h><math.h><setjmp.h><signal.h><stdarg.h><stdbool.h><stddef.h><stdint.h><stdio.h>"
    "<stdlib.h><string.h><strings.h><time.h><unistd.h><wchar.h><wctype.h>";

bool is_c_directive(CToken token, const char *name) {
    const char *cursor = token.text + 1;
    return token.kind == C_DIRECTIVE && string_starts_with(next_c_token(&cursor).text, name);
}

static bool includes_other_than(const char *text, const char *headers) {
    for (CToken token = next_c_token(&text); token.kind != C_END; token = next_c_token(&text)) {
        if (!is_c_directive(token, "include"))
            continue;
        char header[sizeof "<inttypes.h>"] = "?";
        const char *open = memchr(token.text, '<', (size_t)token.length);
        size_t length = open ? strcspn(open, ">") + 1 : sizeof header;
        if (length < sizeof header)
            memcpy(header, open, length);
        if (!strstr(headers, header))
            return true;
    }
    return false;
}

bool has_own_include(const char *text) {
    return text && strstr(text, "include") && includes_other_than(text, standard_headers);
}

bool prologue_has_own_include(const Grammar *grammar) {
    return any_prologue(grammar, includes_other_than, standard_headers);
}
