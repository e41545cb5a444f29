#include "front/patterns.h"

#include "front/c_text.h"
#include "front/pattern.h"
#include "front/pattern_lex_habits.h"

#include <string.h>

static bool has_only_literals(const Draft *draft) {
    for (DraftId id = FIRST_USER_DRAFT; id < draft->symbols.count; id++) {
        const DraftSymbol *entry = draft_at(draft, id);
        if (entry->role == ROLE_TOKEN && !entry->symbol.literal &&
            span_is_somewhere(entry->use_span))
            return false;
    }
    return true;
}

// Its lexer may be in another file, so any sign of one counts.
static bool may_have_own_lexer(const Draft *draft) {
    const Settings *settings = &draft->grammar->settings;
    const char *text = draft->source->text;
    return c_text_mentions(text, "yylex") || c_text_mentions(text, "yyerror") ||
           c_text_mentions(text, "yylval") || strstr(text, "include \"") ||
           settings->write_header || settings->header_path || settings->api_prefix ||
           settings->name_prefix || settings->location_type.text ||
           draft->grammar->code.lex_parameters.count > 0;
}

static bool wants_scanner(const Draft *draft) {
    return draft->grammar->patterns.count > 0 || draft->lexicon->asks_for_scanner ||
           (draft->grammar->settings.main && has_only_literals(draft) &&
            !may_have_own_lexer(draft));
}

static void check_modes(Draft *draft) {
    const Lexicon *lexicon = &draft->grammar->lexicon;
    bool may_push_any = strstr(draft->source->text, "YYPUSH_MODE");
    for (ModeId id = MAIN_MODE + 1; id < lexicon->modes.count; id++) {
        Mode mode = lexicon->modes.items[id];
        Span push = draft->lexicon->first_pushes.items[id];
        if (!span_is_somewhere(mode.span)) {
            report_error(draft->diagnostics, push, "there is no mode %s", mode.name);
            report_fix(draft->diagnostics, "declare it: %%mode %s { … }", mode.name);
        } else if (!span_is_somewhere(push) && !may_push_any) {
            report_warning(draft->diagnostics, WARNING_OTHER, mode.span,
                           "nothing pushes the mode %s", mode.name);
        }
    }
}

static bool is_popped(const Grammar *grammar, ModeId mode) {
    for (int i = 0; i < grammar->patterns.count; i++)
        if (grammar->patterns.items[i].mode == mode &&
            grammar->patterns.items[i].change == MODE_POP)
            return true;
    return false;
}

// The habit of lex's BEGIN is to go back by naming the first mode again.
static void check_pops(Draft *draft) {
    const Lexicon *lexicon = &draft->grammar->lexicon;
    if (strstr(draft->source->text, "YYPOP_MODE"))
        return;
    for (ModeId id = MAIN_MODE; id < lexicon->modes.count; id++) {
        Span push = draft->lexicon->first_pushes.items[id];
        Mode mode = lexicon->modes.items[id];
        bool is_declared = id == MAIN_MODE || span_is_somewhere(mode.span);
        if (!span_is_somewhere(push) || !is_declared || is_popped(draft->grammar, id))
            continue;
        report_warning(draft->diagnostics, WARNING_OTHER, push,
                       "nothing pops the mode %s, so a text that pushes it ends in an error",
                       mode.name);
        report_fix(draft->diagnostics, "write %%pop after what ends it, which goes back a mode");
    }
}

// Returns how many there are.
static int parse_written_patterns(Draft *draft) {
    LexiconDraft *lexicon = draft->lexicon;
    int count = 0, earlier_errors = draft->diagnostics->error_count;
    for (int i = 0; i < lexicon->named_patterns.count; i++)
        check_named_pattern(draft, &lexicon->named_patterns.items[i]);
    for (int i = 0; i < draft->grammar->patterns.count; i++) {
        if (draft->grammar->patterns.items[i].kind == PATTERN_WRITTEN) {
            parse_pattern(draft, &draft->grammar->patterns.items[i]);
            count++;
        }
    }
    bool is_all_read = draft->diagnostics->error_count == earlier_errors;
    for (int i = 0; i < lexicon->named_patterns.count && is_all_read; i++) {
        Span span = lexicon->named_patterns.items[i].name_span;
        if (!lexicon->named_patterns.items[i].is_used)
            report_warning(draft->diagnostics, WARNING_OTHER, span, "no pattern uses {%s}",
                           draft_text(draft, span));
    }
    if (is_all_read)
        warn_of_lex_habits(draft);
    return count;
}

void parse_patterns(Draft *draft) {
    Grammar *grammar = draft->grammar;
    const LexiconDraft *lexicon = lexicon_draft(draft);
    if (parse_written_patterns(draft) == 0 && wants_scanner(draft))
        VEC_PUSH(draft->arena, &grammar->patterns,
                 (Pattern){.kind = PATTERN_BLANK, .token = NO_DRAFT});
    check_modes(draft);
    check_pops(draft);
    grammar->lexicon.asks_for_locations = grammar->settings.locations;
    // Only with lookahead correction can a GLR parser tell whether any stack could shift a token.
    grammar->settings.lac |= grammar->settings.glr &&
                             (lexicon->contextual.has_all || lexicon->contextual.listed.count > 0);
}
