#include "front/scanner_directives.h"

#include "base/c_name.h"
#include "front/pattern_draft.h"
#include "front/symbol_lists.h"
#include "front/symbols.h"

#include <string.h>

static Lexeme peek(const Lexer *lexer) {
    return scan_lexeme(lexer->draft->source->text, lexer->current.span.end);
}

static bool is_at_mode_change(const Lexer *lexer) {
    return is_directive(lexer, "%push") || is_directive(lexer, "%pop");
}

bool is_at_scanned_string(const Lexer *lexer) {
    Lexer ahead = *lexer;
    ahead.current = peek(lexer);
    return lexer->is_in_mode || is_at_mode_change(&ahead) || is_at(&ahead, LEX_CODE);
}

// Any other name against the slash is the next token of the list, but is hardly meant so.
static bool accept_case_flag(Lexer *lexer) {
    Span span = lexer->current.span;
    if (!is_at(lexer, LEX_NAME) || span.begin != lexer->previous.end)
        return false;
    const char *flags = draft_text(lexer->draft, span);
    if (string_equal(flags, "i"))
        return accept(lexer, LEX_NAME);
    if (!flags[strspn(flags, "gimsux")])
        report_warning(lexer->draft->diagnostics, WARNING_OTHER, span,
                       "'%s' is read as a name, since the only flag of a pattern is i", flags);
    return false;
}

static bool read_pattern_text(Lexer *lexer, PatternText *written) {
    if (!expect(lexer, LEX_PATTERN, "a pattern between slashes"))
        return false;
    warn_not_posix(lexer, lexer->previous, "token patterns");
    written->span = span_trimmed(lexer->previous, 1, 1);
    written->text = draft_text(lexer->draft, written->span);
    written->is_caseless = accept_case_flag(lexer);
    return true;
}

static void read_mode_change(Lexer *lexer, Pattern *pattern) {
    Draft *draft = lexer->draft;
    if (pattern->change != MODE_STAYS) {
        report_error(draft->diagnostics, lexer->current.span, "a match has one %%push or %%pop");
        report_fix(draft->diagnostics, "for more, call YYPOP_MODE and YYPUSH_MODE in an action");
    }
    pattern->change = is_directive(lexer, "%push") ? MODE_PUSH : MODE_POP;
    advance(lexer);
    if (pattern->change == MODE_POP || !expect(lexer, LEX_NAME, "the name of a mode"))
        return;
    pattern->pushed_mode = mode_named(draft, draft_text(draft, lexer->previous));
    Span *first_push = &draft->lexicon->first_pushes.items[pattern->pushed_mode];
    if (!span_is_somewhere(*first_push))
        *first_push = lexer->previous;
}

// Until the symbols are numbered, a pattern's `token` is a DraftId.
static void finish_pattern(Lexer *lexer, Pattern pattern) {
    Draft *draft = lexer->draft;
    pattern.mode = lexicon_draft(draft)->mode;
    if (pattern.token == SYMBOL_ERROR)
        report_error(draft->diagnostics, pattern.span,
                     "'error' stands for a syntax error, so it cannot have a pattern");
    while (is_at_mode_change(lexer))
        read_mode_change(lexer, &pattern);
    if (is_at(lexer, LEX_CODE))
        pattern.action = take_code(lexer);
    VEC_PUSH(draft->arena, &draft->grammar->patterns, pattern);
}

static bool read_patterns(Lexer *lexer, DraftId token) {
    do {
        PatternText written;
        if (!read_pattern_text(lexer, &written))
            return false;
        Pattern pattern = {.token = token,
                           .text = written.text,
                           .span = written.span,
                           .is_caseless = written.is_caseless};
        if (is_directive(lexer, "%until")) {
            advance(lexer);
            read_pattern_text(lexer, &pattern.closer);
        }
        finish_pattern(lexer, pattern);
    } while (is_at(lexer, LEX_PATTERN));
    return true;
}

void declare_token(Lexer *lexer, DraftId token, Span span) {
    Draft *draft = lexer->draft;
    LexiconDraft *lexicon = lexicon_draft(draft);
    int key[] = {token, lexicon->mode}, known_count = lexicon->declarations.keys.count;
    bool is_new_here = intern(&lexicon->declarations, key, sizeof key) == known_count;
    bool adds_something = is_new_here || is_at(lexer, LEX_PATTERN) || is_at_mode_change(lexer);
    if (draft_at(draft, token)->is_declared && adds_something)
        set_role(draft, token, ROLE_TOKEN, span);
    else
        declare_symbol(draft, token, ROLE_TOKEN, span);
}

// An entry with no pattern passes for a literal until all the patterns are known.
void read_matches(Lexer *lexer, DraftId token, Span span) {
    bool has_action = is_at(lexer, LEX_CODE) && draft_at(lexer->draft, token)->symbol.literal;
    if (is_at(lexer, LEX_PATTERN))
        read_patterns(lexer, token);
    else if (lexer->is_in_mode || is_at_mode_change(lexer) || has_action)
        finish_pattern(lexer, (Pattern){.kind = PATTERN_LITERAL, .token = token, .span = span});
}

static bool read_named_pattern(Lexer *lexer) {
    Draft *draft = lexer->draft;
    LexiconDraft *lexicon = draft->lexicon;
    if (!expect(lexer, LEX_NAME, "a name for the pattern"))
        return false;
    NamedPattern named = {.name_span = lexer->previous};
    if (!read_pattern_text(lexer, &named.written))
        return false;
    const char *name = draft_text(draft, named.name_span);
    int number = intern(&lexicon->pattern_names, name, strlen(name));
    if (number == lexicon->named_patterns.count) {
        VEC_PUSH(draft->scratch, &lexicon->named_patterns, named);
        return true;
    }
    report_error(draft->diagnostics, named.name_span, "there is a pattern named %s already", name);
    report_note(draft->diagnostics, lexicon->named_patterns.items[number].name_span, "it is here");
    return true;
}

static bool read_eof_action(Lexer *lexer) {
    Pattern pattern = {.kind = PATTERN_EOF, .token = NO_DRAFT, .span = lexer->previous};
    if (!is_at(lexer, LEX_CODE))
        return expect(lexer, LEX_CODE, "code in braces");
    finish_pattern(lexer, pattern);
    return true;
}

static bool read_mode_entry(Lexer *lexer) {
    bool is_token = is_directive(lexer, "%token"), is_skip = is_directive(lexer, "%skip");
    if (!is_token && !is_skip && !is_directive(lexer, "%eof"))
        return expect(lexer, LEX_SEMICOLON, "%token, %skip, %eof or the '}' that ends the mode");
    advance(lexer);
    return is_token  ? read_tokens(lexer)
           : is_skip ? read_patterns(lexer, NO_DRAFT)
                     : read_eof_action(lexer);
}

static bool is_at_mode_end(const Lexer *lexer) {
    return is_at(lexer, LEX_CLOSE_BRACE) || is_at(lexer, LEX_SECTION) || is_at(lexer, LEX_END);
}

static bool read_mode(Lexer *lexer) {
    Draft *draft = lexer->draft;
    if (!is_at(lexer, LEX_NAME))
        return expect(lexer, LEX_NAME, "a name for the mode");
    Span span = lexer->current.span;
    const char *name = draft_text(draft, span);
    if (!is_c_name_prefix(name))
        report_error(draft->diagnostics, span, "the name of a mode must be fit for C");
    if (peek(lexer).kind != LEX_CODE) {
        advance(lexer);
        return expect(lexer, LEX_CODE, "'{' and the mode's tokens");
    }
    ModeId mode = draft->lexicon->mode = mode_named(draft, name);
    if (!span_is_somewhere(draft->grammar->lexicon.modes.items[mode].span))
        draft->grammar->lexicon.modes.items[mode].span = span;
    lexer->current = peek(lexer); // only the brace, since no C follows it
    lexer->is_in_mode = true;
    Span brace = advance(lexer);
    bool is_sound = true;
    while (is_sound && !is_at_mode_end(lexer))
        is_sound = read_mode_entry(lexer);
    while (!is_at_mode_end(lexer))
        advance(lexer);
    lexer->is_in_mode = false;
    draft->lexicon->mode = MAIN_MODE;
    if (accept(lexer, LEX_CLOSE_BRACE))
        return true;
    report_error(draft->diagnostics, brace, "the mode %s has no '}'", name);
    return false;
}

// Returns how many tokens there were.
static int read_mentions(Lexer *lexer, MentionVec *mentions) {
    int count = 0;
    for (; is_at_symbol(lexer); count++) {
        Span span = lexer->current.span;
        Mention mention = {take_symbol(lexer), span};
        set_role(lexer->draft, mention.token, ROLE_TOKEN, span);
        VEC_PUSH(lexer->draft->scratch, mentions, mention);
        accept(lexer, LEX_COMMA);
    }
    return count;
}

static bool read_token_choice(Lexer *lexer, TokenChoice *choice) {
    choice->has_all |= read_mentions(lexer, &choice->listed) == 0;
    return true;
}

static bool refuse(Lexer *lexer, Span span, const char *message, const char *example) {
    report_error(lexer->draft->diagnostics, span, "%s", message);
    report_fix(lexer->draft->diagnostics, "write it as in: %s", example);
    return false;
}

static bool read_indentation(Lexer *lexer, MentionVec *tokens) {
    Span word = lexer->previous;
    read_mentions(lexer, tokens);
    return tokens->count == 3 || refuse(lexer, word, "a grammar has one %indent, with three tokens",
                                        "%indent INDENT DEDENT NEWLINE");
}

static bool read_brackets(Lexer *lexer, MentionVec *tokens) {
    Span word = lexer->previous;
    int count = read_mentions(lexer, tokens);
    return (count > 0 && count % 2 == 0) ||
           refuse(lexer, word, "%brackets takes pairs of tokens", "%brackets '(' ')' '[' ']'");
}

bool read_scanner_directive(Lexer *lexer, ScannerDirective directive) {
    LexiconDraft *lexicon = lexicon_draft(lexer->draft);
    lexicon->asks_for_scanner |= directive != DIRECTIVE_PATTERN;
    switch (directive) {
    case DIRECTIVE_SKIP:
        return read_patterns(lexer, NO_DRAFT);
    case DIRECTIVE_PATTERN:
        return read_named_pattern(lexer);
    case DIRECTIVE_MODE:
        return read_mode(lexer);
    case DIRECTIVE_CASELESS:
        return read_token_choice(lexer, &lexicon->caseless);
    case DIRECTIVE_CONTEXTUAL:
        return read_token_choice(lexer, &lexicon->contextual);
    case DIRECTIVE_INDENT:
        return read_indentation(lexer, &lexicon->indentation);
    case DIRECTIVE_BRACKETS:
        return read_brackets(lexer, &lexicon->brackets);
    case DIRECTIVE_EOF:
        return read_eof_action(lexer);
    default:
        return refuse(lexer, lexer->previous,
                      "this belongs after a pattern of %token or %skip, and before its action",
                      "%token NAME /opener/ %until /closer/ %push mode { action }");
    }
}
