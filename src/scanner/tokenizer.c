#include "scanner/tokenizer.h"

#include "base/utf8.h"

// What a step gives where it has nothing for the parser.
#define NOTHING ((ScannedToken){.symbol = NO_SYMBOL})

static const Lexicon *lexicon_of(const Tokenizer *tokenizer) {
    return &tokenizer->text.scanner->grammar->lexicon;
}

static ModeId current_mode(const Tokenizer *tokenizer) {
    return tokenizer->nestings.count > 0 ? VEC_LAST(&tokenizer->nestings).mode : MAIN_MODE;
}

static ScannedToken fault_at(ScanFault fault, Span span) {
    return (ScannedToken){SYMBOL_UNDEFINED, span, fault};
}

static ScannedToken empty_token(SymbolId symbol, int at) {
    return (ScannedToken){.symbol = symbol, .span = {at, at}};
}

static bool is_too_deep(const Tokenizer *tokenizer) {
    return tokenizer->nestings.count + tokenizer->levels.count > NESTING_LIMIT;
}

static void measure_line(Tokenizer *tokenizer) {
    Indentation measured = {0};
    for (; tokenizer->at < tokenizer->text.length; tokenizer->at++) {
        char blank = tokenizer->text.bytes[tokenizer->at];
        if (blank != ' ' && blank != '\t' && blank != '\f')
            break;
        measured.wide += blank == '\t' ? TAB_WIDTH - measured.wide % TAB_WIDTH : 1;
        measured.narrow++;
        if (blank == '\f')
            measured = (Indentation){0};
    }
    tokenizer->indentation = measured;
    tokenizer->line = LINE_EMPTY;
}

static Indentation level_at(const Tokenizer *tokenizer, int depth) {
    return depth > 0 ? tokenizer->levels.items[depth - 1] : (Indentation){0};
}

static void count_line_as(Tokenizer *tokenizer, Indentation meaning) {
    tokenizer->odd_width = tokenizer->indentation.wide;
    tokenizer->odd_meaning = meaning;
}

// The line's indentation, as earlier repairs have it.
static Indentation meant_indentation(Tokenizer *tokenizer, ScanContext context) {
    Indentation line = tokenizer->indentation, level = level_at(tokenizer, tokenizer->levels.count);
    AddedLevel added = tokenizer->added_level;
    tokenizer->added_level = added == ADDED_LEVEL_INDENTED ? ADDED_LEVEL_OPEN : ADDED_LEVEL_NONE;
    if (added >= ADDED_LEVEL_INDENTED)
        return level;
    if (added == ADDED_LEVEL_OPEN && tokenizer->levels.count > 0 && line.wide >= level.wide &&
        !context.fits(context.parser, lexicon_of(tokenizer)->indent))
        VEC_LAST(&tokenizer->levels) = line;
    if (line.wide < tokenizer->odd_width)
        tokenizer->odd_width = 0;
    return line.wide > 0 && line.wide == tokenizer->odd_width ? tokenizer->odd_meaning : line;
}

// Before the first token of a line, which is matched again after each INDENT or DEDENT.
static ScannedToken change_level(Tokenizer *tokenizer, Span token, ScanContext context) {
    Indentation line = meant_indentation(tokenizer, context);
    Indentation level = level_at(tokenizer, tokenizer->levels.count);
    if (line.wide < level.wide) {
        Indentation outer = level_at(tokenizer, tokenizer->levels.count - 1);
        if (outer.wide < line.wide) {
            count_line_as(tokenizer,
                          line.wide - outer.wide < level.wide - line.wide ? outer : level);
            return fault_at(FAULT_BAD_DEDENT, token);
        }
        tokenizer->levels.count--;
        return empty_token(lexicon_of(tokenizer)->dedent, token.begin);
    }
    tokenizer->line = LINE_BEGUN;
    if (line.wide == level.wide ? line.narrow != level.narrow : line.narrow <= level.narrow)
        return fault_at(FAULT_TAB_WIDTH, token);
    if (line.wide == level.wide)
        return NOTHING;
    VEC_PUSH(tokenizer->arena, &tokenizer->levels, line);
    return is_too_deep(tokenizer) ? fault_at(FAULT_TOO_DEEP, token)
                                  : empty_token(lexicon_of(tokenizer)->indent, token.begin);
}

// Within a bracket or a pushed mode, lines are joined.
static ScannedToken end_line(Tokenizer *tokenizer, Span span) {
    if (tokenizer->nestings.count > 0)
        return NOTHING;
    bool had_tokens = tokenizer->line == LINE_BEGUN;
    tokenizer->line = LINE_UNMEASURED;
    return had_tokens ? (ScannedToken){.symbol = lexicon_of(tokenizer)->newline, .span = span}
                      : NOTHING;
}

static void note_action(Tokenizer *tokenizer, const Pattern *pattern, Span span) {
    if (pattern->action.text)
        VEC_PUSH(tokenizer->arena, &tokenizer->skipped_actions, (SkippedAction){pattern, span});
}

static ScannedToken end_input(Tokenizer *tokenizer) {
    const Grammar *grammar = tokenizer->text.scanner->grammar;
    Span end = {tokenizer->last_end, tokenizer->last_end};
    for (int i = 0; i < grammar->patterns.count; i++)
        if (grammar->patterns.items[i].kind == PATTERN_EOF &&
            grammar->patterns.items[i].mode == current_mode(tokenizer))
            note_action(tokenizer, &grammar->patterns.items[i], end);
    if (tokenizer->nestings.count > 0) {
        Nesting innermost = VEC_LAST(&tokenizer->nestings);
        if (tokenizer->goes_on && innermost.closer != NO_SYMBOL)
            return empty_token(SYMBOL_END, end.end);
        tokenizer->nestings.count = 0;
        return fault_at(FAULT_UNCLOSED, innermost.opener);
    }
    if (tokenizer->line == LINE_BEGUN)
        return end_line(tokenizer, end);
    if (tokenizer->levels.count == 0)
        return empty_token(SYMBOL_END, end.end);
    tokenizer->levels.count--;
    return empty_token(grammar->lexicon.dedent, end.end);
}

// A %pop takes with it the brackets that its mode left open, unless it closes one of them itself.
static void nest(Tokenizer *tokenizer, const Pattern *pattern, Span span) {
    Nesting opened = {current_mode(tokenizer), NO_SYMBOL, span};
    BracketRole role = bracket_role(lexicon_of(tokenizer), pattern->token);
    int *depth = &tokenizer->nestings.count;
    SymbolId awaited = *depth > 0 ? VEC_LAST(&tokenizer->nestings).closer : NO_SYMBOL;
    if (role.is_closer && awaited != NO_SYMBOL &&
        (pattern->change != MODE_POP || awaited == pattern->token)) {
        --*depth;
    } else if (pattern->change == MODE_POP) {
        int kept = *depth;
        while (kept > 0 && tokenizer->nestings.items[kept - 1].closer != NO_SYMBOL)
            kept--;
        *depth = kept > 0 ? kept - 1 : *depth;
    }
    if (pattern->change == MODE_PUSH)
        opened.mode = pattern->pushed_mode;
    else
        opened.closer = role.closer;
    if (pattern->change == MODE_PUSH || (pattern->change == MODE_STAYS && role.closer != NO_SYMBOL))
        VEC_PUSH(tokenizer->arena, &tokenizer->nestings, opened);
}

static ScannedToken reject_text(Tokenizer *tokenizer, int stuck) {
    ScanText text = tokenizer->text;
    int code_point, begin = tokenizer->at;
    int size = (int)utf8_decode(text.bytes + begin, (size_t)(text.length - begin), &code_point);
    tokenizer->at = max_int(stuck, begin + size);
    return fault_at(FAULT_NO_TOKEN, (Span){begin, tokenizer->at});
}

static ScannedToken step(Tokenizer *tokenizer, ScanContext context) {
    if (lexicon_of(tokenizer)->has_indentation && tokenizer->line == LINE_UNMEASURED)
        measure_line(tokenizer);
    tokenizer->depth_before = tokenizer->nestings.count;
    if (tokenizer->at == tokenizer->text.length)
        return end_input(tokenizer);
    Match match = find_match(tokenizer->text, current_mode(tokenizer), tokenizer->at, context);
    if (match.rule == NO_SCAN_RULE)
        return reject_text(tokenizer, match.end);
    const ScanRule *rule = &tokenizer->text.scanner->rules.items[match.rule];
    Span span = {tokenizer->at, match.end};
    if (rule->pattern->token != NO_SYMBOL && tokenizer->line == LINE_EMPTY) {
        ScannedToken change = change_level(tokenizer, span, context);
        if (change.symbol != NO_SYMBOL)
            return change;
    }
    if (rule->closers.count > 0)
        span.end = find_closer(tokenizer->text, rule, span);
    tokenizer->at = span.end == UNCLOSED ? tokenizer->text.length : span.end;
    if (span.end == UNCLOSED)
        return fault_at(FAULT_UNCLOSED, (Span){span.begin, match.end});
    if (rule->pattern->kind == PATTERN_LINE_END)
        return end_line(tokenizer, span);
    nest(tokenizer, rule->pattern, span);
    if (is_too_deep(tokenizer))
        return fault_at(FAULT_TOO_DEEP, span);
    note_action(tokenizer, rule->pattern, span);
    return (ScannedToken){.symbol = rule->pattern->token, .span = span};
}

ScannedToken next_token(Tokenizer *tokenizer, ScanContext context) {
    ScannedToken token = NOTHING;
    while (token.symbol == NO_SYMBOL)
        token = step(tokenizer, context);
    tokenizer->last_end = token.span.end;
    return token;
}

void imagine_token(Tokenizer *tokenizer, SymbolId token) {
    const Scanner *scanner = tokenizer->text.scanner;
    const Lexicon *lexicon = lexicon_of(tokenizer);
    if (lexicon->has_indentation && token == lexicon->indent) {
        Indentation level = level_at(tokenizer, tokenizer->levels.count);
        VEC_PUSH(tokenizer->arena, &tokenizer->levels,
                 (Indentation){level.wide + 1, level.narrow + 1});
        tokenizer->added_level = ADDED_LEVEL_INDENTED;
    } else if (lexicon->has_indentation && token == lexicon->dedent) {
        tokenizer->levels.count -= tokenizer->levels.count > 0;
        tokenizer->added_level = ADDED_LEVEL_DEDENTED;
    }
    for (ScanRuleId id = 0; id < scanner->rules.count; id++) {
        const Pattern *pattern = scanner->rules.items[id].pattern;
        if (pattern->token == token && pattern->mode == current_mode(tokenizer)) {
            nest(tokenizer, pattern, (Span){tokenizer->last_end, tokenizer->last_end});
            return;
        }
    }
}

// What was popped is still in its vector, just beyond the end.
void forget_token(Tokenizer *tokenizer, SymbolId token, bool alone) {
    const Lexicon *lexicon = lexicon_of(tokenizer);
    if (lexicon->has_indentation && token == lexicon->indent) {
        count_line_as(tokenizer, level_at(tokenizer, --tokenizer->levels.count));
    } else if (lexicon->has_indentation && token == lexicon->dedent) {
        if (tokenizer->at < tokenizer->text.length) {
            tokenizer->levels.count++;
            tokenizer->line = LINE_BEGUN;
        }
    } else if (alone && token != SYMBOL_UNDEFINED) {
        tokenizer->nestings.count = tokenizer->depth_before;
    }
}

const char *describe_fault(Arena *arena, ScanFault fault) {
    static const char *const words[] = {
        [FAULT_NO_TOKEN] = "unexpected text that is no token",
        [FAULT_UNCLOSED] = "this is still open at the end of the input",
        [FAULT_BAD_DEDENT] = "this indentation returns to no earlier level",
        [FAULT_TAB_WIDTH] = "this indentation depends on the width of a tab",
    };
    return fault == FAULT_TOO_DEEP
               ? string_printf(arena, "the text nests more than %d deep", NESTING_LIMIT)
               : words[fault];
}
