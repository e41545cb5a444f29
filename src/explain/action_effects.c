#include "explain/action_effects.h"

#include "front/c_text.h"

#include <string.h>

typedef struct {
    Arena *arena;
    const Grammar *grammar;
    ActionEffects effects;
    bool has_ended; // no later word is reached
    bool reads_lookahead, has_conditional_effect;
} ActionReader;

static bool is_exit(CToken token) {
    static const char *const exits[] = {"YYABORT", "YYACCEPT", "YYNOMEM", "return",     "exit",
                                        "_exit",   "abort",    "longjmp", "siglongjmp", "throw"};
    for (int i = 0; i < COUNT_OF(exits); i++)
        if (c_token_is(token, exits[i]))
            return true;
    return false;
}

static bool is_assigned(const char *after) {
    const char *sign = next_c_token(&after).text;
    return sign[0] == '=' && sign[1] != '=';
}

static bool clears_lookahead(const char *text, const char *variable) {
    if (!text || !strstr(text, variable))
        return c_text_mentions(text, "yyclearin");
    for (CToken token = next_c_token(&text); token.kind != C_END; token = next_c_token(&text)) {
        if (token.kind == C_DIRECTIVE)
            text = token.text + 1;
        else if (c_token_is(token, "yyclearin") ||
                 (c_token_is(token, variable) && is_assigned(text)))
            return true;
    }
    return false;
}

bool may_restart_recovery(const Grammar *grammar) {
    bool is_said = any_prologue(grammar, c_text_mentions, "yyerrok");
    for (RuleId rule = 0; rule < grammar->written->rule_count && !is_said; rule++) {
        const char *text = grammar->written->rules[rule].action.text;
        is_said = c_text_mentions(text, "yyerrok") || c_text_mentions(text, "YYERROR");
    }
    return is_said && !any_prologue(grammar, clears_lookahead, "yychar") &&
           !clears_lookahead(grammar->code.epilogue.text, "yychar");
}

// Whether the text has a `#define macro` with yyerrok in it.
static bool defines_as_errok(const char *text, const char *macro) {
    if (!strstr(text, "yyerrok"))
        return false;
    for (CToken line = next_c_token(&text); line.kind != C_END; line = next_c_token(&text)) {
        const char *cursor = line.text + 1;
        if (line.kind != C_DIRECTIVE || !c_token_is(next_c_token(&cursor), "define") ||
            !c_token_is(next_c_token(&cursor), macro))
            continue;
        for (CToken word = next_c_token(&cursor); word.text < text; word = next_c_token(&cursor))
            if (c_token_is(word, "yyerrok"))
                return true;
    }
    return false;
}

static bool is_errok(const ActionReader *reader, CToken word) {
    return c_token_is(word, "yyerrok") ||
           any_prologue(reader->grammar, defines_as_errok,
                        arena_copy(reader->arena, word.text, (size_t)word.length));
}

static void read_word(ActionReader *reader, CToken word, Span span, bool is_certain) {
    ActionEffects *effects = &reader->effects;
    if (c_token_is(word, "yychar")) {
        reader->reads_lookahead = true;
        effects->stops_loop |= is_assigned(word.text + word.length);
        return;
    }
    if (c_token_is(word, "YYBACKUP") || c_token_is(word, "goto")) {
        effects->stops_loop = true;
    } else if (c_token_is(word, "yyclearin")) {
        effects->clears_lookahead = true;
    } else if (c_token_is(word, "YYERROR")) {
        effects->raises_error = is_certain ? span : NO_SPAN;
        reader->has_ended = is_certain;
    } else if (is_exit(word)) {
        effects->may_leave = true;
        effects->stops_loop |= is_certain;
    } else if (is_errok(reader, word)) {
        effects->ends_recovery = span;
    } else {
        return;
    }
    reader->has_conditional_effect |= !is_certain;
}

// A word is certain to be reached if it begins a statement, in no braces but those of a bare block
// or a `do`. In `{ f(); } if (x) { g(); } else h();` only f is.
static void read_code(ActionReader *reader, const Code *code) {
    const char *cursor = code->text;
    bool begins_statement = true;
    int uncertain_depth = 0;
    while (cursor && !reader->has_ended) {
        CToken token = next_c_token(&cursor);
        int begin = code->span.begin + (int)(token.text - code->text);
        if (token.kind == C_END)
            return;
        if (token.kind == C_WORD)
            read_word(reader, token, (Span){begin, begin + token.length},
                      begins_statement && uncertain_depth == 0);
        if (token.kind == C_OPEN_BRACE && (uncertain_depth > 0 || !begins_statement))
            uncertain_depth++;
        else if (token.kind == C_CLOSE_BRACE && uncertain_depth > 0)
            uncertain_depth--;
        if (token.kind != C_DIRECTIVE && !c_token_is(token, "do"))
            begins_statement = strchr(";{}", *token.text) != NULL;
    }
}

ActionEffects find_action_effects(Arena *arena, const Grammar *grammar, RuleId rule) {
    ActionReader reader = {.arena = arena, .grammar = grammar};
    // Outer parts come before inner ones here, and their actions run after them.
    VEC(Inlining) parts = {0};
    VEC_PUSH(arena, &parts, grammar->rules[rule].inlining);
    for (int next = 0; next < parts.count; next++) {
        Inlining outer = parts.items[next];
        for (int i = written_rule(grammar, &outer)->length - 1; i >= 0; i--)
            if (inlined_part(&outer, i))
                VEC_PUSH(arena, &parts, *inlined_part(&outer, i));
    }
    for (int i = parts.count - 1; i >= 0; i--)
        read_code(&reader, &written_rule(grammar, &parts.items[i])->action);
    reader.effects.stops_loop |= reader.reads_lookahead && reader.has_conditional_effect;
    return reader.effects;
}
