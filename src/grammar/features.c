#include "grammar/features.h"

bool has_recovery(const Grammar *grammar) {
    for (ItemId item = 0; item < grammar->item_count; item++)
        if (grammar->item_symbols[item] == SYMBOL_ERROR)
            return true;
    return false;
}

bool has_destructors(const Grammar *grammar) {
    for (SymbolId symbol = 0; symbol < grammar->symbol_count; symbol++)
        if (grammar->symbols[symbol].destructor)
            return true;
    return false;
}

bool has_printers(const Grammar *grammar) {
    for (SymbolId symbol = 0; symbol < grammar->symbol_count; symbol++)
        if (grammar->symbols[symbol].printer)
            return true;
    return false;
}

bool has_translations(const Grammar *grammar) {
    for (SymbolId token = 0; token < grammar->token_count; token++)
        if (grammar->symbols[token].is_translatable)
            return true;
    return false;
}

// Repair finds for itself what could have come.
bool has_lac(const Grammar *grammar) {
    const Settings *settings = &grammar->settings;
    return settings->lac || (settings->messages == MESSAGES_PRECISE && !settings->repair);
}

bool has_scanner(const Grammar *grammar) {
    return grammar->patterns.count > 0;
}

bool has_pattern_actions(const Grammar *grammar) {
    for (int i = 0; i < grammar->patterns.count; i++)
        if (grammar->patterns.items[i].action.text)
            return true;
    return false;
}

bool can_rewind(const Grammar *grammar) {
    return has_scanner(grammar) && grammar->settings.repair;
}

bool keeps_offsets(const Grammar *grammar) {
    return has_scanner(grammar) && grammar->settings.tree;
}

bool keeps_locations(const Grammar *grammar) {
    const Settings *settings = &grammar->settings;
    if (!has_scanner(grammar))
        return settings->locations;
    bool nodes_have_them = settings->tree && !settings->ast && !settings->compact_tree;
    return grammar->lexicon.asks_for_locations || nodes_have_them || settings->trace ||
           settings->glr || settings->messages == MESSAGES_CUSTOM;
}

bool is_pure(const Grammar *grammar) {
    return grammar->settings.purity != IMPURE;
}

bool has_plain_names(const Grammar *grammar) {
    Messages messages = grammar->settings.messages;
    return messages == MESSAGES_SIMPLE ? has_session(grammar) : messages != MESSAGES_VERBOSE;
}

bool has_session(const Grammar *grammar) {
    return has_scanner(grammar) || grammar->settings.tree || grammar->settings.main;
}

bool takes_pushed_tokens(const Grammar *grammar) {
    return grammar->settings.push_pull != PULL && !has_scanner(grammar);
}

bool repair_rescans(const Grammar *grammar) {
    const Lexicon *lexicon = &grammar->lexicon;
    bool nests =
        lexicon->has_indentation || lexicon->brackets.count > 0 || lexicon->modes.count > 1;
    bool has_context = false, steers = false;
    for (int i = 0; i < grammar->patterns.count; i++) {
        has_context |= grammar->patterns.items[i].is_contextual;
        steers |= grammar->patterns.items[i].may_steer;
    }
    return grammar->settings.repair && (has_context || (nests && !steers));
}
