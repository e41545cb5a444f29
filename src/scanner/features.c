#include "scanner/features.h"

#include "grammar/features.h"

ScannerFeatures scanner_features(const Scanner *scanner) {
    ScannerFeatures features = {0};
    if (!scanner)
        return features;
    const Grammar *grammar = scanner->grammar;
    const Lexicon *lexicon = &grammar->lexicon;
    for (ScanRuleId id = 0; id < scanner->rules.count; id++) {
        const ScanRule *rule = &scanner->rules.items[id];
        features.has_guards |= is_guarded(rule) || rule->can_be_stopped;
        features.has_stopped_skips |= rule->can_be_stopped;
        features.has_context |= rule->pattern->is_contextual;
        features.has_lookaheads |= rule->lookaheads.count > 0;
        features.has_until |= rule->closers.count > 0;
    }
    for (int i = 0; i < grammar->patterns.count; i++) {
        const Pattern *pattern = &grammar->patterns.items[i];
        features.has_eof_action |= pattern->kind == PATTERN_EOF;
        features.has_nesting |= pattern->change != MODE_STAYS;
    }
    features.has_actions = has_pattern_actions(grammar);
    features.has_modes = lexicon->modes.count > 1;
    features.has_indentation = lexicon->has_indentation;
    features.has_nesting |= features.has_modes || lexicon->has_indentation ||
                            lexicon->brackets.count > 0 || lexicon->actions_change_modes;
    features.has_queue = lexicon->actions_queue_tokens;
    features.gives_text_back = lexicon->actions_give_text_back;
    return features;
}

bool has_effects(const Scanner *scanner, const ScanRule *rule) {
    const Pattern *pattern = rule->pattern;
    BracketRole role = bracket_role(&scanner->grammar->lexicon, pattern->token);
    return rule->closers.count > 0 || pattern->action.text || pattern->change != MODE_STAYS ||
           pattern->kind == PATTERN_LINE_END || role.closer != NO_SYMBOL || role.is_closer;
}

// Context makes no difference to a rule without a rival: the text is that token, or an error that
// names it.
bool is_plain_rule(const Scanner *scanner, const ScanRule *rule) {
    return !rule->needs_line_start && !rule->needs_word_end && !rule->has_rival &&
           !rule->can_be_stopped && rule->lookaheads.count == 0 && !has_effects(scanner, rule);
}
