// Warns of a keyword in a .bnf file that is read as a nonterminal, and of a name that is read as a
// terminal only because its rule is missing.
#include "front/plain_bnf.h"

#include "base/suggest.h"
#include "front/plain_symbols.h"

#include <string.h>

// Each terminal is compared with no more unused heads than these.
enum { UNUSED_HEAD_LIMIT = 20, SHORTEST_MISSPELT_NAME = 4 };

static const char *name_of(const Draft *draft, DraftId id) {
    return draft_at(draft, id)->symbol.name;
}

// As in Pascal's `program -> program id ;`, where no other rule ends the recursion.
static void doubt_keywords(const Draft *draft) {
    int *rule_counts = ARENA_ARRAY(draft->scratch, int, draft->symbols.count);
    for (int i = 0; i < draft->rules.count; i++)
        rule_counts[draft->rules.items[i].head.symbol]++;
    for (int i = 0; i < draft->rules.count; i++) {
        const Alternative *rule = &draft->rules.items[i];
        DraftId head = rule->head.symbol;
        const char *name = name_of(draft, head);
        if (rule_counts[head] > 1 || rule->body.count == 0 || rule->body.items[0].symbol != head ||
            name_length(name) < 2)
            continue;
        report_warning(draft->diagnostics, WARNING_OTHER, rule->body.items[0].span,
                       "'%s' has a rule, so it is read as a nonterminal here too", name);
        report_fix(draft->diagnostics, "if it is a keyword, put it in quotes");
    }
}

// The heads, other than the first, that no other head's rule holds.
static IntVec unused_heads(const Draft *draft) {
    bool *is_used = ARENA_ARRAY(draft->scratch, bool, draft->symbols.count);
    is_used[draft->rules.items[0].head.symbol] = true;
    for (int i = 0; i < draft->rules.count; i++) {
        const Alternative *rule = &draft->rules.items[i];
        for (int j = 0; j < rule->body.count; j++)
            is_used[rule->body.items[j].symbol] |= rule->body.items[j].symbol != rule->head.symbol;
    }
    IntVec heads = {0};
    for (DraftId id = FIRST_USER_DRAFT; id < draft->symbols.count; id++)
        if (draft_at(draft, id)->has_rules && !is_used[id] && heads.count < UNUSED_HEAD_LIMIT)
            VEC_PUSH(draft->scratch, &heads, id);
    return heads;
}

static bool is_bare_name(const DraftSymbol *entry) {
    return entry->role == ROLE_TOKEN && !entry->symbol.literal &&
           name_length(entry->symbol.name) > 1 && has_small_letter(entry->symbol.name);
}

static bool quotes_keywords(const Draft *draft) {
    int balance = 0;
    for (DraftId id = FIRST_USER_DRAFT; id < draft->symbols.count; id++) {
        const DraftSymbol *entry = draft_at(draft, id);
        balance += entry->symbol.literal && name_length(entry->symbol.literal) > 1;
        balance -= is_bare_name(entry);
    }
    return balance > 0;
}

static bool is_near_any(const Draft *draft, const char *name, IntVec heads) {
    Suggestion suggestion = {.misspelt = name};
    for (int i = 0; i < heads.count; i++)
        suggestion_offer(&suggestion, name_of(draft, heads.items[i]));
    return suggestion.best && strlen(name) >= SHORTEST_MISSPELT_NAME;
}

// A bare name is a token as a rule. It is doubted only where some head is left unused, and then if
// it is spelt like that head, or if the file has its keywords in quotes.
static void doubt_bare_names(Draft *draft) {
    IntVec unused = unused_heads(draft);
    bool doubts_all = unused.count > 0 && quotes_keywords(draft);
    for (DraftId id = FIRST_USER_DRAFT; id < draft->symbols.count; id++)
        if (is_bare_name(draft_at(draft, id)) &&
            (doubts_all || is_near_any(draft, name_of(draft, id), unused)))
            report_missing_rule(draft, id);
}

void report_doubtful_names(const BnfFile *file) {
    if (file->has_angle_names)
        return;
    doubt_keywords(file->draft);
    doubt_bare_names(file->draft);
}
