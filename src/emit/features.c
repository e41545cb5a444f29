#include "emit/features.h"

#include "emit/c_tokens.h"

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

bool has_lac(const Grammar *grammar) {
    return grammar->settings.lac || grammar->settings.messages == MESSAGES_PRECISE;
}

bool has_scanner(const Grammar *grammar) {
    return grammar->patterns.count > 0;
}

bool is_pure(const Grammar *grammar) {
    return grammar->settings.purity != IMPURE;
}

bool has_session(const Grammar *grammar) {
    return has_scanner(grammar) || grammar->settings.tree;
}

bool is_traced(const Grammar *grammar) {
    return grammar->settings.trace || any_prologue(grammar, c_text_mentions, "YYDEBUG");
}

bool has_labels_in_actions(const Grammar *grammar) {
    for (RuleId rule = 0; rule < grammar->rule_count; rule++)
        if (may_hold_label(&grammar->rules[rule].action))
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
