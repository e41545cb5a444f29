#include "inlining/precedence.h"

#include "inlining/obstacles.h"

// Groups within groups are searched this deep for an operator. An inline template can make a
// group hold itself.
enum { DEEPEST_OPERATOR = 8 };

typedef struct {
    SymbolId symbol;
    bool is_explicit; // from %prec
} Precedence;

static int level_of(const Grammar *grammar, SymbolId symbol) {
    return symbol == NO_SYMBOL ? 0 : grammar->symbols[symbol].precedence;
}

static Precedence precedence_of(const Rule *rule) {
    return (Precedence){rule->precedence_symbol, rule->has_prec_directive};
}

// A symbol that is split off a group stands for one alternative, and shows its precedence.
static Precedence shown_by(const Grammar *grammar, const Symbol *symbol) {
    Precedence none = {NO_SYMBOL, false};
    if (!symbol->is_split_off || !is_inlinable(symbol))
        return none;
    const Rule *first = &grammar->rules[symbol->rules.items[0]];
    for (int i = 1; i < symbol->rules.count; i++)
        if (grammar->rules[symbol->rules.items[i]].precedence_symbol != first->precedence_symbol)
            return none;
    return precedence_of(first);
}

static bool replaces(const Grammar *grammar, Precedence later, Precedence earlier) {
    return later.symbol != NO_SYMBOL && later.is_explicit >= earlier.is_explicit &&
           (level_of(grammar, later.symbol) > 0 || level_of(grammar, earlier.symbol) == 0);
}

// `body` is the stretch that the tree covers.
static Precedence inherited(const Grammar *grammar, const Inlining *tree, const SymbolId *body) {
    const Rule *written = written_rule(grammar, tree);
    Precedence own = precedence_of(written), found = own;
    for (int i = 0; i < written->length && !own.is_explicit; i++) {
        const Inlining *part = inlined_part(tree, i);
        Precedence inner =
            part ? inherited(grammar, part, body) : shown_by(grammar, &grammar->symbols[*body]);
        if (is_token(grammar, written->body[i]) && !found.is_explicit)
            found = own;
        else if (replaces(grammar, inner, found))
            found = inner;
        body += part ? part->length : 1;
    }
    return found;
}

// Backwards, since the rules of split symbols come after those that use them.
void inherit_precedence(const Grammar *grammar, Rule *rules) {
    for (RuleId id = grammar->rule_count - 1; id > 0; id--) {
        Precedence found = inherited(grammar, &rules[id].inlining, rules[id].body);
        rules[id].precedence_symbol = found.symbol;
        rules[id].has_prec_directive = found.is_explicit;
    }
}

static bool is_after_last_token(const Grammar *grammar, ItemId item) {
    while (grammar->item_symbols[item] >= grammar->token_count)
        item++;
    return grammar->item_symbols[item] == NO_SYMBOL;
}

// Whether the helper at `site` holds a precedence other than `level` that would reach its rule.
static bool holds_other_level(const Grammar *grammar, ItemId site, int level, int depth) {
    const Symbol *helper = &grammar->symbols[grammar->item_symbols[site]];
    if (!is_inlinable(helper) || helper->construct->kind == HELPER_STAR ||
        depth > DEEPEST_OPERATOR || grammar->rules[grammar->item_rules[site]].has_prec_directive)
        return false;
    bool is_last = is_after_last_token(grammar, site);
    for (int i = 0; i < helper->rules.count; i++) {
        const Rule *rule = &grammar->rules[helper->rules.items[i]];
        int inner = level_of(grammar, rule->precedence_symbol);
        if (inner > 0 && inner != level && (is_last || rule->has_prec_directive))
            return true;
        for (int j = 0; j < rule->length && is_last; j++)
            if (holds_other_level(grammar, rule->first_item + j, level, depth + 1))
                return true;
    }
    return false;
}

bool hides_precedence(const Grammar *grammar, ItemId site) {
    const Symbol *helper = &grammar->symbols[grammar->item_symbols[site]];
    SymbolId own = grammar->rules[grammar->item_rules[site]].precedence_symbol;
    return level_of(grammar, shown_by(grammar, helper).symbol) == 0 &&
           holds_other_level(grammar, site, level_of(grammar, own), 0);
}
