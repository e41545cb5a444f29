#include "front/patterns.h"

#include "base/utf8.h"
#include "front/c_text.h"
#include "front/pattern_action_habits.h"
#include "front/pattern_actions.h"
#include "front/pattern_draft.h"
#include "grammar/unicode.h"

#include <string.h>

typedef struct {
    bool is_in_rule, is_written; // the latter: it has a pattern between slashes
    bool is_in_main, is_in_other_mode, has_main_entry; // by %token; the last with a pattern's row
    bool is_caseless, is_contextual, is_of_indentation;
    bool is_scanned;
} TokenUse;

typedef struct {
    Draft *draft;
    Grammar *grammar;
    PatternVec declared; // as the directives left them
    TokenUse *uses;      // by symbol
} Completion;

static SymbolId number_of(const Completion *completion, DraftId id) {
    return draft_at(completion->draft, id)->number;
}

static TokenUse *use_of(const Completion *completion, Mention mention) {
    return &completion->uses[number_of(completion, mention.token)];
}

static void find_uses(Completion *completion) {
    const Grammar *grammar = completion->grammar;
    const LexiconDraft *lexicon = completion->draft->lexicon;
    TokenUse *uses = completion->uses;
    for (ItemId item = 0; item < grammar->item_count; item++)
        if (grammar->item_symbols[item] != NO_SYMBOL)
            uses[grammar->item_symbols[item]].is_in_rule = true;
    for (int i = 0; i < completion->declared.count; i++) {
        const Pattern *pattern = &completion->declared.items[i];
        if (pattern->token != NO_SYMBOL && pattern->kind == PATTERN_WRITTEN)
            uses[pattern->token].is_written = true;
        else if (pattern->token != NO_SYMBOL && pattern->mode == MAIN_MODE)
            uses[pattern->token].has_main_entry = true;
    }
    for (int i = 0; i < lexicon->declarations.keys.count; i++) {
        const int *key = lexicon->declarations.keys.items[i].bytes;
        TokenUse *use = &uses[number_of(completion, key[0])];
        *(key[1] == MAIN_MODE ? &use->is_in_main : &use->is_in_other_mode) = true;
    }
    for (int i = 0; i < lexicon->caseless.listed.count; i++)
        use_of(completion, lexicon->caseless.listed.items[i])->is_caseless = true;
    for (int i = 0; i < lexicon->contextual.listed.count; i++)
        use_of(completion, lexicon->contextual.listed.items[i])->is_contextual = true;
    for (int i = 0; i < lexicon->indentation.count; i++)
        use_of(completion, lexicon->indentation.items[i])->is_of_indentation = true;
}

// An alias is only a label where the token has a pattern or is translated.
static bool spells_itself(const Completion *completion, SymbolId id) {
    const Symbol *token = &completion->grammar->symbols[id];
    TokenUse use = completion->uses[id];
    return token->literal && !use.is_of_indentation &&
           (token->origin != ORIGIN_NAME || (!use.is_written && !token->is_translatable));
}

// One that no rule holds is left out if it may serve %prec alone.
static bool is_implied_in_main(const Completion *completion, SymbolId id) {
    const Symbol *token = &completion->grammar->symbols[id];
    TokenUse use = completion->uses[id];
    return spells_itself(completion, id) && !use.has_main_entry &&
           (use.is_in_main || !use.is_in_other_mode) &&
           (use.is_in_rule || (token->origin == ORIGIN_NAME && !token->precedence));
}

static BranchVec only_branch(Arena *arena, const Regex *regex) {
    Branch branch = {0};
    BranchVec branches = {0};
    VEC_PUSH(arena, &branch.pieces, (Piece){.kind = PIECE_TEXT, .regex = regex});
    VEC_PUSH(arena, &branches, branch);
    return branches;
}

static const Regex *regex_in_either_case(Arena *arena, const char *text, size_t length) {
    Regex *sequence = regex_new(arena, REGEX_SEQUENCE);
    for (size_t at = 0; at < length;) {
        int code_point;
        size_t size = utf8_decode(text + at, length - at, &code_point);
        RangeVec cases = {0};
        VEC_PUSH(arena, &cases, (Range){code_point, code_point});
        add_other_cases(arena, &cases, UTF8_LAST_CODE_POINT);
        VEC_PUSH(arena, &sequence->parts,
                 code_point == UTF8_INVALID ? regex_of_text(arena, text + at, 1)
                                            : regex_of_characters(arena, cases));
        at += size;
    }
    return sequence;
}

static bool is_caseless(const Completion *completion, SymbolId token) {
    return completion->draft->lexicon->caseless.has_all || completion->uses[token].is_caseless;
}

// A bare %contextual spares what the parser never asks for by its own name.
static void add(Completion *completion, Pattern pattern) {
    if (pattern.token != NO_SYMBOL) {
        TokenUse *use = &completion->uses[pattern.token];
        use->is_scanned = true;
        pattern.is_contextual =
            use->is_contextual || (completion->draft->lexicon->contextual.has_all &&
                                   use->is_in_rule && !pattern.may_return);
    }
    VEC_PUSH(completion->draft->arena, &completion->grammar->patterns, pattern);
}

static void add_literal(Completion *completion, Pattern pattern) {
    Arena *arena = completion->draft->arena;
    const Symbol *token = &completion->grammar->symbols[pattern.token];
    size_t length = (size_t)token->literal_length;
    pattern.is_caseless = is_caseless(completion, pattern.token);
    pattern.branches = only_branch(
        arena, pattern.is_caseless ? regex_in_either_case(arena, token->literal, length)
                                   : regex_of_text(arena, token->literal, token->literal_length));
    if (memchr(token->literal, '\r', length))
        completion->grammar->lexicon.spells_carriage_return = true;
    add(completion, pattern);
}

static void add_literals(Completion *completion, bool caseless) {
    const Grammar *grammar = completion->grammar;
    for (SymbolId id = FIRST_USER_TOKEN; id < grammar->token_count; id++)
        if (is_implied_in_main(completion, id) && is_caseless(completion, id) == caseless)
            add_literal(
                completion,
                (Pattern){.kind = PATTERN_LITERAL, .token = id, .span = grammar->symbols[id].span});
    for (int i = 0; i < completion->declared.count; i++) {
        Pattern entry = completion->declared.items[i];
        if (entry.kind == PATTERN_LITERAL && spells_itself(completion, entry.token) &&
            is_caseless(completion, entry.token) == caseless)
            add_literal(completion, entry);
    }
}

// `%token NAME` alone in a mode stands for the patterns that NAME has in `main`.
static void add_borrowed(Completion *completion, Pattern entry) {
    Draft *draft = completion->draft;
    int known_count = completion->grammar->patterns.count;
    for (int i = 0; i < completion->declared.count && entry.mode != MAIN_MODE; i++) {
        Pattern lent = completion->declared.items[i];
        if (lent.kind != PATTERN_WRITTEN || lent.token != entry.token || lent.mode != MAIN_MODE)
            continue;
        lent.mode = entry.mode;
        lent.change = entry.change;
        lent.pushed_mode = entry.pushed_mode;
        if (entry.action.text) {
            lent.action = entry.action;
            lent.may_return = entry.may_return;
            lent.may_steer = entry.may_steer;
        }
        add(completion, lent);
    }
    if (completion->grammar->patterns.count > known_count ||
        (entry.change == MODE_STAYS && !entry.action.text))
        return;
    const char *name = completion->grammar->symbols[entry.token].name;
    report_error(draft->diagnostics, entry.span, "%s has no pattern here for this to go with",
                 name);
    report_fix(draft->diagnostics, "write %%token %s /pattern/ and then the rest", name);
}

// Under %indent, `%skip /\s+/` leaves the line ends alone. Returns false if it had nothing else.
static bool spare_line_ends(Arena *arena, Pattern *pattern) {
    BranchVec kept = {0};
    for (int i = 0; i < pattern->branches.count; i++) {
        Branch branch = pattern->branches.items[i];
        if (branch.pieces.count == 1 && branch.pieces.items[0].regex && branch.closers.count == 0)
            branch.pieces.items[0].regex =
                regex_without_lone(arena, branch.pieces.items[0].regex, '\n');
        if (branch.pieces.items[0].regex || branch.pieces.items[0].kind != PIECE_TEXT)
            VEC_PUSH(arena, &kept, branch);
    }
    pattern->branches = kept;
    return kept.count > 0;
}

static const Regex *blank_regex(Arena *arena) {
    RangeVec blanks = {0};
    VEC_PUSH(arena, &blanks, (Range){'\t', '\r'});
    VEC_PUSH(arena, &blanks, (Range){' ', ' '});
    return regex_of_bytes(arena, blanks);
}

static void add_declared(Completion *completion, Pattern pattern) {
    Arena *arena = completion->draft->arena;
    if (pattern.kind == PATTERN_LITERAL) {
        if (!spells_itself(completion, pattern.token))
            add_borrowed(completion, pattern);
        return;
    }
    if (pattern.kind == PATTERN_BLANK)
        pattern.branches = only_branch(arena, blank_regex(arena));
    bool yields_line_ends = completion->grammar->lexicon.has_indentation &&
                            pattern.token == NO_SYMBOL && pattern.mode == MAIN_MODE &&
                            pattern.kind != PATTERN_EOF;
    if (!yields_line_ends || spare_line_ends(arena, &pattern))
        add(completion, pattern);
}

// Where a CR stays a CR, a line comment must not take it and all the lines after it.
static void stop_comments_at_returns(Arena *arena, PatternVec patterns) {
    for (int i = 0; i < patterns.count; i++) {
        const Pattern *pattern = &patterns.items[i];
        for (int k = 0; pattern->token == NO_SYMBOL && k < pattern->branches.count; k++) {
            Branch branch = pattern->branches.items[k];
            Piece *last = &VEC_LAST(&branch.pieces);
            if (last->kind == PIECE_TEXT && branch.closers.count == 0)
                last->regex = regex_stopping_at_return(arena, last->regex);
        }
    }
}

// It comes first, so that a pattern for the same text is reported as one that never wins.
static void add_line_end(Completion *completion) {
    Arena *arena = completion->draft->arena;
    Lexicon *lexicon = &completion->grammar->lexicon;
    const Mention *tokens = completion->draft->lexicon->indentation.items;
    lexicon->indent = number_of(completion, tokens[0].token);
    lexicon->dedent = number_of(completion, tokens[1].token);
    lexicon->newline = number_of(completion, tokens[2].token);
    Regex *line_end = regex_new(arena, REGEX_CHOICE);
    VEC_PUSH(arena, &line_end->parts, regex_of_text(arena, "\n", 1));
    VEC_PUSH(arena, &line_end->parts, regex_of_text(arena, "\r\n", 2));
    add(completion, (Pattern){.kind = PATTERN_LINE_END,
                              .token = NO_SYMBOL,
                              .span = tokens[2].span,
                              .branches = only_branch(arena, line_end)});
}

static void number_brackets(Completion *completion) {
    MentionVec tokens = completion->draft->lexicon->brackets;
    for (int i = 0; i + 1 < tokens.count; i += 2) {
        Brackets pair = {number_of(completion, tokens.items[i].token),
                         number_of(completion, tokens.items[i + 1].token)};
        if (pair.opener == pair.closer)
            report_error(completion->draft->diagnostics, tokens.items[i + 1].span,
                         "a bracket needs a closer other than itself; for quotes there are modes");
        VEC_PUSH(completion->draft->arena, &completion->grammar->lexicon.brackets, pair);
    }
}

// A literal that no rule has yet does no harm, as a grammar is often begun from its declarations.
static void check_scanned(const Completion *completion, MentionVec tokens, const char *directive) {
    Draft *draft = completion->draft;
    for (int i = 0; i < tokens.count; i++) {
        Mention mention = tokens.items[i];
        if (use_of(completion, mention)->is_scanned)
            continue;
        const char *name = draft_quoted(draft, mention.token);
        if (spells_itself(completion, number_of(completion, mention.token)))
            report_warning(draft->diagnostics, WARNING_OTHER, mention.span,
                           "%s lists %s, which no rule uses", directive, name);
        else
            report_error(draft->diagnostics, mention.span,
                         "%s lists %s, which has no pattern and is no literal of the rules",
                         directive, name);
    }
}

static void check_lists(const Completion *completion) {
    Draft *draft = completion->draft;
    const LexiconDraft *lexicon = draft->lexicon;
    check_scanned(completion, lexicon->contextual.listed, "%contextual");
    check_scanned(completion, lexicon->brackets, "%brackets");
    for (int i = 0; i < lexicon->caseless.listed.count; i++) {
        Mention mention = lexicon->caseless.listed.items[i];
        if (spells_itself(completion, number_of(completion, mention.token)))
            continue;
        report_error(draft->diagnostics, mention.span, "%%caseless lists %s, which is no literal",
                     draft_quoted(draft, mention.token));
        report_fix(draft->diagnostics, "write i after its pattern, as in /0x[0-9a-f]+/i");
    }
}

static void warn_of_unscanned(const Completion *completion) {
    const Grammar *grammar = completion->grammar;
    for (int i = 0; i < grammar->patterns.count; i++)
        if (grammar->patterns.items[i].may_return || grammar->lexicon.actions_queue_tokens)
            return;
    for (SymbolId id = FIRST_USER_TOKEN; id < grammar->token_count; id++) {
        TokenUse use = completion->uses[id];
        const Symbol *token = &grammar->symbols[id];
        if (use.is_in_rule && !use.is_scanned && !use.is_of_indentation &&
            token->origin != ORIGIN_BUILT_IN && token->origin != ORIGIN_ENTRY)
            report_warning(completion->draft->diagnostics, WARNING_OTHER, token->span,
                           "token %s has no pattern, so the scanner never finds it", token->name);
    }
}

static bool has_location(const Code *code) {
    for (int i = 0; code && i < code->references.count; i++)
        if (code->references.items[i].is_location)
            return true;
    return false;
}

static bool may_use_locations(const Grammar *grammar) {
    static const char *const words[] = {"yyloc", "yylloc", "YYLLOC", "YYLOC", "YY_LOC", "YYDEBUG"};
    bool is_used = prologue_has_own_include(grammar);
    for (int i = 0; i < COUNT_OF(words); i++)
        is_used |= strstr(grammar->source->text, words[i]) != NULL;
    for (RuleId id = 0; id < grammar->rule_count; id++)
        is_used |= has_location(&grammar->rules[id].action);
    for (SymbolId id = 0; id < grammar->symbol_count; id++)
        is_used |= has_location(grammar->symbols[id].destructor) ||
                   has_location(grammar->symbols[id].printer);
    for (int i = 0; i < grammar->patterns.count; i++)
        is_used |= has_location(&grammar->patterns.items[i].action);
    for (int i = 0; i < grammar->code.initial_actions.count; i++)
        is_used |= has_location(&grammar->code.initial_actions.items[i]);
    return is_used;
}

// Two would be two cases of one switch.
static void check_eof_actions(const Completion *completion) {
    Draft *draft = completion->draft;
    bool *has_one = ARENA_ARRAY(draft->scratch, bool, completion->grammar->lexicon.modes.count);
    for (int i = 0; i < completion->declared.count; i++) {
        const Pattern *pattern = &completion->declared.items[i];
        if (pattern->kind == PATTERN_EOF && has_one[pattern->mode])
            report_error(draft->diagnostics, pattern->span, "this mode has an %%eof already");
        has_one[pattern->mode] |= pattern->kind == PATTERN_EOF;
    }
}

void complete_patterns(Draft *draft) {
    Grammar *grammar = draft->grammar;
    if (grammar->patterns.count == 0)
        return;
    study_pattern_actions(draft->scratch, grammar);
    Completion completion = {draft, grammar, grammar->patterns,
                             ARENA_ARRAY(draft->scratch, TokenUse, grammar->symbol_count)};
    grammar->patterns = (PatternVec){0};
    find_uses(&completion);
    grammar->lexicon.has_indentation = draft->lexicon->indentation.count > 0;
    if (grammar->lexicon.has_indentation)
        add_line_end(&completion);
    add_literals(&completion, false);
    add_literals(&completion, true);
    for (int i = 0; i < completion.declared.count; i++)
        add_declared(&completion, completion.declared.items[i]);
    if (grammar->lexicon.spells_carriage_return)
        stop_comments_at_returns(draft->arena, grammar->patterns);
    number_brackets(&completion);
    check_lists(&completion);
    check_eof_actions(&completion);
    grammar->lexicon.asks_for_locations |= may_use_locations(grammar);
    warn_of_unscanned(&completion);
    warn_of_action_habits(grammar, draft->diagnostics);
}
