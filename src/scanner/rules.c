#include "scanner/rules.h"

#include "scanner/automaton.h"

#include <string.h>

typedef struct {
    bool is_in_rule, has_pattern;
} TokenUse;

static const TokenUse *find_token_uses(Arena *arena, const Grammar *grammar) {
    TokenUse *uses = ARENA_ARRAY(arena, TokenUse, grammar->symbol_count);
    for (ItemId item = 0; item < grammar->item_count; item++)
        if (grammar->item_symbols[item] != NO_SYMBOL)
            uses[grammar->item_symbols[item]].is_in_rule = true;
    for (int i = 0; i < grammar->patterns.count; i++)
        if (grammar->patterns.items[i].token != NO_SYMBOL)
            uses[grammar->patterns.items[i].token].has_pattern = true;
    return uses;
}

// An alias is only a label where the token has a pattern, is translated, or serves %prec alone.
static bool is_scanned_as_literal(const Symbol *token, TokenUse use) {
    if (!token->literal)
        return false;
    if (token->origin != ORIGIN_NAME)
        return use.is_in_rule;
    return !use.has_pattern && !token->is_translatable && (use.is_in_rule || !token->precedence);
}

static bool has_returning_action(const Grammar *grammar) {
    for (int i = 0; i < grammar->patterns.count; i++)
        if (grammar->patterns.items[i].action.text &&
            strstr(grammar->patterns.items[i].action.text, "return"))
            return true;
    return false;
}

static void add_literals(Arena *arena, const Grammar *grammar, ScanRules *scan,
                         Diagnostics *diagnostics) {
    const TokenUse *uses = find_token_uses(arena, grammar);
    bool may_be_returned = has_returning_action(grammar);
    for (SymbolId id = FIRST_USER_TOKEN; id < grammar->token_count; id++) {
        const Symbol *token = &grammar->symbols[id];
        if (is_scanned_as_literal(token, uses[id])) {
            const Regex *regex = regex_of_text(arena, token->literal, token->literal_length);
            VEC_PUSH(arena, &scan->rules, (ScanRule){regex, id, NULL, token->span});
            if (memchr(token->literal, '\r', (size_t)token->literal_length))
                scan->spells_carriage_return = true;
        } else if (uses[id].is_in_rule && !uses[id].has_pattern && !may_be_returned) {
            report_warning(diagnostics, WARNING_OTHER, token->span,
                           "token %s has no pattern, so the scanner never finds it", token->name);
        }
    }
}

static void add_patterns(Arena *arena, const Grammar *grammar, ScanRules *scan,
                         Diagnostics *diagnostics) {
    for (int i = 0; i < grammar->patterns.count; i++) {
        const Pattern *pattern = &grammar->patterns.items[i];
        ParsedPattern parsed = parse_pattern(arena, pattern, diagnostics);
        if (parsed.regex)
            VEC_PUSH(arena, &scan->rules,
                     (ScanRule){parsed.regex, pattern->token, pattern, pattern->span});
        scan->spells_carriage_return |= parsed.spells_carriage_return;
    }
}

static const char *describe_rule(Arena *arena, const Grammar *grammar, ScanRule rule) {
    if (rule.token == NO_SYMBOL)
        return "the %skip pattern";
    if (rule.pattern)
        return string_printf(arena, "the pattern of %s", grammar->symbols[rule.token].name);
    return string_printf(arena, "the literal %s", symbol_label(grammar, rule.token));
}

static void drop_empty_matches(Arena *arena, const Grammar *grammar, ScanRuleVec *rules,
                               Diagnostics *diagnostics) {
    int kept = 0;
    for (ScanRuleId id = 0; id < rules->count; id++) {
        ScanRule rule = rules->items[id];
        if (!regex_matches_empty(rule.regex)) {
            rules->items[kept++] = rule;
            continue;
        }
        report_error(diagnostics, rule.span, "%s matches the empty string",
                     describe_rule(arena, grammar, rule));
        if (rule.pattern && string_ends_with(rule.pattern->text, "*"))
            report_fix(diagnostics, "write + for one or more, where * allows none");
    }
    rules->count = kept;
}

static void check_contest(Arena *arena, const Grammar *grammar, ScanRuleVec rules,
                          Diagnostics *diagnostics) {
    Contest contest = hold_contest(arena, rules);
    if (contest.too_large != NO_SCAN_RULE) {
        ScanRule rule = rules.items[contest.too_large];
        report_error(diagnostics, rule.span, "%s makes the scanner too large",
                     describe_rule(arena, grammar, rule));
        report_note(diagnostics, NO_SPAN, "a scanner has at most %d states", SCANNER_STATE_LIMIT);
        return;
    }
    for (ScanRuleId id = 0; id < rules.count; id++) {
        if (contest.winners[id] == id)
            continue;
        ScanRule loser = rules.items[id], winner = rules.items[contest.winners[id]];
        report_error(diagnostics, loser.span, "%s can never win: all that it matches is taken",
                     describe_rule(arena, grammar, loser));
        report_note(diagnostics, winner.span, "%s matches the same text and comes first",
                    describe_rule(arena, grammar, winner));
        if (winner.pattern)
            report_fix(diagnostics, "declare the narrower pattern before the wider one");
    }
}

const ScanRules *gather_scan_rules(Arena *arena, const Grammar *grammar, Diagnostics *diagnostics) {
    int earlier_errors = diagnostics->error_count;
    ScanRules *scan = ARENA_NEW(arena, ScanRules);
    add_literals(arena, grammar, scan, diagnostics);
    add_patterns(arena, grammar, scan, diagnostics);
    drop_empty_matches(arena, grammar, &scan->rules, diagnostics);
    check_contest(arena, grammar, scan->rules, diagnostics);
    return diagnostics->error_count == earlier_errors ? scan : NULL;
}
