// ISO's has commas between symbols. Otherwise a file is Wirth's if its rules have `=`, or if it has
// braces, or brackets around symbols; and what is left is the W3C's.
#include "front/ebnf_dialect.h"

#include "front/plain_text.h"

bool has_equals_sign(const Draft *draft, EbnfLexemeVec lexemes) {
    for (int i = 0; i < lexemes.count; i++)
        if (lexemes.items[i].kind == EBNF_DEFINES)
            return word_is(draft, lexemes.items[i].span, "=");
    return false;
}

// A comma may be a terminal that lacks its quotes, so they must outnumber the places where ISO
// would want one and there is none. A head of two words settles it.
static bool looks_like_iso(const Draft *draft, EbnfLexemeVec lexemes) {
    bool has_equals = has_equals_sign(draft, lexemes), has_strings = false;
    int balance = 0;
    for (int i = 0, head = 0; i + 1 < lexemes.count; i++) {
        const EbnfLexeme *lexeme = &lexemes.items[i];
        if (lexeme->kind == EBNF_DEFINES && has_equals && head >= 0 && i - head > 1 &&
            !lexeme[-1].begins_line)
            return true;
        head = lexeme->kind == EBNF_TERMINATOR ? i + 1 : lexeme->kind <= EBNF_NUMBER ? head : -1;
        has_strings |= lexeme->kind == EBNF_STRING;
        balance += lexeme->kind == EBNF_COMMA;
        balance -= (lexeme->kind == EBNF_STRING ||
                    (lexeme->kind == EBNF_NAME && lexeme[1].kind != EBNF_NAME)) &&
                   begins_operand(lexeme + 1) && !begins_ebnf_rule(lexeme + 1);
    }
    return balance > 0 && (has_equals || has_strings);
}

// Whether brackets that the W3C would take for a class hold a string or the name of a rule.
static bool holds_symbols(const Draft *draft, const Interner *heads, Span brackets) {
    Span content = span_trimmed(brackets, 1, 1);
    if (listed_prefix_length(text_at(draft, content.begin), "^ #x ") > 0)
        return false;
    for (int at = content.begin; at < content.end;) {
        const char *text = text_at(draft, at);
        int name = name_length(text), string = quoted_length(draft, text);
        bool is_set_off = at == content.begin || text[-1] == ' ';
        bool ends_symbol = at + string == content.end || text[string] == ' ' ||
                           (text[string] == '|' && text[string + 1] == *text);
        if (angle_name_length(text) > 0 || (string > 2 && is_set_off && ends_symbol) ||
            ((name > 1 || is_set_off) && intern_find(heads, text, (size_t)name) >= 0 &&
             (name > 1 || text[-1] == ' ' || text[1] == ' ' || span_length(content) == 1)) ||
            (name > 1 && text[-1] == ' ' && text[name] == ' '))
            return true;
        at += max_int(1, name);
    }
    return false;
}

static bool looks_like_wirth(const Draft *draft, EbnfLexemeVec lexemes) {
    Interner heads = {.arena = draft->scratch};
    for (int i = 0; i < lexemes.count; i++)
        if (begins_ebnf_rule(&lexemes.items[i]))
            is_first_sight(draft, &heads, lexemes.items[i].span);
    for (int i = 0; i < lexemes.count; i++) {
        const EbnfLexeme *lexeme = &lexemes.items[i];
        if (lexeme->kind == EBNF_OPEN_REPETITION || lexeme->kind == EBNF_OPEN_OPTION ||
            (lexeme->kind == EBNF_CLASS && holds_symbols(draft, &heads, lexeme->span)))
            return true;
    }
    return false;
}

Dialect find_dialect(const Draft *draft) {
    EbnfLexemeVec lexemes = scan_ebnf(draft, DIALECT_WIRTH);
    if (!has_equals_sign(draft, lexemes)) {
        EbnfLexemeVec as_w3c = scan_ebnf(draft, DIALECT_W3C);
        if (!looks_like_wirth(draft, as_w3c))
            return looks_like_iso(draft, as_w3c) ? DIALECT_ISO : DIALECT_W3C;
    }
    return looks_like_iso(draft, lexemes) ? DIALECT_ISO : DIALECT_WIRTH;
}
